"""The transcription of P-25, No. 286 against the report's own totals and summaries."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

RAW = Path(__file__).parents[2] / "raw" / "census1964"
GROUPS = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]


def read(name):
    return pd.read_csv(RAW / f"{name}.csv", keep_default_na=False)


@pytest.mark.parametrize(
    ("name", "male", "female", "rounding"),
    [
        ("population", 93_369, 95_909, 3),
        ("net_migration", 132_600, 167_400, 0),
    ],
)
def test_inputs_add_up_to_their_printed_totals(name, male, female, rounding):
    frame = read(name)
    totals = frame.groupby("sex")[frame.columns[-1]].sum()
    assert_allclose(totals[["male", "female"]], [male, female], rtol=0, atol=rounding)


def test_birth_rates_give_the_printed_total_fertility_and_shares():
    assert 5 * read("birth_rates_1960_63").asfr_per_1000.sum() == pytest.approx(3595, abs=1)
    rates = read("birth_rates_1959_61").asfr_per_1000
    shares = read("history/table_N").query("measure == 'pattern_share'").value
    assert_allclose(100 * rates / rates.sum(), shares, atol=0.06)


@pytest.mark.parametrize("series", "ABCD")
def test_single_cohorts_average_to_table_m_and_rise_with_age(series):
    completed = read(f"completed_fertility_{series}").set_index("cohort").children_per_1000
    means = completed.reindex(range(1902, 1962)).ffill().to_numpy().reshape(-1, 5).mean(axis=1)
    assert_allclose(means, read("printed/table_M").query("scenario == @series").value, atol=3)
    path = read(f"waypoints_{series}").pivot(index="cohort", columns="age")
    assert (np.diff(np.column_stack([path, completed])) > 0).all()


@pytest.mark.parametrize("table", ["2", "4", "8", "B-2", "C-2", "D-6"])
def test_populations_add_up_over_sexes_and_ages(table):
    cells = read(f"printed/table_{table}")
    grid = cells.pivot(index=["scenario", "year", "age"], columns="sex", values="value")
    assert_allclose(grid["male"] + grid["female"], grid[""], rtol=0, atol=1)
    by_age = cells.pivot(index=["sex", "year", "scenario"], columns="age", values="value")
    common = by_age.groupby(["sex", "year"]).transform("first")
    assert_allclose(by_age.fillna(common)[GROUPS].sum(axis=1), by_age[""], rtol=0, atol=4)


@pytest.mark.parametrize("table", ["1", "B-1", "C-1"])
def test_printed_components_balance(table):
    cells = read(f"printed/table_{table}")
    for scenario, rows in cells.groupby("scenario"):
        years = rows.pivot(index="year", columns="measure", values="value")
        migrants = 0 if scenario == "B_no_immigration" else 300
        change = (years.births - years.deaths + migrants).dropna()
        assert_allclose(np.diff(years.population), change, rtol=0, atol=2)
        middle = years.population[:-1] + change / 2
        assert_allclose(1000 * years.births[:-1] / middle, years.crude_birth_rate[:-1], atol=0.06)
