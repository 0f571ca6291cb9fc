"""The design's settings mean what they say, read from the rates that an auditor would open."""

import numpy as np
import pandas as pd
import pytest

from support import assert_books_balance, build, example, tiny


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return tiny(tmp_path_factory.mktemp("town"), report=False)


@pytest.fixture(scope="module")
def nation(tmp_path_factory):
    return example(tmp_path_factory.mktemp("nation"), "ssa1996", ["II"])


def total_fertility(root, study, scenario):
    file = root / f"intermediate/{study}/rates/{scenario}/fertility/birth_rates.parquet"
    return pd.read_parquet(file).groupby("year")["asfr"].sum()


def result(root, name, *overrides):
    build(root, *overrides, only_data=True)
    return pd.read_parquet(root / f"results/main/{name}.parquet").query("scenario == 'baseline'")


def test_total_fertility_moves_straight_to_its_ultimate_level(town):
    build(town, "fertility.ultimate_tfr=1.5", "fertility.ultimate_year=2025", only_data=True)
    expected = [2.0, 1.9, 1.8, 1.7, 1.6] + [1.5] * 6
    np.testing.assert_allclose(total_fertility(town, "main", "baseline"), expected)
    np.testing.assert_allclose(total_fertility(town, "main", "low"), np.multiply(expected, 0.8))


@pytest.mark.parametrize(("level", "year"), [(1.0, 2020), (3.5, 2020), (1.9, 2040), (1.7, 2005)])
def test_a_given_path_is_bent_to_arrive_in_the_ultimate_year(nation, level, year):
    build(
        nation, f"fertility.ultimate_tfr={level}", f"fertility.ultimate_year={year}", only_data=True
    )
    path = total_fertility(nation, "ssa1996", "II")
    assert path[1994] == pytest.approx(2.0431, abs=1e-3)
    np.testing.assert_allclose(path.loc[year:], level)
    assert abs(path[year - 1] - level) > 1e-3
    assert_books_balance(nation / "results/ssa1996")


def test_scale_multiplies_death_rates_and_improvement_compounds(town):
    def rates(*overrides):
        table = result(town, "life_tables", *overrides).query("sex == 'male' and age == 42")
        return table["mx"].to_numpy()

    plain = rates()
    np.testing.assert_allclose(rates("mortality.scale=2"), 2 * plain)
    improved = rates("mortality.improvement=0.02")
    np.testing.assert_allclose(improved, plain * 0.98 ** np.arange(11), rtol=1e-4)


def test_net_migration_by_year_is_interpolated_then_held(town):
    events = result(town, "events", "migration.net={2022: 100, 2024: -100}", "migration.scale=2")
    np.testing.assert_allclose(events["net_migration"], [200] * 3 + [0] + [-200] * 6, atol=1e-9)


def test_a_mid_year_step_takes_half_of_each_calendar_years_migrants(town):
    events = result(town, "events", "base_date=2020-07-01", "migration.net={2020: 0, 2021: 100}")
    np.testing.assert_allclose(events["net_migration"][:2], [50, 100])


def test_five_year_steps_agree_with_annual_ones_in_a_closed_population(town):
    annual, coarse = (
        result(town, "population", *step).query("year == 2030")["persons"].sum()
        for step in (["migration.net=0"], ["migration.net=0", "step=5"])
    )
    assert coarse == pytest.approx(annual, rel=1e-3)
    assert_books_balance(town / "results/main")
