"""The transcription of Actuarial Study No. 110 agrees with the report's own totals."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow.ages import AgeGroup

RAW = Path(__file__).parents[2] / "raw" / "ssa1996"
TOTALS = Path(__file__).parent / "totals" / "ssa1996"
ALTERNATIVES = ["I", "II", "III"]
FIVE_YEAR_GROUPS = [f"{age}-{age + 4}" for age in range(0, 95, 5)] + ["95+"]


def read(name, folder=RAW):
    """Read a file with its keys as text and its number as `value`."""
    table = pd.read_csv(folder / name, dtype=str, keep_default_na=False)
    number = "value" if "value" in table else table.columns[-1]
    return table.rename(columns={number: "value"}).astype({"value": float})


def cells(number):
    """Return a table's history and results together."""
    tables = [read(f"{folder}/table_{number}.csv") for folder in ("history", "printed")]
    return pd.concat(tables, ignore_index=True).fillna("")


def within(labels, group):
    """Tell which age labels begin inside a group; an empty group is all ages."""
    outer = AgeGroup.parse(group or "0+")
    first = np.array([AgeGroup.parse(label).first for label in labels])
    return (first >= outer.first) & (first < (outer.stop or np.inf))


def assert_adds_up(parts, total):
    """Allow half a unit of rounding for each part (the last axis) and for the total."""
    parts = np.asarray(parts)
    assert parts.size
    assert not np.isnan(parts).any()
    assert_allclose(parts.sum(axis=-1), total, rtol=0, atol=(parts.shape[-1] + 1) / 2)


@pytest.fixture(scope="module")
def table_20():
    return cells(20).set_index(["scenario", "year", "sex", "age", "marital_status"])["value"]


def test_table_20_has_every_cell(table_20):
    assert table_20.index.is_unique
    assert len(table_20) == (2 + 3 * 9) * 36 * 11


def test_table_20_adds_up_over_sexes_and_statuses(table_20):
    by_sex = table_20.xs("", level="marital_status").unstack("sex")
    assert_adds_up(by_sex[["male", "female"]], by_sex[""])
    by_status = table_20.drop("", level="sex").unstack("marital_status")
    assert_adds_up(by_status.drop(columns=""), by_status[""])


@pytest.mark.parametrize("group", ["", "0-19", "20-64", "50-64", "20-69", "65+", "70+"])
def test_table_20_adds_up_over_ages(table_20, group):
    by_age = table_20.unstack("age")
    assert_adds_up(by_age[FIVE_YEAR_GROUPS].loc[:, within(FIVE_YEAR_GROUPS, group)], by_age[group])


@pytest.mark.parametrize("age", range(64, 70))
def test_table_20_splits_the_same_adults_at_each_age(table_20, age):
    by_age = table_20.unstack("age")
    assert_adds_up(by_age[["0-19", f"20-{age}", f"{age + 1}+"]], by_age[""])


def test_base_population_is_table_20s(table_20):
    printed = table_20.drop("", level="marital_status").unstack("age").loc["II", "1994"]
    base = read("population.csv").pivot(index=["sex", "marital_status"], columns="age")["value"]
    for group in [*FIVE_YEAR_GROUPS, "62-64", "20-65", "20-66", "20-67", "20-68"]:
        assert_adds_up(base.loc[:, within(base.columns, group)], printed[group][base.index])


@pytest.mark.parametrize(("spouse", "sex"), [("husband_age", "male"), ("wife_age", "female")])
def test_couples_match_their_margins_and_the_married(spouse, sex):
    couples = read("couples.csv").groupby(spouse)["value"].agg(list)
    margins = read("couples.csv", TOTALS).set_index(spouse)["value"]
    married = read("population.csv").query("sex == @sex and marital_status == 'married'")
    for group, parts in couples.items():
        assert_adds_up(parts, margins[group])
        ages = within(married["age"], group.replace("14-", "10-"))
        assert_adds_up(married["value"][ages], margins[group])


def test_immigration_matches_its_totals_exactly():
    for name, totals in read("immigration.csv", TOTALS).groupby("file"):
        flows = read(name)
        for total in totals.itertuples():
            chosen = within(flows["age"], total.age) & flows["sex"].str.startswith(total.sex)
            assert flows["value"][chosen].sum() == total.value, total


@pytest.mark.parametrize("alternative", ALTERNATIVES)
def test_birth_rates_sum_to_total_fertility(alternative):
    rates = pd.concat([read("history/table_4.csv"), read(f"birth_rates_{alternative}.csv")])
    sums = rates.groupby("year")["value"].sum()
    printed = cells(3).query("scenario in ['', @alternative]").set_index("year")["value"]
    assert_allclose(sums, printed[sums.index], rtol=0, atol=0.01)


@pytest.mark.parametrize("alternative", ALTERNATIVES)
def test_death_rates_and_estimated_weights_give_the_adjusted_rates(alternative):
    """The weights were fitted to 1990 alone, so later years test them and the rates together."""
    rates = read(f"death_rates_{alternative}.csv").pivot(index="year", columns=["sex", "age"])
    rates = rates["value"]
    weights = read("standard_population.csv").set_index(["sex", "age"])["value"]
    weights /= weights.sum()
    printed = pd.concat([cells(5), cells(6)]).fillna("").query("scenario in ['', @alternative]")
    printed = printed.pivot(index="year", columns="sex", values="value").loc[rates.index]
    assert_allclose(rates @ weights, printed[""], rtol=0.012)
    for sex in ("male", "female"):
        assert_allclose(rates[sex] @ weights.groupby("age").sum(), printed[sex], rtol=0.009)


@pytest.mark.parametrize(
    ("name", "number"), [("death_rates_by_status.csv", 11), ("marriage_rates_by_status.csv", 16)]
)
def test_a_rate_for_all_statuses_lies_among_theirs(name, number):
    rates = read(name).groupby(["sex", "age"])["value"]
    total = read(f"history/table_{number}.csv").set_index(["sex", "age"])["value"].sort_index()
    assert total.between(rates.min(), rates.max()).all()


def test_table_22_adds_up_and_gives_its_ratios():
    table = cells(22)
    table["item"] = table["age"] + table["marital_status"]
    table = table.pivot(index=["scenario", "year"], columns=["measure", "item"], values="value")
    persons = table["population"]
    assert_adds_up(persons[["single", "married", "widowed", "divorced"]], persons[""])
    assert_adds_up(persons[["0-19", "20-64", "65+"]], persons[""])
    ratios = {
        ("old_age_dependency", "65"): persons["65+"] / persons["20-64"],
        ("total_dependency", ""): (persons["0-19"] + persons["65+"]) / persons["20-64"],
        ("disunity", ""): persons["divorced"] / (persons["married"] + persons["widowed"]),
    }
    for name, ratio in ratios.items():
        assert_allclose(table[name], ratio, rtol=0, atol=0.00051)


@pytest.mark.parametrize("age", [65, 67, 70])
def test_table_23_follows_from_table_20(table_20, age):
    persons = table_20.xs(("", ""), level=["sex", "marital_status"]).unstack("age")
    ratio = persons[f"{age}+"] / persons[f"20-{age - 1}"]
    printed = cells(23).query(f"age == '{age}'").set_index(["scenario", "year"])["value"]
    shared = ratio.index.intersection(printed.index)
    assert len(shared) == 27
    assert_allclose(ratio[shared], printed[shared], rtol=0, atol=0.00051)


@pytest.mark.parametrize(
    ("alternative", "in_1995", "later"), [("I", 1100, 1110), ("II", 865, 875), ("III", 700, 700)]
)
def test_printed_results_imply_the_inferred_immigration(alternative, in_1995, later):
    """Growth less births plus deaths, in the years for which the report prints all three."""
    totals = cells(22).query("measure == 'population' and age == '' and marital_status == ''")
    totals = totals.query("scenario == @alternative or year in ['1994', '1995']").sort_values(
        "year"
    )
    growth = totals.set_index("year")["value"].diff().shift(-1).loc[:"1999"]
    events = read("printed/table_19.csv").query("scenario == @alternative")
    events = events.pivot(index="year", columns="measure", values="value").loc[:"1999"]
    implied = growth - events["births"] + events["deaths"]
    assert_allclose(implied, [900, in_1995, *[later] * 4], rtol=0, atol=2)
