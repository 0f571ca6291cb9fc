"""What the 1964 study estimates, and its cohort method lent to another study."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow import store
from cohortflow.rates.life_table import life_table
from cohortflow.rates.survival_rates import death_rates_from_survival
from support import assert_books_balance, build, example

RAW = Path(__file__).parents[2] / "raw" / "census1964"


def ratios(name):
    """Return [year, sex, age group]."""
    return pd.read_csv(RAW / f"{name}.csv").survival_ratio.to_numpy().reshape(-1, 2, 18)


def fertility(root, study, scenario, name):
    return store.read(root / f"intermediate/{study}/rates/{scenario}/fertility/{name}.parquet").asfr


@pytest.mark.parametrize(
    ("name", "in_2000"),
    [("survival_ratios", [68.9, 75.4]), ("survival_ratios_rapid", [73.8, 78.7])],
)
def test_survival_ratios_give_the_life_expectancies_of_table_p(name, in_2000):
    table = life_table(death_rates_from_survival(ratios(name), 5, 120))
    assert_allclose(table.ex[..., 0], [[66.6, 73.1], in_2000], rtol=0, atol=0.1)


def test_the_rapid_decline_has_the_age_pattern_of_table_q():
    rates = pd.read_csv(RAW / "history/table_Q.csv").query("measure == 'actuarial_death_rate'")
    high, medium = (
        rates[rates.series == name].value.to_numpy().reshape(17, 2).T for name in ("high", "medium")
    )
    gaps = np.pad(np.log(2 * medium / high - 1), [(0, 0), (1, 1)], mode="edge")
    powers = np.array([[5.706], [3.307]])
    factors = np.exp(powers * (gaps[:, 1:] + gaps[:, :-1]) / 2)
    expected = ratios("survival_ratios")[1] ** factors
    assert_allclose(ratios("survival_ratios_rapid")[1], expected, rtol=0, atol=2e-5)


def test_estimated_births_to_date_agree_with_table_m(tmp_path):
    root = example(tmp_path / "project", "census1964", ["A"])
    build(root, only_data=True)
    rates = fertility(root, "census1964", "A", "cohort_birth_rates")
    # On 1 July 1962 a cohort is halfway through its year of age.
    lived = (1961.5 - rates.cohort - rates.age).clip(0, 1)
    borne = (rates * lived).sum("age").sel(cohort=range(1902, 1947))
    printed = pd.read_csv(RAW / "history/table_M.csv").value / 1000
    assert_allclose(borne.coarsen(cohort=5).mean(), printed, rtol=0, atol=0.04)


def test_the_1996_study_takes_cohort_fertility_by_settings_alone(tmp_path):
    root = example(tmp_path / "project", "ssa1996", ["II"])
    build(
        root,
        "fertility.method=cohort",
        "fertility.cohort.completed={1965: 2.05, 1985: 1.7}",
        "fertility.ultimate_tfr=null",
        "fertility.ultimate_year=null",
        only_data=True,
    )
    assert_books_balance(root / "results/ssa1996")
    total = fertility(root, "ssa1996", "II", "birth_rates").sum("age")
    assert 1.9 < total.sel(year=1994) < 2.05
    assert_allclose(total.sel(year=slice(2040, None)), 1.7)
    completed = fertility(root, "ssa1996", "II", "cohort_birth_rates").sum("age")
    assert_allclose(completed.sel(cohort=[1965, 1975, 1985]), [2.05, 1.875, 1.7])
