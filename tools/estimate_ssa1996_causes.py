"""Estimate the 1995 mix of causes of death and the AIDS death rates behind the ssa1996 study.

Actuarial Study No. 110 prints the reductions by cause, but not the death rates they apply to.
This fits them to its all-cause death rates (Table 8), in all three alternatives at once, and
writes cause_mix.csv and aids_death_rates_<alternative>.csv.

    python tools/estimate_ssa1996_causes.py [OUTPUT_FOLDER]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import nnls

from cohortflow.ages import AgeGroup
from cohortflow.axes import SEXES, Array
from cohortflow.rates.causes import scaled_reductions, yearly_reductions

RAW = Path(__file__).parents[1] / "raw" / "ssa1996"
# The alternatives share their rates by cause in 1993, the last year of data.
COMMON_YEAR, BASE_YEAR, HOLD_UNTIL, ULTIMATE_YEAR = 1993, 1995, 2002, 2014
# The multiples of past falls and of past rises that each alternative starts from.
PACES = {"I": (0.5, 1.0), "II": (1.0, 0.75), "III": (1.5, 0.5)}
AIDS_BELOW_AGE = 70
INFANCY_BELOW_AGE = 15
AIDS_CONSTANT_FROM = 2015
# Causes with like reductions cannot be told apart, so neighbouring ages are asked to agree.
SMOOTHING = 0.25
ROUNDS = 20


def read_inputs() -> tuple[pd.DataFrame, Array, Array]:
    """Return past reductions, rates [alternative, year, sex, age] and what each cause keeps."""
    past = pd.read_csv(RAW / "past_reductions.csv")
    shape = (len(SEXES), past["age"].nunique(), past["cause"].nunique())
    reductions = past["reduction_percent"].to_numpy().reshape(shape) / 100
    rates, remaining = [], []
    for alternative, pace in PACES.items():
        table = death_rates(alternative)
        ultimate = pd.read_csv(RAW / f"ultimate_reductions_{alternative}.csv")
        band = np.searchsorted(first_ages(ultimate), first_ages(past), side="right") - 1
        by_band = ultimate["reduction_percent"].to_numpy().reshape(shape[0], -1, shape[2]) / 100
        steps = np.arange(COMMON_YEAR + 1, table["year"].max() + 1)
        starting = scaled_reductions(reductions, *pace)
        path = yearly_reductions(starting, by_band[:, band], steps, HOLD_UNTIL, ULTIMATE_YEAR)
        remaining.append(np.cumprod(1 - path, axis=0)[np.isin(steps, table["year"])])
        rates.append(table["mx_per_100000"].to_numpy().reshape(-1, *shape[:2]))
    return past, np.stack(rates), np.stack(remaining)


def death_rates(alternative: str) -> pd.DataFrame:
    table = pd.read_csv(RAW / f"death_rates_{alternative}.csv")
    return table[table["year"] >= BASE_YEAR]


def first_ages(table: pd.DataFrame) -> list[int]:
    return [AgeGroup.parse(label).first for label in table["age"].unique()]


def fit(rates: Array, remaining: Array, possible: Array, basis: Array) -> tuple[Array, Array]:
    """Return weights of the causes [sex, age, cause] and of AIDS's `basis` [..., weight].

    They are non-negative and minimise the relative errors of `rates`. A cause's weight is its
    rate in the common year over the all-cause rate of the base year.
    """
    sexes, ages, causes = possible.shape
    by_cause = remaining * rates[:, :1].mean(axis=0)[..., None]
    blocks = np.einsum("ytsac,sr,ab->ytsarbc", by_cause, np.eye(sexes), np.eye(ages))
    design = np.concatenate([blocks.reshape(*rates.shape, -1), basis], axis=-1) / rates[..., None]
    # Infants die of other things than children do, so age 0 is left out of the smoothing.
    neighbours = np.kron(np.eye(sexes), np.diff(np.eye(ages), axis=0)[1:])
    smooth = SMOOTHING * np.kron(neighbours, np.eye(causes))
    matrix = np.vstack(
        [design.reshape(rates.size, -1), np.pad(smooth, [(0, 0), (0, basis.shape[-1])])]
    )
    matrix[:, np.flatnonzero(possible == 0)] = 0
    target = np.concatenate([np.ones(rates.size), np.zeros(len(smooth))])
    weights = nnls(matrix, target, maxiter=10_000)[0]
    return weights[: possible.size].reshape(possible.shape), weights[possible.size :]


def estimate(past: pd.DataFrame, rates: Array, remaining: Array) -> tuple[Array, Array]:
    """Return the shares and the AIDS rates, fitting in turn AIDS's age profile and its level."""
    alternatives, _, sexes, ages = rates.shape
    years = death_rates("II")["year"].unique()
    _, level_of_year = np.unique(np.minimum(years, AIDS_CONSTANT_FROM), return_inverse=True)
    levels = np.kron(np.eye(alternatives), np.eye(level_of_year.max() + 1)[level_of_year])
    levels = levels.reshape(alternatives, len(years), 1, 1, -1)
    affected = np.tile(np.array(first_ages(past)) < AIDS_BELOW_AGE, sexes)
    profiles = np.eye(sexes * ages)[:, affected].reshape(sexes, ages, -1)
    # A first guess that rises with the alternative and falls with time, as the report describes.
    level = levels @ np.outer([0.2, 1, 1.5], np.linspace(1, 0.5, level_of_year.max() + 1)).ravel()
    adult = (
        np.repeat(np.tile(first_ages(past), sexes), past["cause"].nunique()) >= INFANCY_BELOW_AGE
    )
    possible = (~(adult & (past["cause"] == "infancy"))).to_numpy(float).reshape(sexes, ages, -1)
    for _ in range(ROUNDS):
        profile = profiles @ fit(rates, remaining, possible, level[..., None] * profiles)[1]
        weights, by_level = fit(rates, remaining, possible, profile[..., None] * levels)
        level = levels @ by_level
    in_base_year = weights * remaining[:, 0].mean(axis=0)
    return in_base_year / in_base_year.sum(axis=-1, keepdims=True), level * profile


def main(folder: Path) -> None:
    past, rates, remaining = read_inputs()
    shares, aids = estimate(past, rates, remaining)
    mix = past[["sex", "age", "cause"]].assign(share_percent=100 * shares.ravel())
    mix.to_csv(folder / "cause_mix.csv", index=False, float_format="%.1f")
    for alternative, fitted in zip(PACES, aids, strict=True):
        table = death_rates(alternative).assign(mx_per_100000=fitted.ravel())
        path = folder / f"aids_death_rates_{alternative}.csv"
        table[table["year"] <= AIDS_CONSTANT_FROM].to_csv(path, index=False, float_format="%.1f")
    fitted = (rates - aids)[:, :1] * (shares * remaining / remaining[:, :1]).sum(-1) + aids
    worst = np.abs(fitted / rates - 1).max(axis=(0, 1, 2))
    for age, error in zip(past["age"].unique(), worst, strict=True):
        print(f"{age:>6}  worst error {error:.2%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else RAW)
