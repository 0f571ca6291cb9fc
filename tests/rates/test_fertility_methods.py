"""Cohort fertility, parity progression and survival ratios, as a study's settings choose them."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow import store
from cohortflow.errors import InputError
from cohortflow.indicators.catalogue import MEASURES
from cohortflow.indicators.run import Run
from cohortflow.settings.loading import load_study
from support import assert_books_balance, build, edit

COHORT = ("fertility.method=cohort", "fertility.cohort.completed={2010: 1.5}")
PARITY = (
    "fertility.method=parity",
    "fertility.rates=null",
    "fertility.parity={marriage_rates: marrying.csv, birth_rates: bearing.csv}",
)
SURVIVAL = ("mortality.rates=null", "mortality.survival_ratios=survival.csv")
GROUPS = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
RATIOS = np.exp(-0.002 - 0.0004 * np.exp(0.44 * np.arange(18)))


@pytest.fixture
def town(tiny):
    """The town's base rates add up to 2 children, 0.5 of them by age 25."""
    edit(tiny / "config/studies/main.yaml", "  low: {fertility: {scale: 0.8}}\n", "")
    files = {
        "to_date.csv": "cohort,children\n1994,0.25\n",
        "waypoints.csv": "cohort,age,children\n2010,30,0.5\n",
        "marrying.csv": "age,rate\n20-24,0.5\n",
        "bearing.csv": "order,interval,rate\n1,0,0.5\n1,1,0.5\n2,0,0\n2,1,0.4\n",
        "survival.csv": "sex,age,ratio\n"
        + "".join(
            f"{sex},{age},{ratio}\n"
            for sex in ("male", "female")
            for age, ratio in zip(GROUPS, RATIOS, strict=True)
        ),
    }
    for name, text in files.items():
        (tiny / name).write_text(text)
    return tiny


def run(root, *overrides):
    """Build the town, and return a function that answers a cell."""
    build(root, *overrides, only_data=True)
    assert_books_balance(root / "results/main")
    folders = {path.parent for path in root.glob("intermediate/main/**/*.parquet")}
    data = store.Folder(*(folder for folder in folders if "baseline" in folder.parts))
    results = Run(load_study(root, "main", overrides).frame, data)
    return lambda measure, year=2020, **keys: MEASURES[measure].compute(results, keys)[year]


@pytest.mark.parametrize("step", [1, 5])
def test_total_fertility_moves_from_the_base_rates_to_the_cohorts_level(town, step):
    value = run(town, *COHORT, "last_year=2070", f"step={step}", "fertility.scale=1.1")
    assert value("total_fertility", 2020) == pytest.approx(1.1 * 2.0)
    assert value("total_fertility", 2060) == pytest.approx(1.1 * 1.5)
    assert value("cohort_fertility", cohort="2008-2012") == pytest.approx(1.75)


def test_recorded_births_leave_the_rest_to_come(town):
    value = run(
        town,
        "fertility.method=cohort",
        "fertility.cohort={completed: {1994: 2.0}, births_to_date: to_date.csv}",
    )
    assert value("births_to_date", cohort="1994") == pytest.approx(0.25)
    # Ages 25-29 hold 0.6 of the 1.5 children that the base rates leave after age 25.
    assert value("cohort_fertility", cohort="1994", age="30") == pytest.approx(0.25 + 1.75 * 0.4)


def test_later_cohorts_keep_the_last_waypoints_timing(town):
    completed = "fertility.cohort.completed={2010: 1.5, 2020: 3.0}"
    value = run(town, *COHORT, completed, "fertility.cohort.waypoints=waypoints.csv")
    assert value("cohort_fertility", cohort="2010", age="30") == pytest.approx(0.5)
    assert value("cohort_fertility", cohort="2050", age="30") == pytest.approx(1.0)


def test_lag_delays_the_rates_and_undercount_raises_them(town):
    falling = (*COHORT, "fertility.cohort.completed={2000: 1.5}")
    on_time = run(town, *falling)("total_fertility", 2027)
    late = run(town, *falling, "fertility.cohort.lag=2", "fertility.cohort.undercount={2000: 0.1}")
    assert on_time < 1.99
    assert late("total_fertility", 2029) == pytest.approx(1.1 * on_time)


def test_ultimate_tfr_keeps_its_meaning_with_cohorts(town):
    value = run(town, *COHORT, "fertility.ultimate_tfr=1.2", "fertility.ultimate_year=2025")
    assert_allclose([value("total_fertility", year) for year in (2020, 2025, 2029)], [2, 1.2, 1.2])


def test_base_tfr_sets_the_level_of_a_borrowed_pattern(town):
    assert run(town, "fertility.base_tfr=3")("total_fertility", age="25-29") == pytest.approx(0.9)


@pytest.mark.parametrize("step", [1, 5])
def test_parity_schedules_give_their_closed_form_and_all_the_births(town, step):
    value = run(town, *PARITY, f"step={step}", "migration.net=0")
    assert value("total_fertility") == pytest.approx((1 - 0.5**5) * 0.75 * (1 + 0.4))
    by_order = [value("births_by_order", order=order) for order in "12"]
    assert sum(by_order) == pytest.approx(value("births"))


def test_five_year_steps_use_the_given_survival_ratios(town):
    value = run(town, *SURVIVAL, "step=5", "open_age=85", "migration.net=0")
    found = [value("cohort_change_ratio", sex="male", age=age) for age in GROUPS]
    assert_allclose(found, RATIOS, rtol=1e-7)


def test_each_area_spreads_the_same_cohorts_over_its_own_pattern(town):
    for name in ("population", "fertility"):
        file = town / f"raw/main/{name}.csv"
        east = pd.read_csv(file)
        west = east.copy()
        west.iloc[:, -1] = east.iloc[::-1, -1].to_numpy()
        pd.concat({"east": east, "west": west}, names=["area"]).droplevel(1).to_csv(file)
    value = run(town, *COHORT, "migration.net=null")
    for area, by_25 in (("east", 0.5), ("west", 0.35)):
        found = value("cohort_fertility", area=area, cohort="2010", age="25")
        assert found == pytest.approx(by_25 * 1.5 / 2)


WITH_WAYPOINTS = (*COHORT, "fertility.cohort.waypoints=waypoints.csv")


@pytest.mark.parametrize(
    ("overrides", "change", "message"),
    [
        (COHORT[:1], None, "needs `cohort`"),
        (COHORT[1:], None, "does not use `cohort`"),
        ((*COHORT, "fertility.cohort.completed={1980: 1.0}"), None, "has had .* already"),
        (WITH_WAYPOINTS, ("waypoints.csv", "0.5", "1.6"), "pass its completed fertility"),
        (WITH_WAYPOINTS, ("waypoints.csv", "0.5", "500"), "_per_1000"),
        (WITH_WAYPOINTS, ("waypoints.csv", ",30,", ",60,"), "past the end of childbearing"),
        (PARITY, ("bearing.csv", "2,0,0\n2,", "3,0,0\n3,"), "'order' do not run"),
        (PARITY, ("marrying.csv", "0.5", "50"), "above 1"),
        ((*PARITY, "fertility.parity.group_shares={a: 0.5}"), None, "add up to 1"),
        (SURVIVAL[1:], None, "`rates`.*`survival_ratios`"),
        (SURVIVAL, ("survival.csv", "male,5-9,0.", "male,5-9,1."), "between 0 and 1"),
    ],
)
def test_unsound_assumptions_are_refused(town, overrides, change, message):
    if change:
        edit(town / change[0], *change[1:])
    with pytest.raises(InputError, match=message):
        build(town, *overrides, only_data=True)
