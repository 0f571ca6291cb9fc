"""Estimate the death rates, and their reductions, that Actuarial Study No. 84 does not print.

The rates of 1977 have the age pattern of the national rates of 1976, moved on a year, and the
level of the study's Table 3.

Of later years the study states only its age-adjusted death rates of 2080, and that reductions are
faster at first and reach their ultimate level in 2000. They are taken to start at each age's pace
of 1966-76. Each sex's ultimate reduction is then the one that gives the stated fall by 2080, with
the base population as the standard. No projected population enters.

    python tools/estimate_ssa1980_mortality.py [OUTPUT_FOLDER]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from cohortflow.ages import AgeGroup
from cohortflow.rates.causes import yearly_reductions

RAW = Path(__file__).parents[1] / "raw"
STATED_FALL = {"male": 6.62 / 10.70, "female": 3.31 / 6.13}
BASE_YEAR, ULTIMATE_YEAR, STATED_YEAR = 1977, 2000, 2080


def standard_population() -> "pd.Series[float]":
    """Return both sexes of the base population in the age groups of the death rates."""
    people = pd.read_csv(RAW / "ssa1980/population.csv")
    ages = people["age"].replace(["85-89", "90-94", "95+"], "85+")
    persons = people.groupby(ages)["persons_thousands"].sum().astype(float)
    persons["0"], persons["1-4"] = persons["0-4"] / 5, persons["0-4"] * 4 / 5
    return persons.drop("0-4")


def level(rates: "pd.Series[float]", sex: str) -> float:
    """Return the mean ratio of Table 3 to rates per 100,000, where their log is near a line."""
    table = pd.read_csv(RAW / "ssa1980/death_probabilities.csv")
    table = table[(table["sex"] == sex) & table["age"].between(30, 80)]
    middles = [AgeGroup.parse(label).first + 2.5 for label in rates.index]
    # Table 3 is by age last birthday at the start of the year, so its mean age at risk is x + 1.
    borrowed = np.interp(table["age"] + 1, middles, np.log(rates / 1e5))
    return np.exp(np.mean(np.log(-np.log1p(-table["qx"])) - borrowed))


def ultimate_reduction(
    deaths: "pd.Series[float]", starting: "pd.Series[float]", fall: float
) -> float:
    """Return the reduction under which the standard's deaths by age fall as stated."""
    years = np.arange(BASE_YEAR + 1, STATED_YEAR + 1)
    first = np.array(starting, dtype=np.float64).reshape(1, -1, 1)

    def miss(ultimate: float) -> float:
        last = np.full_like(first, ultimate)
        reductions = yearly_reductions(first, last, years, BASE_YEAR, ULTIMATE_YEAR)
        remaining = (1 - reductions).prod(axis=0).ravel()
        return np.average(remaining, weights=deaths[starting.index]) - fall

    return brentq(miss, 0, 0.02)


def main(folder: Path) -> None:
    table = pd.read_csv(RAW / "nchs1983/death_rates.csv", index_col=["year", "sex", "age"])
    early, late = (table["mx_per_100000"].xs(year) for year in (1966, 1976))
    starting = 1 - (late / early) ** (1 / 10)
    rates = late * (1 - starting)
    rates = rates.mul(pd.Series({sex: level(rates[sex], sex) for sex in STATED_FALL}), level="sex")
    rates.round(1).rename("mx_per_100000").to_csv(folder / "death_rates.csv", lineterminator="\n")
    standard = standard_population()
    ultimate = pd.Series(
        {
            sex: ultimate_reduction(rates[sex] * standard, starting[sex], fall)
            for sex, fall in STATED_FALL.items()
        }
    ).rename_axis("sex")
    for name, reductions in (("starting", starting), ("ultimate", ultimate)):
        percent = (100 * reductions).round(3).rename("reduction_percent")
        percent.to_csv(folder / f"{name}_reductions.csv", lineterminator="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else RAW / "ssa1980")
