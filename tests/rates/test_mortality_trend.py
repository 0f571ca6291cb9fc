"""Trends, graduation and exact-age survival, from settings to life tables."""

from datetime import date

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from cohortflow.errors import InputError
from cohortflow.ingest import read
from cohortflow.rates.context import Context
from cohortflow.rates.mortality import mortality
from cohortflow.settings.frame import Frame
from cohortflow.settings.mortality import Mortality

FIRST_AGES = np.arange(0, 90, 5)
LABELS = [*(f"{age}-{age + 4}" for age in FIRST_AGES[:-1]), "85+"]
RATES_2020 = 0.0005 + 0.00005 * np.exp(0.092 * FIRST_AGES)


@pytest.fixture
def built(tmp_path):
    """Return the datasets and notes for rates that changed by `change` from 2010 to 2020."""

    def make(change=0.8, step=1, years=(2010, 2020), **settings):
        rows = [
            f"{year},{sex},{label},{rate * change ** ((year - 2020) / 10):.15f}\n"
            for year in years
            for sex in ("male", "female")
            for label, rate in zip(LABELS, RATES_2020, strict=True)
        ]
        (tmp_path / "mx.csv").write_text("year,sex,age,mx\n" + "".join(rows))
        frame = Frame(base_date=date(2020, 1, 1), last_year=2050, step=step)
        context = Context(frame, lambda file: read(file, file.kind, tmp_path).frame)
        axes = {"sex": ["male", "female"], "age": frame.ages}
        base = xr.DataArray(np.ones((2, len(frame.ages))), axes, list(axes))
        return mortality(Mortality(rates="mx.csv", **settings), context, base), context.notes

    return make


def level(datasets, years):
    """Return the death rates of some years as multiples of those of 2020."""
    multiples = datasets["death_rates"]["mx"].sel(year=years).to_numpy() / RATES_2020
    assert_allclose(multiples.std(axis=(1, 2)), 0, atol=1e-9)
    return multiples.mean(axis=(1, 2))


def test_rates_keep_their_pace(built):
    datasets, _ = built(trend={"since": 2010})
    assert_allclose(level(datasets, [2020, 2025, 2050]), [1, 0.8**0.5, 0.8**3])


def test_a_five_year_step_reads_the_trend_at_its_middle(built):
    datasets, _ = built(step=5, trend={"since": 2010})
    assert_allclose(level(datasets, [2020, 2050]), [0.8**0.2, 0.8**3.2])


def test_a_straight_path_meets_the_geometric_one_and_then_follows_it(built):
    datasets, _ = built(trend={"since": 2010, "straight_to": 2040})
    assert_allclose(level(datasets, [2030, 2040, 2050]), [0.82, 0.64, 0.8**3])


def test_improvement_replaces_the_trend_and_scale_comes_last(built):
    datasets, _ = built(trend={"since": 2010}, improvement=0.01, scale=2)
    assert_allclose(level(datasets, [2020, 2030]), [2, 2 * 0.99**10])


def test_rates_that_run_away_draw_a_warning(built):
    assert "more than doubles 36" in built(change=1.3, trend={"since": 2010})[1].warnings[0]
    assert not built(change=1.2, trend={"since": 2010})[1].warnings


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({"years": [2020], "trend": {"since": 2010}}, "two or more years"),
        ({"trend": {"since": 2000}}, "2000 is not"),
        ({"trend": {"since": 2020}}, "2020 is not"),
        ({"trend": {"since": 2010, "straight_to": 2020}}, "not after 2020"),
        ({"step": 5, "survival": "exact_age"}, "needs annual steps"),
    ],
)
def test_unusable_settings_are_refused(built, settings, complaint):
    with pytest.raises(InputError, match=complaint):
        built(**settings)


def test_a_graduated_life_table_gives_back_its_groups_rates(built):
    table = built(split="whittaker_henderson")[0]["life_table"].isel(year=0, sex=0)
    deaths, years = (
        np.add.reduceat(column.to_numpy(), FIRST_AGES)
        for column in (table.lx * table.qx, table.nLx)
    )
    assert_allclose(deaths / years, RATES_2020, rtol=1e-4)


def test_exact_age_survival_carries_births_along_the_survivors_column(built):
    datasets = {name: d.isel(year=0, sex=0) for name, d in built(survival="exact_age")[0].items()}
    alive = datasets["newborn_survival"].survival * datasets["survival"].survival.cumprod("age")
    assert_allclose(1e5 * alive[:-1], datasets["life_table"].lx[1:])
