title: Population projections for a sample country
subtitle: Three scenarios, 1995 to {population year=last show=year}
publisher: Office of the Sample Actuary
summary:
  - >-
    In scenario II the population reaches {population scenario=II year=last unit=millions decimals=1}
    million ({table 2}, {figure 1}).
labels:
  scenario: Scenario {}
tables:
  - number: 1
    title: Women by broad age group
    measure: population
    where: {sex: female}
    rows: {age: [total, 0-19, 20-64, 65+]}
    columns: {scenario: [I, II], year: 2000..2080 by 40}
    unit: thousands
    decimals: 0
    notes: Population on 1 January.
    source: The sample run.
  - number: 2
    title: Population and life expectancy
    rows:
      - {label: Past, year: 1950..1990 by 10}
      - {scenario: all, year: [1995..2000, 2005..2080 by 5]}
    columns:
      - {measure: population, unit: thousands, age: [0-19, 20-64, 65+, total]}
      - {measure: life_expectancy, decimals: 2, sex: [male, female]}
      - {measure: growth, unit: percent, decimals: 2}
  - number: A-1
    title: Growth, in a table narrow enough to fold
    measure: growth
    unit: per_1000
    rows: {scenario: all, year: 1995..2040}
  - number: A-2
    title: Population, in a table wide enough to turn
    measure: population
    where: {scenario: II}
    rows:
      - {age: [total, 0-4..last]}
      - {label: Life expectancy, measure: life_expectancy, decimals: 1}
    columns: {year: 2000..2060 by 5}
  - number: A-3
    title: Population, in a table that must be split
    measure: population
    unit: thousands
    decimals: -1
    parts: {sex: [male, female]}
    rows: {age: [0-19, 20-64, 65+]}
    columns: {scenario: all, year: 2000..2080 by 10}
  - number: V
    title: The scenarios
    text:
      - [Scenario, Fertility, Persons in 2080]
      - [I, "High, and rising for the first quarter of a century", "{population scenario=I year=2080}"]
      - [III, Low, "{population scenario=III year=2080}"]
figures:
  - {number: 1, kind: lines, title: Population, measure: population, unit: millions, x: year, series: scenario}
  - number: 2
    kind: lines
    title: Life expectancy
    measure: life_expectancy
    x: year
    series: scenario
    panels: sex
  - number: 3
    kind: bars
    title: Population by age
    measure: population
    unit: millions
    stacked: true
    x: [{label: Past, year: [1970, 1990]}, {scenario: [I, III], year: [2020, 2050, 2080]}]
    series: {age: [0-19, 20-64, 65+]}
  - number: 4
    kind: bars
    title: Population by age and sex
    measure: population
    unit: millions
    horizontal: true
    where: {scenario: II}
    x: {year: [2000, 2080], age: [0-19, 20-64, 65+]}
    series: sex
  - number: 5
    kind: area
    title: Population by age
    measure: population
    unit: millions
    where: {scenario: II}
    x: year
    series: {age: [0-19..60-79, 80+]}
  - number: 6
    kind: pyramid
    title: Age structure
    measure: population
    unit: millions
    x: {age: 0-4..last}
    series: {year: [2080, 2000]}
    panels: {scenario: [I, III]}
  - {number: 7, kind: fan, title: Uncertainty, measure: population, unit: millions, where: {scenario: II}, x: year}
  - number: 8
    kind: diagram
    title: One step of the projection
    boxes:
      base: {text: Population at the start, at: [1, 1], style: input}
      step: {text: "Births, deaths and migration", at: [2, 1]}
      next: {text: Population a year later, at: [3, 1], style: result}
      rates: {text: Assumed rates, at: [1, 2], style: input}
    arrows: [[base, step], [step, next, adds up to], [next, base, next year], [rates, step], [rates, next]]
  - {number: 9, kind: table, title: A worksheet, measure: growth, rows: scenario, columns: {year: [2000, 2001]}}
