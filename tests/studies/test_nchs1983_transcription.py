"""The transcribed tables against their own printed totals and identities."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow.ages import AgeGroup
from cohortflow.units import SCALES, split_scale

RAW = Path(__file__).parents[2] / "raw" / "nchs1983"
DEMAND_TABLES = {
    "limited_activity": 5,
    "physician_visits": 6,
    "hospital_days": 7,
    "nursing_home_residents": 8,
    "physician_spending": 10,
    "hospital_spending": 11,
    "nursing_home_spending": 12,
}


def read(name):
    return pd.read_csv(RAW / name, dtype={"age": str}, keep_default_na=False)


def sum_over(counts, label):
    """Add up the counts, indexed by age group, that fall within a wider group."""
    group = AgeGroup.parse(label)
    first = np.array([AgeGroup.parse(age).first for age in counts.index])
    return counts[(first >= group.first) & (first < (group.stop or np.inf))].sum()


def test_immigrants_add_up_by_sex_and_by_age():
    immigrants = read("immigration.csv").set_index(["sex", "age"]).net_migration
    assert immigrants.groupby("sex").sum().to_dict() == {"male": 188_649, "female": 211_351}
    assert immigrants.groupby("age", sort=False).sum().tolist() == [
        *(51461, 33848, 35671, 40439, 51814, 66676, 39417, 24908, 16053),
        *(12339, 10442, 7871, 5842, 1816, 1025, 173, 205, 0),
    ]


def test_death_rates_give_the_printed_rates_of_2003_in_all_but_three_groups():
    rates = read("death_rates.csv").set_index(["year", "sex", "age"]).mx_per_100000.sort_index()
    printed = read("printed/table_II.csv").set_index(["sex", "age"]).value
    error = rates[1976] * (rates[1976] / rates[1966]) ** 2.7 / printed - 1
    assert error.notna().sum() == 38
    assert set(error.index[error.abs() > 0.004]) == {
        ("male", "30-34"),
        ("male", "35-39"),
        ("female", "30-34"),
    }


@pytest.mark.parametrize("year", [1977, 2003])
@pytest.mark.parametrize("sex", ["male", "female"])
def test_life_table_columns_agree(year, sex):
    table = read("printed/table_IV.csv").query("year == @year and sex == @sex")
    column = {measure: rows.value.to_numpy() for measure, rows in table.groupby("measure")}
    survivors, deaths = column["survivors"], column["life_table_deaths"]
    remaining = column["person_years_remaining"]
    assert len(survivors) == 86
    assert_allclose(-np.diff(survivors, append=0), deaths, atol=1)
    assert_allclose(-np.diff(remaining, append=0), column["person_years"], atol=1)
    assert_allclose(column["death_probability"] * survivors[:-1], deaths[:-1], atol=1.6)
    assert_allclose(remaining / survivors, column["life_expectancy"], atol=0.051)


def test_population_by_age_and_sex_adds_up_and_gives_the_broad_groups():
    table = read("printed/table_V.csv").set_index(["scenario", "year", "sex", "age"]).value
    by_sex, by_age = table.unstack("sex"), table.unstack("age")
    assert (by_sex[""] == by_sex.male + by_sex.female).all()
    assert (by_age.pop("") == by_age.sum(axis=1)).all()
    for row in read("printed/table_3.csv").itertuples():
        assert sum_over(by_age.loc[row.scenario, 2003, ""], row.age or "0+") == row.value


def test_the_census_population_adds_up():
    census = read("population_1978.csv").set_index("age").persons_thousands
    for row in read("history/table_3.csv").query("year == 1978").itertuples():
        assert sum_over(census, row.age or "0+") == pytest.approx(row.value, abs=2)


@pytest.mark.parametrize("folder", ["history", "printed"])
@pytest.mark.parametrize("measure", DEMAND_TABLES)
def test_demand_adds_up_over_ages(folder, measure):
    table = read(f"{folder}/table_{DEMAND_TABLES[measure]}.csv").query("measure == @measure")
    for _, rows in table.groupby("scenario"):
        total, *parts = rows.value * rows.unit.map(SCALES) / SCALES[rows.unit.iloc[-1]]
        assert sum(parts) == pytest.approx(total, abs=0.11)


@pytest.mark.parametrize("measure", DEMAND_TABLES)
def test_rates_times_the_census_population_give_the_counts_of_1978(measure):
    census = read("population_1978.csv").set_index("age").persons_thousands * 1000
    rates = read(f"{measure}.csv").set_index("age").iloc[:, 0]
    counts = read(f"history/table_{DEMAND_TABLES[measure]}.csv").query("measure == @measure")
    for row in counts.query("age != ''").itertuples():
        implied = rates[row.age] * split_scale(rates.name)[1] * sum_over(census, row.age)
        assert implied / SCALES[row.unit] == pytest.approx(row.value, rel=0.01, abs=0.07)


def test_national_spending_adds_up():
    table = read("history/table_14.csv")
    amounts = table.value.to_numpy().reshape(2, 16, 3).transpose(1, 0, 2)
    for total, parts in {0: [1, 13], 1: [2, 11, 12], 2: range(3, 11), 13: [14, 15]}.items():
        assert_allclose(amounts[list(parts)].sum(axis=0), amounts[total], rtol=0.001, atol=1)
