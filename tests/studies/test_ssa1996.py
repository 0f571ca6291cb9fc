"""The 1996 study's mortality by cause, its stated immigration and its estimated inputs."""

import runpy
from pathlib import Path

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow.ages import AgeGroup
from support import build, example

ROOT = Path(__file__).parents[2]
RAW = "raw/ssa1996"


@pytest.fixture(scope="module")
def by_cause(tmp_path_factory):
    return example(tmp_path_factory.mktemp("by_cause"), "ssa1996", ["II", "II_by_cause"])


@pytest.mark.parametrize(
    ("alternative", "falls", "rises"), [("I", 0.5, 1.0), ("II", 1.0, 0.75), ("III", 1.5, 0.5)]
)
def test_reductions_by_cause_give_table_8(by_cause, alternative, falls, rises):
    """The mix of causes was fitted to this table, so this checks the method, not the mix."""
    settings = {
        "rates": f"{RAW}/death_rates_{alternative}.csv",
        "improvement.ultimate": f"{RAW}/ultimate_reductions_{alternative}.csv",
        "improvement.separate_rates": f"{RAW}/aids_death_rates_{alternative}.csv",
        "improvement.transition.falls": falls,
        "improvement.transition.rises": rises,
    }
    overrides = [f"scenarios.II_by_cause.mortality.{key}={new}" for key, new in settings.items()]
    build(by_cause, *overrides, only_data=True)
    rates = by_cause / "intermediate/ssa1996/rates/II_by_cause/life_tables/death_rates.parquet"
    printed = pd.read_csv(by_cause / settings["rates"]).query("year > 1995")
    both = printed.merge(pd.read_parquet(rates), on=["year", "sex", "age"])
    assert len(both) == 11 * 2 * 20
    error = (1e5 * both["mx"] / both["mx_per_100000"] - 1).abs()
    old = both["age"].map(lambda label: AgeGroup.parse(label).first >= 65)
    assert error[old].max() < 0.011
    assert error.max() < 0.1
    assert error.mean() < 0.012


@pytest.mark.parametrize(("alternative", "stated"), [("I", 1150), ("II", 900), ("III", 750)])
def test_stated_immigration_ends_above_the_print(built_example, alternative, stated):
    results = built_example("ssa1996") / "results/ssa1996"
    scenario = [("scenario", "==", f"{alternative}_stated")]
    events = pd.read_parquet(results / "events.parquet", filters=scenario)
    assert_allclose(events["net_migration"], 1000 * stated)
    persons = pd.read_parquet(results / "population.parquet", filters=scenario)
    printed = {"I": 483_133e3, "II": 376_797e3, "III": 300_807e3}[alternative]
    assert 1.005 < persons.query("year == 2080")["persons"].sum() / printed < 1.02


@pytest.mark.parametrize(("tool", "files"), [("causes", 4), ("standard", 2)])
def test_the_tools_give_the_estimated_inputs(tmp_path, tool, files):
    runpy.run_path(ROOT / f"tools/estimate_ssa1996_{tool}.py")["main"](tmp_path)
    made = list(tmp_path.iterdir())
    assert len(made) == files
    for path in made:
        shipped = pd.read_csv(ROOT / RAW / path.name)
        pd.testing.assert_frame_equal(pd.read_csv(path), shipped, rtol=0.001, atol=0.11)
