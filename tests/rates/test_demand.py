"""Demand, from tables of rates to measures."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from cohortflow.errors import InputError
from cohortflow.indicators.demand import demand, demand_measures
from cohortflow.indicators.run import Run
from cohortflow.ingest import read
from cohortflow.rates.context import Context
from cohortflow.rates.demand import demand_rates
from cohortflow.settings.demand import Demand
from cohortflow.settings.frame import Frame
from support import build, edit

USE = "age,visits\n0-64,1\n65-84,2\n85+,10\n"
SPENDING = "age,dollars\n0-64,50\n65+,400\n"


@pytest.fixture
def run_with(tmp_path):
    """Return a run of two areas in 2020 and 2025. North's people are all 85+ in the second."""

    def make(step=1, measured_in=None, **tables):
        frame = Frame(base_date=date(2020, 1, 1), last_year=2025, step=step)
        axes = {
            "year": frame.years,
            "area": ["north", "south"],
            "sex": ["male", "female"],
            "age": frame.ages,
        }
        persons = xr.DataArray(np.zeros([len(a) for a in axes.values()]), axes, list(axes))
        persons.loc[:, :, :, [15, 70]] = 30
        persons.loc[:, "south", :, 90] = 20
        persons.loc[2025, "north", :, [70, 90]] = [0, 30]
        for name, text in (tables | {"census": measured_in or ""}).items():
            (tmp_path / f"{name}.csv").write_text(text)
        demands = {"use": Demand(rates="use.csv")}
        if "spending" in tables:
            census = "census.csv" if measured_in else None
            demands["spending"] = Demand(rates="spending.csv", follows="use", measured_in=census)
        context = Context(frame, lambda file: read(file, file.kind, tmp_path).frame)
        data = demand_rates(demands, context, persons.isel(year=0, drop=True))
        return Run(frame, data | {"population": persons.to_dataset(name="persons")})

    return make


@pytest.mark.parametrize("step", [1, 5])
def test_demand_is_rates_times_people(run_with, step):
    run = run_with(step, use=USE)
    assert demand("use", run, {})[2020] == pytest.approx(120 * 1 + 120 * 2 + 40 * 10)
    assert demand("use", run, {"area": "north", "sex": "male", "age": "65+"})[2025] == 300


def test_rates_can_differ_by_sex_area_and_year(run_with):
    rows = [
        f"{year},{area},{sex},0+,{a * s * y}\n"
        for year, y in ((2020, 1), (2030, 3))
        for area, a in (("south", 10), ("north", 1), ("east", 99))
        for sex, s in (("female", 2), ("male", 1))
    ]
    run = run_with(use="year,area,sex,age,visits\n" + "".join(rows))
    assert demand("use", run, {})[2025] == pytest.approx(2 * 3 * (60 + 10 * 80))


@pytest.mark.parametrize(("step", "pupils"), [(1, 120), (5, 120 * 3 / 5)])
def test_ages_outside_the_table_have_no_demand(run_with, step, pupils):
    run = run_with(step, use="age,enrolled\n5-17,1\n")
    assert demand("use", run, {})[2020] == pytest.approx(pupils)


@pytest.mark.parametrize("step", [1, 5])
def test_spending_starts_as_given_and_then_follows_use(run_with, step):
    run = run_with(step, use=USE, spending=SPENDING)
    spent, used = (demand(name, run, {"age": "65+"}) for name in ("spending", "use"))
    assert_allclose([spent[2020], spent[2025]], [400 * 160, 400 * 160 * used[2025] / used[2020]])
    assert used[2025] > used[2020]


def test_prices_come_from_the_population_in_which_spending_was_measured(run_with):
    census = "age,persons\n0-64,900\n65-84,75\n85+,25\n"
    run = run_with(use=USE, spending=SPENDING, measured_in=census)
    # There, people of 65+ made 4 visits for their 400 dollars.
    assert demand("spending", run, {"age": "65+"})[2020] == pytest.approx(100 * 640)


@pytest.mark.parametrize(
    ("tables", "complaint"),
    [
        ({"use": "area,age,visits\nnorth,0+,1\n"}, "no rows for area south"),
        ({"use": "group,age,visits\na,0+,1\nb,0+,2\n"}, "cannot be given by 'group'"),
        ({"use": "age,visits\n0-14,1\n65+,2\n"}, "use.csv.*65"),
        ({"use": "age,visits\n65+,2\n", "spending": SPENDING}, "0-64 have spending, but no use"),
    ],
)
def test_unusable_tables_are_refused(run_with, tables, complaint):
    with pytest.raises(InputError, match=complaint):
        run_with(**tables)


def test_a_demand_cannot_hide_another_measure():
    with pytest.raises(InputError, match="already a measure 'births'"):
        demand_measures({"births": Demand(rates="use.csv")}, ["births"])


def test_following_an_unknown_demand_is_refused(tiny):
    with pytest.raises(InputError, match="Did you mean 'visits'"):
        build(tiny, "demand={visits: {rates: a.csv}, cost: {rates: b.csv, follows: vists}}")


def test_a_changed_rate_reaches_the_table_without_projecting_again(tiny):
    rates = tiny / "raw/main/visits.csv"
    rates.write_text("age,visits\n0+,2\n")
    edit(tiny / "config/reports/main.yaml", "measure: population", "measure: visits")
    setting = "demand.visits.rates=raw/main/visits.csv"
    build(tiny, setting)
    edit(rates, "0+,2", "0+,3")
    assert not [job for job in build(tiny, setting) if job.startswith("project")]
    table = pd.read_parquet(tiny / "results/main/tables/table_1.parquet")
    population = pd.read_parquet(tiny / "results/main/population.parquet")
    assert table["value"].sum() == pytest.approx(3 * population["persons"].sum())
