"""The transcription of Actuarial Study No. 84 agrees with the totals that the study prints."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from cohortflow.ages import AgeGroup

RAW = Path(__file__).parents[2] / "raw" / "ssa1980"
TOTALS = Path(__file__).parent / "totals" / "ssa1980"
BROAD_AGES = ["0-19", "20-64", "65+"]


def read(path):
    return pd.read_csv(path, keep_default_na=False, dtype={"age": str})


def first_ages(labels):
    return labels.map(lambda label: AgeGroup.parse(label).first)


def assert_adds_up(parts, total, where):
    """Allow for rounding: twice the spread of a sum of rounded numbers, and the total's own."""
    assert len(parts), where
    assert abs(parts.sum() - total) <= 1 + 2 * np.sqrt(len(parts) / 12), where


def assert_population_adds_up(cells, totals, value):
    starts = first_ages(cells.age)
    for total in totals.itertuples():
        ages = AgeGroup.parse(total.age or "0+")
        inside = (starts >= ages.first) & (starts < (ages.stop or np.inf))
        for key in ("sex", "marital_status"):
            if label := getattr(total, key):
                inside &= cells[key] == label
        assert_adds_up(cells[value][inside], getattr(total, value), total)


def test_base_population_adds_up_to_table_1():
    totals = read(TOTALS / "table_1.csv")
    assert_population_adds_up(read(RAW / "population.csv"), totals, "persons_thousands")


@pytest.mark.parametrize("year", [1980, 1990, 2000, 2020, 2040, 2060])
def test_table_9_adds_up_across_ages_sexes_and_statuses(year):
    table = read(RAW / "printed/table_9.csv").query("year == @year")
    is_total = (table[["sex", "age", "marital_status"]] == "").any(axis=1)
    is_total |= table.age.isin(BROAD_AGES)
    assert (~is_total).sum() == 2 * 20 * 4
    assert_population_adds_up(table[~is_total], table[is_total], "value")


@pytest.mark.parametrize(
    ("file", "by_difference"),
    [
        ("couples.csv", [140, 395, 1425, 6133, 17255, 19151, 7553, 1432, 105]),
        ("marriage_rates.csv", [6581, 10843, 28713, 62052, 110676, 116394, 40835, 12439, 4513]),
    ],
)
def test_grids_add_up_by_husband_and_by_age_difference(file, by_difference):
    grid = read(RAW / file)
    values = grid.iloc[:, -1]
    for row in read(TOTALS / "by_husband.csv").query("file == @file").itertuples():
        assert_adds_up(values[grid.husband_age == row.husband_age], row.total, row)
    steps = first_ages(grid.wife_age) // 5 - first_ages(grid.husband_age) // 5
    for step, total in zip(range(-5, 4), by_difference, strict=True):
        assert_adds_up(values[steps == step], total, step)


def test_the_wives_of_table_2_are_the_married_women_of_table_1():
    wives = read(RAW / "couples.csv").groupby("wife_age").couples_thousands.sum()
    women = read(RAW / "population.csv").query("sex == 'female' and marital_status == 'married'")
    married = women.set_index("age").persons_thousands.rename({"10-14": "14"})
    assert (wives - married[wives.index]).abs().max() <= 5


def test_each_death_probability_lies_among_those_of_the_statuses():
    by_status = read(RAW / "death_probabilities_by_status.csv").groupby(["sex", "age"]).qx
    everyone = read(RAW / "death_probabilities.csv").set_index(["sex", "age"]).qx.sort_index()
    assert len(everyone) == 30
    assert everyone.between(by_status.min(), by_status.max()).all()


def test_divorces_add_up_to_table_5():
    assert read(RAW / "divorces.csv").divorces.sum() == 547_847


def test_widowings_add_up_to_the_totals_of_table_8():
    table = read(RAW / "printed/table_8.csv")
    for total in table.query("age == ''").itertuples():
        parts = table[(table.year == total.year) & (table.age != "")]
        assert_adds_up(parts.value[(parts.sex == total.sex) | (not total.sex)], total.value, total)


@pytest.mark.parametrize(("table", "events"), [(6, "marriages"), (7, "divorces")])
def test_projected_rates_are_events_over_the_closing_population(table, events):
    cells = read(RAW / f"printed/table_{table}.csv").set_index(["measure", "year"]).value
    cells = cells.sort_index()
    people = read(RAW / "printed/table_9.csv").query("sex == age == marital_status == ''")
    for year, persons in people.query("year < 2060")[["year", "value"]].to_numpy():
        rate = 1000 * cells[events][year - 1] / persons
        assert rate == pytest.approx(cells[f"{events}_per_person"][year - 1], abs=0.06)
