"""The NYMTC study under changed assumptions."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

import support
from cohortflow import store


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return support.example(tmp_path_factory.mktemp("nymtc1999"), "nymtc1999", ["published"])


def events(project, *overrides):
    support.build(project, *overrides, only_data=True)
    support.assert_books_balance(project / "results/nymtc1999")
    return pd.read_parquet(project / "results/nymtc1999/events.parquet").set_index("year")


def rates(project, path):
    return store.read(project / f"intermediate/nymtc1999/rates/published/{path}.parquet")


def test_factors_are_the_worksheets_to_six_places(project):
    """Figure 4 prints 0.899178 and 1.034165, from inputs that it rounds."""
    first = events(project).loc[1990]
    assert_allclose([first.births, first.deaths], [147_299, 97_734])
    factors = rates(project, "calibration/factors").sel(year=1995)
    assert factors.birth_factor.item() == pytest.approx(0.899178, abs=2e-6)
    assert factors.death_factor.item() == pytest.approx(1.034165, abs=2e-6)


def test_factors_follow_the_history_they_are_given(project):
    """Figure 4 also prints the births' factor of 1980-90 alone."""
    events(project, "calibration.factor_years=1980-1990")
    assert_allclose(rates(project, "calibration/factors").birth_factor, 0.867994, atol=2e-6)


def test_no_improvement_holds_the_first_steps_survival(project):
    events(project, "mortality.improvement=0")
    survival = rates(project, "life_tables/survival").survival.sel(group="White", sex="male")
    assert_allclose(survival.sel(age=85), 0.42882, atol=5e-6)


def test_migration_can_be_set_or_stopped(project):
    assert_allclose(events(project, "migration.net=1000").net_migration, 5000)
    assert not events(project, "migration.scale=0").net_migration.any()
