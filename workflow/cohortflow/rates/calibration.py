"""Tuning borrowed rates to a place's own history.

Arrays of people are [..., sex, age], with age groups one step wide. The methods are the ratio of
registered to expected events (indirect standardisation) and the forward survival estimate of net
migration (United Nations, 1970, Manual VI: Methods of Measuring Internal Migration).
"""

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array


def adjustment_factor(registered: Array, expected: Array) -> Array:
    """Return registered over expected events, each summed over periods: [period, ...] -> [...].

    Where no event was expected the history says nothing about the rates, so the factor is 1.
    """
    return ratio(registered.sum(axis=0), expected.sum(axis=0), otherwise=1.0)


def scale_deaths(expected: Array, at_risk: Array, total: Array) -> Array:
    """Scale deaths [..., sex, age] to a total [...], taking no more from a cohort than it holds.

    What a cohort cannot give is shared among the others, so the total is met wherever the cohorts
    with any expected deaths are large enough.
    """
    spent = np.zeros(expected.shape, dtype=bool)
    while True:
        free = np.where(spent, 0.0, expected)
        remaining = total - np.where(spent, at_risk, 0.0).sum(axis=(-2, -1))
        factor = ratio(remaining, free.sum(axis=(-2, -1)))
        deaths = np.where(spent, at_risk, free * factor[..., None, None])
        if not (excess := deaths > at_risk).any():
            return deaths
        spent = spent | excess


def residual_migration(closed: Array, observed: Array) -> Array:
    """Return the net migrants that turn a step's survivors into the next observed population."""
    return observed - closed


def migration_rate(migrants: Array, closed: Array) -> Array:
    """Return net migrants per survivor, both by age at the end of the step.

    A cohort with no survivors has no rate to carry forward, and gets 0.
    """
    return ratio(migrants, closed)
