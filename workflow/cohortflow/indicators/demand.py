"""Demand: rates by age and sex times a population, and the spending that follows it.

Every array ends in [sex, age], on single ages, and leading axes broadcast.
"""

import numpy as np

from cohortflow.axes import Array, Integers


def demand(rates: Array, population: Array) -> Array:
    """Return the cases, visits or amounts that a population gives at fixed rates per person."""
    return rates * population


def unit_prices(
    spending_per_person: Array, use_per_person: Array, population: Array, groups: Integers
) -> Array:
    """Return the price of one unit of use: each group's spending over its use.

    population: the one in which spending per person was measured.
    groups: [sex, age], numbering from 0 the groups for which spending is known.

    Times a later year's use, the prices give spending that follows use and not the head count:
    it rises when a group's members grow older, even if their number stays the same. A group
    with spending and no use has no price, and gets NaN.
    """
    members = (groups[..., None] == np.arange(groups.max() + 1)).astype(float)
    spending = np.tensordot(demand(spending_per_person, population), members, axes=2)
    use = np.tensordot(demand(use_per_person, population), members, axes=2)
    prices = np.divide(spending, use, out=np.full(use.shape, np.nan), where=use > 0)
    return np.where(spending_per_person > 0, prices[..., groups], 0.0)
