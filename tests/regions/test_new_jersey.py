"""The worked example of docs/regions.md, on the agencies' own files."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from numpy.testing import assert_allclose

import support
from cohortflow import store
from outside_data import public_data  # noqa: F401

DOCS = Path(__file__).parents[2] / "docs"
FILES = ("census/c[co]-est2019-*", "ssa/PerLifeTables_*", "hfd/USAasfrRR.txt")


@pytest.fixture(scope="module")
def project(public_data, tmp_path_factory):  # noqa: F811
    root = shutil.copytree(DOCS / "examples/new_jersey", tmp_path_factory.mktemp("nj") / "project")
    (root / "raw").mkdir()
    for file in (file for pattern in FILES for file in public_data.glob(pattern)):
        shutil.copyfile(file, root / "raw" / file.name)
    support.build(root)
    return root


@pytest.fixture(scope="module")
def estimates(project):
    """The Bureau's totals, from the file that does not give the example its populations."""
    return pd.read_csv(project / "raw/co-est2019-alldata-34.csv", index_col="CTYNAME")


def test_counties_are_projected_and_shown(project, estimates):
    results = project / "results/counties"
    support.assert_books_balance(results)
    people = pd.read_parquet(results / "population.parquet").groupby(["year", "area"]).persons.sum()
    assert_allclose(people[2019], estimates.POPESTIMATE2019[people[2019].index])
    assert (results / "tables/table_1.png").is_file() and (
        results / "figures/figure_1.png"
    ).is_file()


def test_first_year_is_like_the_registered_past(project, estimates):
    events = pd.read_parquet(project / "results/counties/events.parquet").query("year == 2019")
    last = estimates.loc[events.area]
    assert_allclose(events.births, last.BIRTHS2019, rtol=0.1)
    assert_allclose(events.deaths, last.DEATHS2019, rtol=0.1)


def test_backtest_errors_are_those_that_the_manual_states(project, estimates):
    observed = estimates.POPESTIMATE2019.drop("New Jersey")
    results = project / "results/backtest"
    people = pd.read_parquet(results / "population.parquet").query("year == 2019")
    fits = store.read(project / "intermediate/backtest/rates/baseline/trends/trend_fits.parquet")
    forecasts = fits.persons.sel(year=2019).to_pandas().T
    forecasts["cohorts"] = people.groupby("area").persons.sum()
    errors = (forecasts.div(observed, axis=0) - 1).abs().mean()
    assert errors.idxmin() == "cohorts"

    manual, report = (DOCS / "regions.md").read_text(), (results / "report.html").read_text()
    for error in errors:
        assert f"| {100 * error:.2f} |" in manual and f">{100 * error:.2f}<" in report
