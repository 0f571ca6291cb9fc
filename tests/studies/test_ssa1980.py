"""The 1980 study keeps its stated assumptions, and its methods serve the 1996 study."""

import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import support

ROOT = Path(__file__).parents[2]
RAW = ROOT / "raw" / "ssa1980"


def result(root, study, name, scenario="II"):
    table = pd.read_parquet(root / "results" / study / f"{name}.parquet")
    return table[table["scenario"] == scenario]


@pytest.fixture
def study(built_example):
    return built_example("ssa1980")


def test_the_estimated_inputs_are_what_their_script_writes(tmp_path):
    runpy.run_path(str(ROOT / "tools/estimate_ssa1980_mortality.py"))["main"](tmp_path)
    written = support.contents(tmp_path)
    assert len(written) == 3
    assert written == {name: (RAW / name).read_bytes() for name in written}


def test_the_life_table_of_1977_has_the_shape_of_table_3_from_age_30(study):
    lived = result(study, "ssa1980", "life_tables").query("year == 1977")
    lived = lived.set_index(["sex", "age"])["nLx"]
    dying = 1 - lived.groupby("sex").shift(-1) / lived
    printed = pd.read_csv(RAW / "death_probabilities.csv").query("age >= 30")
    printed = printed.set_index(["sex", "age"])["qx"]
    np.testing.assert_allclose(dying[printed.index], printed, rtol=0.05)


def test_400000_immigrants_survive_each_year(study):
    np.testing.assert_allclose(result(study, "ssa1980", "events")["net_migration"], 400_000)


def test_the_stated_rule_divorces_23_in_1000_surviving_couples_which_is_above_the_print(study):
    events = result(study, "ssa1980", "events", "II_stated").set_index("year")
    couples = result(study, "ssa1980", "couples", "II_stated").groupby("year")["couples"].sum()
    surviving = couples.shift(-1).dropna() - events["marriages"] + events["divorces"]
    np.testing.assert_allclose(events["divorces"], 0.023 * surviving)
    printed = pd.read_csv(RAW / "printed/table_7.csv").query("measure == 'divorces'")
    assert (events["divorces"][printed["year"]].to_numpy() > 1050 * printed["value"]).all()


def test_ultimate_rates_are_in_the_units_of_tables_4_and_7(tmp_path, study):
    root = support.example(tmp_path, "ssa1980", ["II"])
    halved = ("marriage.ultimate_rate=196522.5", "divorce.ultimate_rate=11.5")
    at_once = ("marriage.ultimate_year=1978", "divorce.ultimate_year=1978")
    support.build(root, *halved, *at_once, "last_year=1980", only_data=True)
    changed, published = (result(r, "ssa1980", "events").iloc[1] for r in (root, study))
    # By then the first year's smaller flows have changed the stocks a little.
    for events in ("marriages", "divorces"):
        assert changed[events] / published[events] == pytest.approx(0.5, rel=0.04)


def test_the_1996_study_takes_rectangular_rates_from_its_own_base_year(tmp_path):
    root = support.example(tmp_path, "ssa1996", ["II"])
    runs = []
    for method in ("geometric_mean", "rectangular"):
        support.build(root, f"marriage.method={method}", only_data=True)
        support.assert_books_balance(root / "results/ssa1996")
        persons = result(root, "ssa1996", "population").groupby(["year", "sex", "age"])["persons"]
        runs.append((persons.sum(), result(root, "ssa1996", "events").set_index("year")))
    (totals, own), (same_totals, rectangular) = runs
    np.testing.assert_allclose(same_totals, totals, rtol=1e-9)
    for events in ("marriages", "divorces"):
        assert rectangular[events][1994] == pytest.approx(own[events][1994], rel=0.02)
    assert 0.001 < abs(rectangular["marriages"] / own["marriages"] - 1).max() < 0.1
