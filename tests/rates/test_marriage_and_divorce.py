"""Every table of marriage and divorce with every method, on an invented town."""

import numpy as np
import pandas as pd
import pytest
import yaml

import support
from cohortflow.errors import InputError

GROUPS = ["15-19", "20-29", "30-39", "40-59", "60+"]
MARRIAGES = [
    [20, 5, 0, 0, 0],
    [40, 300, 30, 2, 0],
    [3, 90, 110, 15, 0],
    [0, 10, 35, 60, 4],
    [0, 0, 2, 10, 15],
]
DIVORCES = [
    [1, 0, 0, 0, 0],
    [2, 50, 6, 0, 0],
    [0, 30, 90, 8, 0],
    [0, 2, 30, 100, 3],
    [0, 0, 0, 8, 15],
]
SHARE = (
    "divorce.method=share_of_couples",
    "divorce.index={2020: 20}",
    "divorce.index_unit=per_1000",
)


def write_grid(root, name, column, cells, groups=GROUPS):
    grid = pd.DataFrame(
        cells, pd.Index(groups, name="husband_age"), pd.Index(groups, name="wife_age")
    )
    grid.stack().rename(column).to_csv(root / f"raw/main/{name}.csv")


@pytest.fixture
def town(tmp_path):
    """The town with marital statuses, and a year's marriages and divorces."""
    root = support.tiny(tmp_path / "town", report=False)
    people = pd.read_csv(root / "raw/main/population.csv")
    age = people["age"].str.extract(r"(\d+)")[0].astype(int)
    ever = np.interp(age, [10, 15, 35], [0, 0.02, 0.85])
    shares = {
        "single": 1 - ever,
        "married": 0.8 * ever,
        "widowed": 0.05 * ever,
        "divorced": 0.15 * ever,
    }
    parts = [
        people[["sex", "age"]].assign(marital_status=status, persons=people["persons"] * share)
        for status, share in shares.items()
    ]
    pd.concat(parts).to_csv(root / "raw/main/population.csv", index=False)
    write_grid(root, "marriages", "marriages", MARRIAGES)
    write_grid(root, "divorces", "divorces", DIVORCES)
    settings = yaml.safe_load(support.TINY_SETTINGS) | {
        "last_year": 2023,
        "marriage": {"observed": "raw/main/marriages.csv"},
        "divorce": {"observed": "raw/main/divorces.csv"},
        "scenarios": {"baseline": {}},
    }
    (root / "config/studies/main.yaml").write_text(yaml.safe_dump(settings))
    return root


def project(root, *overrides):
    """Return the first year's events, and the population."""
    support.build(root, *overrides, only_data=True)
    results = root / "results/main"
    support.assert_books_balance(results)
    events = pd.read_parquet(results / "events.parquet")
    return events.iloc[0], pd.read_parquet(results / "population.parquet")


def married(population, year):
    return population.query("marital_status == 'married' and year == @year")["persons"].sum()


@pytest.mark.parametrize("method", ["geometric_mean", "rectangular"])
def test_the_first_year_repeats_the_observed_numbers(town, method):
    events, _ = project(town, f"marriage.method={method}", "migration.net=0")
    # The rates are derived on the base population, which the year itself changes a little.
    assert events["marriages"] == pytest.approx(np.sum(MARRIAGES), rel=0.02)
    assert events["divorces"] == pytest.approx(np.sum(DIVORCES), rel=0.02)


def test_a_table_of_rectangular_rates_serves_both_methods(town):
    write_grid(town, "schoen", "rate_per_1000", MARRIAGES)
    table = ("marriage.observed=null", "marriage.rectangular_rates=raw/main/schoen.csv")
    geometric, _ = project(town, *table, "migration.net=0")
    rectangular, _ = project(town, *table, "migration.net=0", "marriage.method=rectangular")
    assert geometric["marriages"] == pytest.approx(rectangular["marriages"], rel=0.05)


def test_in_the_sequential_step_the_index_is_the_share_of_surviving_couples_that_divorces(town):
    events, population = project(town, *SHARE, "marriage.method=rectangular", "migration.net=0")
    surviving = married(population, 2021) / 2 - events["marriages"] + events["divorces"]
    assert events["divorces"] == pytest.approx(0.02 * surviving)


def test_in_the_simultaneous_step_it_is_a_central_rate(town):
    events, population = project(town, *SHARE, "migration.net=0")
    mid_year = (married(population, 2020) + married(population, 2021)) / 4
    assert events["divorces"] == pytest.approx(0.02 * mid_year, rel=0.03)


def test_divorces_may_be_given_by_one_spouse_and_from_birth(town):
    (town / "raw/main/divorces.csv").write_text("wife_age,divorces\n0-29,80\n30-49,200\n50+,60\n")
    events, _ = project(town, "migration.net=0")
    assert events["divorces"] == pytest.approx(340, rel=0.02)


def test_nobody_marries_below_the_youngest_age(town):
    write_grid(town, "marriages", "marriages", MARRIAGES, ["0-19", *GROUPS[1:]])
    _, population = project(town, "population.youngest_spouse=16")
    ever_married = population.query("marital_status != 'single' and persons > 0")
    assert ever_married["age"].min() == 16


def test_unmarried_migrants_add_no_couples_in_their_first_year(town):
    settings = ("marriage.method=rectangular", "marriage.migrants=unmarried")
    closed = married(project(town, *settings, "migration.net=0")[1], 2021)
    assert married(project(town, *settings)[1], 2021) == pytest.approx(closed)
    assert married(project(town, settings[0])[1], 2021) > closed + 50


def test_the_books_balance_under_extreme_rates_and_emigration(town):
    extreme = ("marriage.scale=100", "divorce.scale=100", "migration.net=-30000")
    sequential = ("marriage.method=rectangular", "marriage.migrants=unmarried")
    events, population = project(town, *SHARE, *extreme, *sequential)
    assert 0.9 < events["divorces"] / (married(population, 2020) / 2) <= 1


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        (["marriage.rates=raw/main/marriages.csv"], "rates and observed are alternatives"),
        (["divorce.observed=null"], "as one of rates, observed"),
        (["divorce.husbands_under=70"], "no effect without method"),
        (["divorce.method=share_of_couples"], "takes the share from index"),
        (["marriage.ultimate_year=2022"], "no effect without ultimate_rate"),
        (["population.youngest_spouse=20"], "values below 20"),
        (
            ["marriage.observed={file: raw/main/marriages.csv, unit: thousands}"],
            "men aged 15-19 marry",
        ),
        (["divorce.observed={file: raw/main/divorces.csv, unit: thousands}"], "345,000 divorces"),
    ],
)
def test_settings_that_cannot_hold_are_refused(town, overrides, message):
    with pytest.raises(InputError, match=message):
        project(town, *overrides)
