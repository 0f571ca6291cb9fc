"use strict";
// The population pyramid. All years and scenarios share one scale, so that bars can be compared.
const data = JSON.parse(document.getElementById("pyramid-data").textContent);
const [chart, scenario, year, yearShown, total] = [
  "pyramid-chart", "scenario", "year", "year-shown", "pyramid-total",
].map((id) => document.getElementById(id));
const SEXES = ["Male", "Female"];
const TOP = 26, BOTTOM = 42, ROW = 19, MIDDLE = 26, EDGE = 14;
const whole = new Intl.NumberFormat("en-US");
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 1 });
const largest = data.persons.flat(3).reduce((a, b) => Math.max(a, b), 1);

function add(parent, tag, attributes, text = "") {
  const element = document.createElementNS(chart.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

function tickStep(mostTicks) {
  const power = 10 ** Math.floor(Math.log10(largest / mostTicks));
  return [1, 2, 5, 10].map((n) => n * power).find((step) => largest / step <= mostTicks);
}

function draw() {
  const years = data.persons[scenario.value];
  const persons = years[year.value];
  const base = years[0];
  const width = chart.clientWidth;
  const floor = TOP + ROW * data.ages.length;
  const reach = Math.max(width / 2 - MIDDLE - EDGE, 1);
  const x = (sex, count) => width / 2 + (sex ? 1 : -1) * (MIDDLE + (reach * count) / largest);
  const y = (age) => floor - ROW * age;
  const label = (left, top, text, more = {}) =>
    add(chart, "text", { x: left, y: top, "text-anchor": "middle", ...more }, text);

  chart.replaceChildren();
  chart.setAttribute("height", floor + BOTTOM);
  label(width / 2, 15, "Age");
  label(width / 2, floor + 36, "Persons");
  data.ages.forEach((name, age) => label(width / 2, y(age) - 5, name));
  const step = tickStep(Math.max(reach / 55, 2));
  SEXES.forEach((name, sex) => {
    label(x(sex, largest / 2), 15, name, { class: "sex" });
    for (let tick = 0; tick <= largest; tick += step) {
      add(chart, "line", { class: "grid", x1: x(sex, tick), x2: x(sex, tick), y1: TOP, y2: floor });
      label(x(sex, tick), floor + 16, compact.format(tick));
    }
    (persons[sex] ?? []).forEach((count, age) => {
      const bar = add(chart, "rect", {
        class: name.toLowerCase(),
        x: Math.min(x(sex, 0), x(sex, count)),
        y: y(age + 1) + 1,
        width: (reach * count) / largest,
        height: ROW - 2,
      });
      add(bar, "title", {}, `${name}, ${data.ages[age]}: ${whole.format(count)}`);
    });
    const corners = (base[sex] ?? []).map(
      (count, age) => `${x(sex, count)},${y(age)} ${x(sex, count)},${y(age + 1)}`,
    );
    add(chart, "polyline", { class: "outline", points: corners.join(" ") });
  });

  const name = data.years[year.value];
  const sum = data.totals[scenario.value][year.value];
  yearShown.textContent = name;
  year.setAttribute("aria-valuetext", name);
  total.textContent = `${data.scenarios[scenario.value]}, ${name}: ` +
    (persons.length ? `${whole.format(sum)} persons` : "not projected");
}

scenario.addEventListener("change", draw);
year.addEventListener("input", draw);
addEventListener("resize", draw);
draw();
