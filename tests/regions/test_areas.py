"""Projections of invented areas, from files to results."""

import numpy as np
import pandas as pd
import pytest
import yaml
from numpy.testing import assert_allclose

import support
from cohortflow import store
from cohortflow.errors import InputError

AGES = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"]
AREAS, GROUPS = ["north", "south", "hamlet"], ["first", "second"]
CELL = ["year", "area", "group", "sex", "age"]
CALIBRATED = {
    "calibration": {"births": "births.csv", "deaths": "deaths.csv"},
    "migration": {"rates": "history"},
}


def grid(**axes):
    return pd.MultiIndex.from_product(list(axes.values()), names=list(axes)).to_frame(index=False)


def inputs():
    """The hamlet has zero cells, no women under 50, and nobody in its second group."""
    random = np.random.default_rng(4)
    people = grid(year=[2015, 2020], area=AREAS, group=GROUPS, sex=["male", "female"], age=AGES)
    people["persons"] = random.integers(900, 1100, len(people))
    hamlet = people.area == "hamlet"
    people.loc[hamlet, "persons"] = random.integers(0, 3, hamlet.sum())
    absent = (people.group == "second") | ((people.sex == "female") & people.age.isin(AGES[:10]))
    people.loc[hamlet & absent, "persons"] = 0
    events = grid(year=["2015-2020"], area=AREAS, group=GROUPS)
    return {
        "population": people,
        "births": events.assign(births=[1500, 2100, 1700, 1900, 0, 0]),
        "deaths": events.assign(deaths=[3000, 3300, 2800, 3100, 2, 0]),
    }


@pytest.fixture
def project(tiny):
    """Return a function that builds the areas with some settings and files, and reads results."""

    def run(settings, **files):
        for name, table in (inputs() | files).items():
            table.to_csv(tiny / f"{name}.csv", index=False)
        study = yaml.safe_load(support.TINY_SETTINGS)
        del study["scenarios"], study["migration"]
        study |= {"step": 5, "open_age": 85, "last_year": 2040}
        study |= {"population": {"counts": "population.csv"}, **settings}
        (tiny / "config/studies/main.yaml").write_text(yaml.safe_dump(study))
        support.build(tiny, only_data=True)
        results = tiny / "results/main"
        support.assert_books_balance(results)
        run.events = pd.read_parquet(results / "events.parquet")
        run.remarks = "".join(p.read_text() for p in (tiny / "intermediate").rglob("*.json"))
        people = pd.read_parquet(results / "population.parquet")
        return people.set_index([key for key in CELL if key in people]).persons.sort_index()

    run.root = tiny
    return run


def summed(table, areas=AREAS):
    keys = [key for key in CELL if key in table and key != "area"]
    return table[table.area.isin(areas)].groupby(keys, sort=False).sum(True).reset_index()


def test_areas_together_are_each_area_alone(project):
    together = project(CALIBRATED)
    for area in ("south", "hamlet"):
        alone = project(CALIBRATED, **{n: summed(table, [area]) for n, table in inputs().items()})
        assert_allclose(together.xs(area, level="area"), alone, rtol=1e-12)


def test_tiny_areas_stay_finite_and_empty_groups_stay_empty(project):
    people = project(CALIBRATED | {"controls": {}})
    assert people.xs(("hamlet", "second"), level=["area", "group"]).sum() == 0
    assert project.events.query("area == 'hamlet' and year == 2020").births.sum() == 0


def test_controlled_areas_add_up_to_their_parent_projected_alone(project):
    parents = {"upper": ["hamlet", "north"], "lower": ["south"]}
    people = project(CALIBRATED | {"controls": {"parents": parents}})
    assert project.events.query("area == 'north'").adjustment.abs().max() > 0.01
    assert project.events.query("area == 'south'").adjustment.abs().max() < 1e-6
    parent = project(CALIBRATED, **{n: summed(t, parents["upper"]) for n, t in inputs().items()})
    own = people.drop("south", level="area").groupby(["year", "group", "sex", "age"]).sum()
    assert_allclose(own, parent, rtol=1e-9)


def test_given_totals_are_met_between_their_years(project):
    totals = pd.DataFrame({"year": [2020, 2040], "persons": [144_000, 160_000]})
    scenarios = {"free": {"controls": None}, "held": {}}
    project({"controls": {"totals": "totals.csv"}, "scenarios": scenarios}, totals=totals)
    people = pd.read_parquet(project.root / "results/main/population.parquet")
    held = people.query("scenario == 'held' and year > 2020").groupby("year").persons.sum()
    assert_allclose(held, [148_000, 152_000, 156_000, 160_000], rtol=1e-9)
    assert not project.events.query("scenario == 'free'").adjustment.any()


def test_given_totals_by_parent_sex_and_age_are_met(project):
    totals = grid(year=[2025, 2040], area=["lower", "upper"], sex=["male", "female"], age=AGES)
    totals["persons"] = np.where(totals.area == "upper", 2500, 1800)
    parents = {"upper": ["hamlet", "north"], "lower": ["south"]}
    people = project({"controls": {"totals": "totals.csv", "parents": parents}}, totals=totals)
    cells = people.drop(2020).groupby(["area", "year", "sex", "age"]).sum()
    assert_allclose(cells["south"], 1800, rtol=1e-9)
    assert_allclose(cells["north"] + cells["hamlet"], 2500, rtol=1e-9)


def test_calibration_recovers_the_factors_and_rates_that_made_a_history(project):
    rates = grid(area=AREAS).assign(rate=[0.004, -0.01, 0.0])
    fertility = {"rates": "raw/main/fertility.csv", "mothers": "start"}
    made = {"fertility": fertility | {"scale": 1.2}, "migration": {"rates": "rates.csv"}}
    truth = project(made, rates=rates)
    past = truth.loc[:2030].reset_index()
    past["age"] = [AGES[age // 5] for age in past.age]
    events = project.events.assign(year=[f"{y}-{y + 5}" for y in project.events.year])
    files = {name: events[["year", "area", "group", name]] for name in ("births", "deaths")}
    settings = CALIBRATED | {"fertility": fertility, "base_date": "2030-01-01"}
    people = project(settings, population=past, **files)
    assert_allclose(people, truth.loc[2030:], rtol=1e-9)
    factors = store.read(
        project.root / "intermediate/main/rates/baseline/calibration/factors.parquet"
    )
    assert_allclose(factors.birth_factor.sel(area=AREAS[:2]), 1.2)


def test_scale_acts_after_calibration(project):
    project(CALIBRATED)
    before = project.events.query("year == 2020").births.to_numpy()
    project(CALIBRATED | {"fertility": {"rates": "raw/main/fertility.csv", "scale": 1.5}})
    assert_allclose(project.events.query("year == 2020").births, 1.5 * before)


def test_migration_fills_the_jobs(project):
    jobs = grid(year=[2020], area=AREAS).assign(jobs=[40_000, 20_000, 50])
    shares = pd.DataFrame({"age": ["20-54", "55-64"], "participation_percent": [80, 50]})
    labour = {"jobs": "jobs.csv", "participation": "shares.csv"}
    people = project({"migration": {"labour": labour}}, jobs=jobs, shares=shares).drop(2020)
    age = people.index.get_level_values("age")
    working = people * np.select([age < 20, age < 55, age < 65], [0, 0.8, 0.5])
    workers = working.groupby(["year", "area"]).sum().unstack()[AREAS]
    assert_allclose(workers, np.tile(jobs.jobs, (4, 1)), rtol=1e-9)


def test_emigration_is_capped_and_the_place_is_named(project):
    rates = grid(area=AREAS).assign(rate=[0, -0.3, 0])
    people = project({"migration": {"rates": "rates.csv"}}, rates=rates)
    assert people[2025, "south"].sum() == 0
    assert "Emigration was capped" in project.remarks and "area south" in project.remarks


@pytest.mark.parametrize("settings", [{"migration": {}}, CALIBRATED])
def test_net_migration_is_the_total_of_all_areas(project, settings):
    project(settings | {"migration": settings["migration"] | {"net": 300}})
    assert_allclose(project.events.groupby("year").net_migration.sum(), 1500)
    assert project.events.query("area == 'hamlet'").net_migration.abs().max() < 50


def test_trends_share_out_their_parents_projection(project):
    totals = grid(area=["a", "b", "c"], year=range(2010, 2020))
    totals.insert(0, "parent", np.where(totals.area == "c", "south", "north"))
    t = totals.year - 2010
    totals["persons"] = np.where(totals.area == "a", 30_000 + 10 * t**2, 40_000 - 100 * t)
    settings = {"trends": {"totals": "totals.csv", "fit": "best", "fit_by_area": {"c": "cubic"}}}
    parents = project(settings, totals=totals).groupby(["area", "year"]).sum()
    trends = pd.read_parquet(project.root / "results/main/trends.parquet").set_index("area")
    last = trends.query("year == 2040")
    assert last.degree.tolist() == [2, 1, 3]
    assert_allclose(last.fitted, [39_000, 37_000, 37_000])
    assert_allclose(last.persons["a"], parents["north", 2040] * 39 / 76)
    assert_allclose(trends.persons["c"], parents["south"])
    assert "may run away" in project.remarks


@pytest.mark.parametrize(
    ("settings", "files", "message"),
    [
        ({"migration": {"rates": "history"}}, {}, "needs `calibration`"),
        ({"calibration": {}, "base_date": "2015-01-01"}, {}, "no population for a step or more"),
        ({"calibration": {"migration_years": "2010-2020"}}, {}, "Choose within 2015-2020"),
        (CALIBRATED, {"births": summed(inputs()["births"])}, "these events are not"),
        (CALIBRATED, {"births": inputs()["births"].assign(year="2013-2018")}, "end of a step"),
        (CALIBRATED, {"births": inputs()["births"][:4]}, "no registered births for area hamlet"),
        ({"controls": {"parents": {"upper": ["north"]}}}, {}, "no parent has south, hamlet"),
        ({"controls": {"parents": {"upper": ["nort"]}}}, {}, "Did you mean 'north'"),
        (
            {"controls": {"totals": "totals.csv"}},
            {"totals": pd.DataFrame({"year": [2020, 2030], "persons": 150_000})},
            "Cover the years from 2025 to 2040",
        ),
        (
            {"migration": {"rates": "rates.csv"}},
            {"rates": grid(area=["north", "South", "hamlet"]).assign(rate=0.01)},
            "migration.rates: there are no migration rates for area south.*no area 'South'",
        ),
        ({"trends": {"fit": "cubic"}}, {}, "needs 4 years"),
    ],
)
def test_mistakes_are_explained(project, settings, files, message):
    with pytest.raises(InputError, match=message):
        project(settings, **files)
