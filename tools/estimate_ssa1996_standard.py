"""Estimate the 1980 census population with which the ssa1996 study adjusts its death rates.

Actuarial Study No. 110 does not print it. This starts from the base population of Actuarial Study
No. 84 and changes it as little as possible so that the death rates of 1990 give the
adjusted rates printed for that year. No projected result is used.

With those weights it also estimates the death rates of 1994, which the report gives only as an
adjusted rate for each sex. It writes standard_population.csv and death_rates_1994.csv.

    python tools/estimate_ssa1996_standard.py [OUTPUT_FOLDER]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

from cohortflow.axes import SEXES, Array

RAW = Path(__file__).parents[1] / "raw" / "ssa1996"
YEAR = 1990
# How far off an adjusted rate (per 100,000) and a first-guess count (as a fraction) may be.
RATE_ERROR, COUNT_ERROR = 0.3, 0.05


def first_guess() -> Array:
    """Return persons [sex, age] in the groups 0, 1-4, 5-9, ..., 90-94, the last with all older."""
    base = pd.read_csv(RAW.parent / "ssa1980" / "population.csv")
    groups = base.groupby(["sex", "age"], sort=False)["persons_thousands"].sum()
    persons = 1000.0 * groups.to_numpy().reshape(len(SEXES), -1)
    last = persons[:, -2:].sum(axis=1, keepdims=True)
    return np.hstack([persons[:, :1] * [0.2, 0.8], persons[:, 1:-2], last])


def conditions(rates: pd.DataFrame) -> Array:
    """Return a row [sex, age] per printed rate, whose product with the true weights is zero."""
    adjusted = pd.concat([pd.read_csv(RAW / "history" / f"table_{n}.csv") for n in (5, 6)])
    rows = []
    for cell in adjusted[adjusted["year"].isin(rates["year"])].itertuples():
        by_sex = rates[rates["year"] == cell.year]["value"].to_numpy().reshape(len(SEXES), -1)
        # One sex's rate is weighted by the people of both sexes.
        applied = by_sex[[SEXES.index(cell.sex)] * len(SEXES)] if cell.sex in SEXES else by_sex
        rows.append((applied - cell.value).ravel())
    return np.array(rows)


def rates_of_1994(weights: Array) -> Array:
    """Interpolate [sex, age] between 1990 and 1995, then scale each sex to its adjusted rate."""
    table = pd.read_csv(RAW / "death_rates_II.csv").set_index("year")["mx_per_100000"]
    rates = table[1990].to_numpy() ** 0.2 * table[1995].to_numpy() ** 0.8
    rates = rates.reshape(len(SEXES), -1)
    adjusted = pd.read_csv(RAW / "history" / "table_5.csv").set_index("year")["value"][1994]
    return rates * (adjusted.to_numpy() / np.average(rates, axis=1, weights=weights))[:, None]


def main(folder: Path) -> None:
    rates = pd.read_csv(RAW / "history" / "table_8.csv")
    rates = rates[rates["year"] == YEAR]
    guess = first_guess().ravel()
    misfit = conditions(rates) * guess / guess.sum() / RATE_ERROR
    matrix = np.vstack([misfit, np.eye(guess.size) / COUNT_ERROR])
    target = np.concatenate([np.zeros(len(misfit)), np.ones(guess.size) / COUNT_ERROR])
    persons = guess * np.linalg.lstsq(matrix, target)[0]
    table = rates[["sex", "age"]].drop_duplicates().assign(persons=persons.round(-3).astype(int))
    table.to_csv(folder / "standard_population.csv", index=False)
    estimated = rates_of_1994(persons.reshape(len(SEXES), -1).sum(axis=0))
    table = rates[["year", "sex", "age"]].assign(year=1994, mx_per_100000=estimated.ravel())
    table.to_csv(folder / "death_rates_1994.csv", index=False, float_format="%.1f")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else RAW)
