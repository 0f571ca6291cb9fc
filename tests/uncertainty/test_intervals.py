import numpy as np
import pandas as pd
import pytest

from cohortflow import store
from cohortflow.errors import InputError
from cohortflow.indicators.catalogue import MEASURES
from cohortflow.indicators.intervals import INTERVALS
from cohortflow.indicators.run import Run
from cohortflow.settings.loading import load_study
from support import build, cohortflow, edit, example


def intervals(root, study="main"):
    return pd.read_parquet(root / f"results/{study}/uncertainty.parquet")


@pytest.mark.parametrize(
    ("study", "scenario"),
    [
        ("ssa1996", "II"),
        ("ssa1980", "II"),
        ("census1964", "B"),
        ("nchs1983", "declining"),
        ("nymtc1999", "published"),
    ],
)
def test_with_no_variance_every_quantile_is_the_deterministic_run(study, scenario, tmp_path):
    root = example(tmp_path, study, [scenario])
    build(root, "uncertainty.paths=2", "uncertainty.scale=0", only_data=True)
    work = root / "intermediate" / study
    data = store.Folder(*(work / "rates" / scenario).iterdir(), work / "projection" / scenario)
    settings = load_study(root, study)
    found = intervals(root, study)
    assert found["measure"].nunique() == (18 if settings.has_couples else 12)
    for name, rows in found.groupby("measure"):
        measure, keys = INTERVALS[name]
        expected = MEASURES[measure].compute(Run(settings.frame, data), keys)
        np.testing.assert_allclose(
            rows["value"], rows["year"].map(expected), rtol=1e-9, err_msg=name
        )


def test_the_same_seed_gives_the_same_bytes_whatever_the_chunks_and_cores(tiny):
    def built(*overrides):
        build(tiny, "uncertainty.paths=40", *overrides, only_data=True)
        return (tiny / "results/main/uncertainty.parquet").read_bytes()

    whole = built()
    assert built("uncertainty.chunk=1") == whole != built("uncertainty.seed=1")
    options = ["--set", "uncertainty.paths=40", "--set", "uncertainty.chunk=23", "--cores", 2]
    done = cohortflow("run", "--dir", tiny, "--only", "data", *options)
    assert "sample low.23" in done.stdout and "rest on a default" in done.stderr
    assert (tiny / "results/main/uncertainty.parquet").read_bytes() == whole


def test_quantiles_match_the_closed_form_where_there_is_one(tiny):
    build(
        tiny,
        "scenarios.baseline.uncertainty.paths=4000",
        "uncertainty.fertility={sd: 0.05, persistence: 1}",
        "uncertainty.migration={sd: 100, persistence: 0}",
        only_data=True,
    )
    found = intervals(tiny).query("year == 2029").set_index(["measure", "quantile"])["value"]
    normal = np.array([-1.96, -1.28155, 0, 1.28155, 1.96])
    np.testing.assert_allclose(found["total_fertility"], 2 * np.exp(0.15 * normal), rtol=0.015)
    np.testing.assert_allclose(found["net_migration"], 500 + 100 * normal, atol=10)
    assert set(intervals(tiny)["scenario"]) == {"baseline"}


def test_a_report_gains_its_table_and_fans_and_loses_them_again(tiny):
    build(tiny, "uncertainty.paths=20")
    table = pd.read_parquet(tiny / "results/main/tables/table_U-2.parquet")
    assert (
        intervals(tiny).query("scenario == 'low'")["value"].isin(table["value"]).sum()
        >= len(table)
        > 0
    )
    assert table.query("measure == 'population'")["year"].astype(int).max() == 2030
    assert (tiny / "results/main/figures/figure_U-1.png").is_file()
    build(tiny)
    assert not [*tiny.glob("results/main/*/*U-*"), *tiny.glob("results/main/uncertainty.*")]


@pytest.fixture
def falling_mortality(tiny):
    """Twenty years in which the log rates of the young fall twice as fast as those of the old."""
    file = tiny / "raw/main/mortality.csv"
    rates = pd.read_csv(file)
    pace = np.where(rates.index % 18 < 9, 4 / 3, 2 / 3)
    k = {year: -0.02 * (year - 2015) + 0.01 * (year % 2) for year in range(1995, 2016)}
    pd.concat(rates.assign(year=y, mx=rates["mx"] * np.exp(pace * k[y])) for y in k).to_csv(
        file, index=False
    )
    edit(tiny / "config/studies/main.yaml", "mortality: {", "mortality: {method: lee_carter, ")
    return tiny


def test_lee_carter_carries_each_ages_pace_on_from_the_last_observed_year(falling_mortality):
    build(falling_mortality, "uncertainty.paths=50", only_data=True)
    folder = falling_mortality / "intermediate/main/rates/baseline/life_tables"
    rates = store.Folder(folder)["death_rates"]["mx"].sel(sex="male", age=["0-4", "80-84"])
    given = pd.read_csv(falling_mortality / "raw/main/mortality.csv").query("year == 2015")
    expected = given["mx"].to_numpy()[[0, 16]] * np.exp(-0.02 * 15 * np.array([4 / 3, 2 / 3]))
    np.testing.assert_allclose(rates.sel(year=2030), expected)
    # The walk sets out in 2015, so the base year is uncertain already.
    first = intervals(falling_mortality).query("year == 2020 and measure == 'life_expectancy'")
    assert np.ptp(first["value"]) > 0.3


def test_noise_among_centenarians_does_not_move_the_fit(falling_mortality):
    def walk():
        build(falling_mortality, only_data=True)
        folder = falling_mortality / "intermediate/main/rates/baseline/life_tables"
        return store.Folder(folder)["lee_carter_index"].attrs

    calm, file = walk(), falling_mortality / "raw/main/mortality.csv"
    rates = pd.read_csv(file).replace("85+", "85-99")
    oldest = rates.query("age == '85-99'").assign(age="100+")
    oldest["mx"] = np.random.default_rng(0).uniform(0.2, 3, len(oldest))
    pd.concat([rates, oldest]).to_csv(file, index=False)
    assert walk() == pytest.approx(calm)


def test_lee_carter_says_when_there_is_too_little_history(tiny):
    with pytest.raises(InputError, match=r"mortality\.csv: Lee-Carter needs death rates for 5"):
        build(tiny, "mortality.method=lee_carter", only_data=True)
