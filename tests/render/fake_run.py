"""A run whose every cell has a closed form, and the report that the render tests share."""

import math
from pathlib import Path

import yaml

from cohortflow.ages import AgeGroup
from cohortflow.errors import refuse, suggest
from cohortflow.indicators.cells import Value
from cohortflow.render.context import Context, Section
from cohortflow.render.figures import write_figures
from cohortflow.render.index import write_index
from cohortflow.render.page import write_page
from cohortflow.render.pdf import write_pdf
from cohortflow.render.tables import write_tables
from cohortflow.render.tabulate import tabulate
from cohortflow.render.workbook import write_workbook
from cohortflow.settings.report import Report

BASE_YEAR, LAST_YEAR = 1995, 2080
GROWTH = {"I": 0.008, "II": 0.004, "III": -0.002}
MEASURES = {
    "population": ("Population", "persons"),
    "life_expectancy": ("Life expectancy", "years"),
    "growth": ("Growth rate", "per person"),
}
LEVELS = {
    "year": [str(year) for year in range(1950, LAST_YEAR + 1)],
    "sex": ["male", "female"],
    "age": [*map(str, range(100)), "100+"],
    "quantile": ["0.025", "0.1", "0.5", "0.9", "0.975"],
}


def sample_report():
    text = Path(__file__).with_name("sample_report.yaml").read_text(encoding="utf-8")
    return Report.model_validate(yaml.safe_load(text))


class FakeRun:
    """Persons aged a number 2,000,000 - 19,000 a in the base year, and grow at a steady rate."""

    def __init__(self, growth=GROWTH, areas=("North", "South")):
        self.growth = growth
        self.labels = {**LEVELS, "scenario": list(growth), "area": list(areas)}

    def describe(self, measure):
        if measure not in MEASURES:
            raise refuse(f"'{measure}' is not a measure", suggest(measure, MEASURES))
        return MEASURES[measure]

    def levels(self, measure, key):
        self.describe(measure)
        if key not in self.labels:
            raise refuse(f"'{key}' is not a key", suggest(key, self.labels))
        return self.labels[key]

    def value(self, cell):
        for key in cell.keys() - {"measure"}:
            self.levels(cell["measure"], key)
        years = int(cell["year"]) - BASE_YEAR
        if years > LAST_YEAR - BASE_YEAR or (years >= 0 and "scenario" not in cell):
            return Value(math.nan, "missing")
        rate = 0.011 if years < 0 else self.growth[cell["scenario"]]
        if years > 0:
            rate += (float(cell.get("quantile", 0.5)) - 0.5) / 200
        if cell["measure"] == "population":
            first, width = AgeGroup.parse(cell.get("age", "0+"))
            width = width or 101 - first
            number = width * (2e6 - 19e3 * (first + (width - 1) / 2)) * math.exp(rate * years)
            number *= {"male": 0.96, "female": 1.04}.get(cell.get("sex"), 2)
            number /= len(self.labels["area"]) if "area" in cell else 1
        elif cell["measure"] == "life_expectancy":
            number = 76 + 3 * (cell.get("sex") == "female") + years * (0.06 + 5 * rate)
        else:
            self.describe(cell["measure"])
            number = rate
        return Value(number, "history" if years < 0 else "computed")


CONTEXT = Context(
    assumptions=[
        Section(
            "Growth",
            ["Each scenario grows at a steady rate."],
            [["Setting", "I", "II", "III"], ["growth.rate", "0.008", "0.004", "-0.002"]],
        )
    ],
    agreement=[Section("", ["All 12 published figures are within their tolerance."])],
    provenance={"table_1": {"Raw files": ["raw/sample/population.csv"]}},
)


def publish(report, run, folder, context=CONTEXT):
    """Write every format to `folder`/results/sample, and return that folder."""
    tabulated, drawings = folder / "tabulated", folder / "drawings"
    out = folder / "results" / "sample"
    tabulate(report, run, tabulated)
    write_tables(tabulated, out / "tables")
    write_figures(tabulated, out / "figures", drawings)
    write_pdf(tabulated, drawings, context, out / "report.pdf")
    write_page(tabulated, drawings, context, out / "report.html")
    write_workbook(tabulated, out / "tables.xlsx")
    write_index({"sample": {"title": report.title, "citation": ""}}, out.parent / "index.html")
    return out
