"""The transcription of NYMTC Technical Memorandum 8.2 agrees with its own totals and identities."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

RAW = Path(__file__).parents[2] / "raw/nymtc1999"
TOTALS = Path(__file__).parent / "totals/nymtc1999"
# The worksheet rounds each of its 18 age groups, and sums before rounding.
ROUNDING = 4


@pytest.mark.parametrize("measure", ["population", "labour_migration"])
def test_inputs_add_up_to_the_printed_totals(measure):
    cells = pd.read_csv(RAW / f"{measure}.csv", dtype={"year": str})
    sums = cells.groupby([cells.year.str[:4].astype(int), "sex"])[cells.columns[-1]].sum()
    printed = pd.read_csv(TOTALS / "worksheet.csv").query("measure == @measure")
    printed = printed.sort_values(["year", "sex"])
    assert_allclose(printed.persons, sums, atol=ROUNDING)


def test_worksheet_columns_add_up():
    cells = pd.read_csv(RAW / "printed/figure_4.csv").dropna(subset="sex")
    keys = ["measure", "year", "sex"]
    sums = cells.dropna(subset="age").groupby(keys).value.sum()
    totals = cells[cells.age.isna()].set_index(keys).value
    assert (sums - totals[sums.index]).abs().max() <= ROUNDING


def test_birth_rates_add_up_to_total_fertility():
    rates = pd.read_csv(RAW / "birth_rates.csv").groupby(["year", "group"]).asfr_per_1000.sum()
    printed = pd.read_csv(TOTALS / "total_fertility.csv", index_col=["year", "group"])
    assert_allclose(5 * rates[printed.index], printed.tfr_per_1000, atol=5 * 8 * 0.005)


def test_life_tables_obey_their_identities():
    values = pd.read_csv(RAW / "life_tables.csv").value.to_numpy()
    qx, lx, dx, years_lived, years_left, ex = np.moveaxis(values.reshape(30, 101, 6), -1, 0)
    assert_allclose(-np.diff(lx), dx[:, :-1], atol=1)
    assert_allclose(qx * lx, dx, atol=1.2)
    assert_allclose(-np.diff(years_left), years_lived[:, :-1], atol=1)
    assert_allclose(years_left / lx, ex, atol=0.0075)


def test_reported_births_add_up():
    births = pd.read_csv(RAW / "history/table_6.csv").set_index(["year", "area"])
    parts = births[births.group != "All"].groupby(["year", "area"]).value.sum()
    assert_allclose(births[births.group == "All"].value[parts.index], parts, atol=1)
