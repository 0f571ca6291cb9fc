"""Period life tables and survival ratios from death rates by single age, [..., sex, age].

See Preston, Heuveline and Guillot (2001), chapters 3 and 6.
"""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import FEMALE, MALE, Array

RADIX = 100_000.0


class LifeTable(NamedTuple):
    """Columns by age group; the last group is open."""

    mx: Array
    qx: Array
    lx: Array
    nLx: Array
    ex: Array


def infant_years_lived(infant_rate: Array) -> Array:
    """Return a(0), the years lived by infants who die, from m(0) [..., sex].

    Andreev and Kingkade's (2015) rule, as in the Human Mortality Database's protocol, version 6.
    """
    boys, girls = infant_rate[..., MALE], infant_rate[..., FEMALE]
    return np.stack(
        [
            np.select(
                [boys < 0.0230, boys < 0.08307],
                [0.14929 - 1.99545 * boys, 0.02832 + 3.26021 * boys],
                0.29915,
            ),
            np.select(
                [girls < 0.01724, girls < 0.06891],
                [0.14903 - 2.05527 * girls, 0.04667 + 3.88089 * girls],
                0.31411,
            ),
        ],
        axis=-1,
    )


def death_probabilities(death_rate: Array) -> Array:
    """Return q(x) = m / (1 + (1 - a) m) for single ages from 0.

    Above age 0, a is 1/2. Past a rate of 1 it shrinks as 1/m, which keeps q below 1.
    """
    lived = np.full(death_rate.shape, 0.5)
    lived[..., 0] = infant_years_lived(death_rate[..., 0])
    lived /= np.maximum(death_rate, 1.0)
    return death_rate / (1 + (1 - lived) * death_rate)


def life_table(death_rate: Array) -> LifeTable:
    """Return the complete life table. The last rate is the open group's, and must be above 0."""
    qx = death_probabilities(death_rate)
    qx[..., -1] = 1.0
    lx = np.full(qx.shape, RADIX)
    lx[..., 1:] *= np.cumprod(1 - qx[..., :-1], axis=-1)
    person_years = lx * ratio(qx, death_rate, 1.0)
    remaining = np.cumsum(person_years[..., ::-1], axis=-1)[..., ::-1]
    return LifeTable(death_rate, qx, lx, person_years, ratio(remaining, lx))


def abridge(table: LifeTable, first_ages: list[int]) -> LifeTable:
    """Return a complete table by wider groups, the last of them open."""
    lx = table.lx[..., first_ages]
    deaths = np.add.reduceat(table.lx * table.qx, first_ages, axis=-1)
    person_years = np.add.reduceat(table.nLx, first_ages, axis=-1)
    qx = np.minimum(ratio(deaths, lx, 1.0), 1.0)
    qx[..., -1] = 1.0
    return LifeTable(ratio(deaths, person_years), qx, lx, person_years, table.ex[..., first_ages])


def survival_ratios(person_years: Array, step_years: int) -> tuple[Array, Array]:
    """Return the shares of each age group, and of a step's births, alive at the step's end.

    The open group and the one below it share T(open) / T(open - step).
    """
    survival = np.empty_like(person_years)
    survival[..., :-2] = ratio(person_years[..., 1:-1], person_years[..., :-2])
    survival[..., -2:] = ratio(
        person_years[..., -1:], person_years[..., -2:].sum(-1, keepdims=True)
    )
    return np.minimum(survival, 1.0), person_years[..., 0] / (step_years * RADIX)
