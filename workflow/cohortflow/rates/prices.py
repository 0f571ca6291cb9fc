"""The price of a service, from spending and use per person. Arrays end in [sex, age]."""

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array, Integers


def unit_prices(
    spending_per_person: Array, use_per_person: Array, population: Array, groups: Integers
) -> Array:
    """Return the price of one unit of use: each group's spending over its use.

    population: the one in which spending per person was measured.
    groups: [sex, age], numbering from 0 the groups for which spending is known.

    Times a later year's use, the prices give spending that follows use and not the head count:
    it rises when a group's members grow older, even if their number stays the same (Rice and
    others 1983). A group with spending and no use has no price, and gets NaN.
    """
    members = (groups[..., None] == np.arange(groups.max() + 1)).astype(float)
    # The trace weights ages equally in a group where nobody lives.
    weights = population + 1e-12
    spending = np.tensordot(spending_per_person * weights, members, axes=2)
    use = np.tensordot(use_per_person * weights, members, axes=2)
    return np.where(spending_per_person > 0, ratio(spending, use, np.nan)[..., groups], 0.0)
