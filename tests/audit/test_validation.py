import json

import pandas as pd
import pytest

from cohortflow.errors import InputError
from cohortflow.pipeline.published import scenario_checksums
from cohortflow.settings.loading import load_study
from support import build, edit, tiny

# The town's base population is 2 * sum(5000 - 40 * age) = 118,800.
PRINTED = """\
measure,scenario,year,sex,value,unit
population,baseline,2020,,118.9,thousands
population,low,2020,male,59.0,thousands
population,low,2020,female,59.8,thousands
"""
TOLERANCES = """\
cells:
  - {name: Total, where: {sex: ""}, relative: 0.001}
  - {name: By sex, where: {sex: "*"}, absolute: 400}
sums:
  - {name: All cells, where: {sex: "*"}, relative: 0.01}
"""


@pytest.fixture
def town(tmp_path):
    root = tiny(tmp_path, report=False)
    printed = root / "raw/main/printed"
    printed.mkdir()
    (printed / "table_A-1.csv").write_text(PRINTED)
    (printed / "tolerances.yaml").write_text(TOLERANCES)
    record = scenario_checksums(root, load_study(root, "main"))
    (printed / "published.json").write_text(json.dumps(record))
    return root


def validation(root):
    return pd.read_parquet(root / "results/main/validation.parquet")


def test_each_printed_cell_and_each_sum_has_a_row(town):
    build(town)
    rows = validation(town)
    assert rows["error"].tolist() == pytest.approx([-100, 400, -400, 800])
    assert rows["tolerance"].tolist() == pytest.approx([118.9, 400, 400, 1188])
    assert rows["ok"].all() and set(rows["table"]) == {"A-1"}


@pytest.mark.parametrize(
    ("file", "old", "new", "check"),
    [
        ("table_A-1.csv", "118.9", "119.0", "Total"),
        ("tolerances.yaml", "0.01", "0.005", "All cells"),
    ],
)
def test_a_miss_fails_the_build_and_keeps_the_comparison(town, file, old, new, check):
    edit(town / "raw/main/printed" / file, old, new)
    with pytest.raises(InputError, match=f"{check}: 1 of 1 printed results are outside"):
        build(town)
    assert (~validation(town)["ok"]).sum() == 1
    assert not (town / "results/main/manifest.json").exists()


def test_a_changed_scenario_is_not_compared(town):
    build(town, "scenarios.low.fertility.scale=0.7")
    assert set(validation(town)["scenario"]) == {"baseline"}
    assert validation(town).attrs["not_as_published"] == ["low"]


def test_a_changed_input_fails_nothing(town):
    edit(town / "raw/main/population.csv", "5000", "90000")
    build(town)
    assert validation(town).empty


@pytest.mark.parametrize(
    ("row", "expected"),
    [("population,low,2050,,1,", "does not compute"), ("birhts,low,2020,,1,", "mean 'births'")],
)
def test_a_cell_that_cannot_be_compared_is_not_passed_over(town, row, expected):
    (town / "raw/main/printed/table_A-1.csv").write_text(f"{PRINTED}{row}\n")
    with pytest.raises(InputError, match=f"line 5: .*{expected}"):
        build(town)


def test_a_cell_needs_a_tolerance(town):
    edit(town / "raw/main/printed/tolerances.yaml", '{sex: ""}', "{sex: other}")
    with pytest.raises(InputError, match="line 2: no tolerance covers"):
        build(town)
