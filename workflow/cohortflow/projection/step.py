"""One cohort-component step for the totals by sex and age: survive, migrate, give birth.

Stocks are [..., sex, age]. Age groups are one step wide and the last is open. Any leading axes
(area, group, sample path) broadcast. See Preston, Heuveline and Guillot (2001), chapter 6.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from cohortflow.arithmetic import one_step_older
from cohortflow.axes import FEMALE, Array


@dataclass(frozen=True)
class Conventions:
    """The choices on which cohort-component models differ."""

    step_years: int = 1
    # The women to whom birth rates apply: those at the step's start, or the mean of start and end.
    mothers: Literal["mean", "start"] = "mean"
    # Whether migrants counted at the step's end were there in time to give birth.
    migrants_give_birth: bool = True


class StepRates(NamedTuple):
    """What drives one step."""

    survival: Array  # [..., sex, age at start]: the share alive at the end
    newborn_survival: Array  # [..., sex]
    birth_rate: Array  # [..., age]: births per woman per year
    sex_shares: Array  # [..., sex]: of births
    early_migrants: Array | None = None  # [..., sex, age at start]: exposed to death
    late_migrants: Array | None = None  # [..., sex, age at end]: not exposed
    birth_factor: Array | None = None  # [...]: multiplies births
    death_factor: Array | None = None  # [...]: multiplies deaths


class Step(NamedTuple):
    """The stock at the end of a step, and the flows that led to it."""

    persons: Array  # [..., sex, age]
    births: Array  # [..., sex]
    deaths: Array  # [..., sex, age at end]
    net_migration: Array  # [..., sex, age at end]
    capped: Array  # [..., sex, age at end]: emigrants asked for who were not there
    expected_births: Array  # [..., mother's age at start]: before any factor


def possible_migrants(wanted: Array | None, present: Array) -> tuple[Array, Array]:
    """Return net migrants, with no more leaving than are present, and the shortfall."""
    if wanted is None:
        return np.zeros_like(present), np.zeros_like(present)
    migrants = np.maximum(wanted, -present)
    return migrants, migrants - wanted


def adjusted_survival(rates: StepRates) -> tuple[Array, Array]:
    """Return the survival of the living and of births, with deaths times their factor."""
    if rates.death_factor is None:
        return rates.survival, rates.newborn_survival
    factor = rates.death_factor[..., None]
    return (
        np.maximum(1 - (1 - rates.survival) * factor[..., None], 0.0),
        np.maximum(1 - (1 - rates.newborn_survival) * factor, 0.0),
    )


def advance(persons: Array, rates: StepRates, conventions: Conventions) -> Step:
    """Project a population over one step."""
    early, early_capped = possible_migrants(rates.early_migrants, persons)
    exposed = persons + early
    survival, newborn_survival = adjusted_survival(rates)
    survivors = exposed * survival
    deaths = one_step_older(exposed - survivors)
    closed = one_step_older(survivors)

    women = exposed[..., FEMALE, :]
    if conventions.mothers == "mean":
        at_end = closed
        if conventions.migrants_give_birth and rates.late_migrants is not None:
            at_end = np.maximum(closed + rates.late_migrants, 0.0)
        women = (women + at_end[..., FEMALE, :]) / 2
    expected_births = conventions.step_years * rates.birth_rate * women
    born = expected_births.sum(axis=-1)
    if rates.birth_factor is not None:
        born = born * rates.birth_factor
    births = born[..., None] * rates.sex_shares
    closed[..., 0] = births * newborn_survival
    deaths[..., 0] = births - closed[..., 0]

    late, late_capped = possible_migrants(rates.late_migrants, closed)
    return Step(
        persons=closed + late,
        births=births,
        deaths=deaths,
        net_migration=one_step_older(early) + late,
        capped=one_step_older(early_capped) + late_capped,
        expected_births=expected_births,
    )
