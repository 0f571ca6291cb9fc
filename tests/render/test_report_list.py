"""The report's list: what it refuses, and what its tables ask of a run."""

import json
import math
import re
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest
import yaml
from pydantic import ValidationError

from cohortflow.errors import InputError
from cohortflow.render.tabulate import tabulate
from cohortflow.settings.report import Report
from render.fake_run import FakeRun, sample_report

BASE = {
    "number": 1,
    "title": "T",
    "measure": "population",
    "where": {"scenario": "II", "year": 1995},
}


def listing(text, **more):
    return Report.model_validate({"title": "R", "tables": [BASE | yaml.safe_load(text)], **more})


@pytest.fixture
def table(tmp_path):
    return lambda text: tabulate(listing(text), FakeRun(), tmp_path).tables[0]


def test_the_manuals_examples_are_one_valid_list():
    manual = (Path(__file__).parents[2] / "docs" / "reports.md").read_text(encoding="utf-8")
    report = Report.model_validate(
        yaml.safe_load("".join(re.findall(r"```yaml\n(.*?)```", manual, re.S)))
    )
    assert (len(report.tables), len(report.figures)) == (3, 2)


def test_nesting_survives_sorted_json():
    report = sample_report()
    assert Report.model_validate_json(json.dumps(report.model_dump(), sort_keys=True)) == report


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{rows: year, number: ../../x}", "cannot number"),
        ("{rows: year, number: a/b}", "cannot number"),
        ("{rows: year, number: 1_p2}", "cannot number"),
        ("{rows: year, unit: thousand}", "Did you mean 'thousands'"),
        ("{rows: {year: 2000, decimal: 1}}", "Did you mean 'decimals'"),
        ("{rows: {area: no}}", "quote words"),
        ("{rows: year, colums: sex}", "Extra inputs"),
        ("{columns: sex}", "needs rows"),
        ("{text: [[a, b], [c]]}", "same length"),
    ],
)
def test_bad_tables_are_refused(text, message):
    with pytest.raises(ValidationError, match=message):
        listing(text)


def test_numbers_that_differ_only_in_case_are_refused():
    tables = [BASE | {"rows": "sex", "number": number} for number in "vV"]
    with pytest.raises(ValidationError, match="two tables"):
        Report.model_validate({"title": "R", "tables": tables})


def test_keys_nest_in_the_order_written(table):
    [grid] = table("rows: [{year: 1990, label: Past}, {sex: [total, male], age: [0, 1-4]}]").grids
    assert [row.path for row in grid.rows] == [
        ["Past"],
        ["Total", "0"],
        ["Total", "1–4"],
        ["Male", "0"],
        ["Male", "1–4"],
    ]
    assert [cells[0].text for cells in grid.cells[1:4]] == ["4,000,000", "15,620,000", "1,920,000"]


def test_the_column_wins_unless_the_row_has_priority(table):
    [grid] = table(
        "{rows: [{age: 0, unit: millions}, {age: 0, unit: millions, priority: true}, "
        "{age: 0, blank: true}], columns: {sex: female, unit: thousands}, decimals: 2}"
    ).grids
    assert [cells[0].text for cells in grid.cells] == ["2,080.00", "2.08", ""]


def test_wording_by_pattern_and_by_label(table):
    [grid] = table(
        "{rows: {year: [1995]}, columns: {sex: all, labels: {sex: {male: Men}}}, "
        "labels: {year: '{}/{+1}', sex: 'All {}s'}}"
    ).grids
    assert [line.path for line in grid.rows + grid.columns] == [
        ["1995/1996"],
        ["Men"],
        ["All females"],
    ]


def test_history_and_gaps_are_marked_and_gaps_can_be_dropped(table):
    marked = table("rows: {year: [1990, 2000, 2100]}")
    assert [cells[0].origin for cells in marked.grids[0].cells] == [
        "history",
        "computed",
        "missing",
    ]
    assert marked.italics
    assert "italics" in marked.legend
    assert "dash" in marked.legend
    dropped = table("{rows: {year: [2000, 2100]}, drop_empty: true}")
    assert (len(dropped.grids[0].rows), dropped.legend) == (1, "")


def test_units_are_stated_where_they_hold(table):
    assert table("{rows: sex, unit: thousands}").subtitle == "Thousands of persons"
    [grid] = table(
        "{rows: sex, columns: [{measure: population}, {measure: growth, unit: percent}]}"
    ).grids
    assert [c.path for c in grid.columns] == [["Population (persons)"], ["Growth rate (per cent)"]]


def test_parquet_holds_unrounded_numbers_keys_and_units(sample):
    path = sample / "tables" / "table_1.parquet"
    cell = pd.read_parquet(path).query("scenario == 'I' and year == 2040 and age == '0-19'").iloc[0]
    assert cell["value"] == pytest.approx(20 * 1819.5 * 1.04 * math.exp(0.008 * 45), rel=1e-12)
    assert (cell["sex"], cell["origin"]) == ("female", "computed")
    assert json.loads(pq.read_schema(path).metadata[b"units"]) == ["thousands of persons"]


def test_placeholders_follow_the_run(tmp_path):
    text = (
        '{growth scenario=II year=last area="Far North" unit=percent decimals=1}% {{a}} {table 1}'
    )
    report = listing("rows: sex", summary=text)
    for rate, shown in ((0.004, "0.4"), (-0.0125, "−1.3")):
        [phrases] = tabulate(report, FakeRun({"II": rate}), tmp_path).summary
        assert "".join(phrase.text for phrase in phrases) == f"{shown}% {{a}} Table 1"
    assert phrases[-1].target == "table_1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{kind: area, x: {age: 0}}", "two or more"),
        ("{kind: lines, x: scenario, measure: growth, log: true}", "log scale"),
    ],
)
def test_charts_that_would_mislead_are_refused(text, message, tmp_path):
    with pytest.raises(InputError, match=message):
        tabulate(listing("rows: sex", figures=[BASE | yaml.safe_load(text)]), FakeRun(), tmp_path)


@pytest.mark.parametrize(
    ("text", "drawn", "note"),
    [
        ("{kind: lines, x: sex, panels: age}", (32, 2, 1), "32 of 101 panels"),
        ("{kind: lines, x: sex, series: age}", (1, 2, 32), "32 of 101 series"),
        ("{kind: bars, x: age, series: sex, horizontal: true}", (1, 56, 2), "56 of 101 labels"),
    ],
)
def test_a_crowded_chart_says_what_it_leaves_out(text, drawn, note, tmp_path):
    report = listing("rows: sex", figures=[BASE | yaml.safe_load(text)])
    [figure] = tabulate(report, FakeRun(), tmp_path).figures
    assert (len(figure.grids), len(figure.grids[0].rows), len(figure.grids[0].columns)) == drawn
    assert note in figure.notes[0]
    assert len(pd.read_parquet(tmp_path / "figure_1.parquet")) == 202


def test_all_problems_are_listed_with_their_place_and_nothing_is_written(tmp_path):
    summary = ["{populaton year=2000}", "{table 9}", "{population scenario=I year=2500}", "a { b"]
    report = listing("rows: {year: [2200]}", summary=summary)
    with pytest.raises(InputError) as caught:
        tabulate(report, FakeRun(), tmp_path / "out", "list.yaml")
    expected = [
        "list.yaml, summary: in {populaton year=2000}, 'populaton' is not a measure. Did you mean",
        "there is no table '9'",
        "the run has no such number",
        "empty or not closed",
        "list.yaml, table 1: the run has none of its cells",
    ]
    for problem, words in zip(caught.value.problems, expected, strict=True):
        assert words in str(problem)
    assert not (tmp_path / "out").exists()
