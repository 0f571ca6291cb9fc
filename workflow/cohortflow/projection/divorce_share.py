"""Divorces as a share of all couples, with a fixed distribution by the wife's age.

See Wilkin (1980), Actuarial Study No. 84, section C.
"""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array


class DivorceAges(NamedTuple):
    """Who divorces, by ages at the step's end."""

    shares: Array  # [wife]: of all divorces
    husbands_under: int | None  # the total is a share of only these couples


def divorcing_shares(couples: Array, share: Array, ages: DivorceAges) -> Array:
    """Return the share of each cell of `couples` that divorces, when `share` [...] of all do.

    Wives of one age divorce whatever their husbands' ages. Where an age has too few wives for its
    part, the other couples make up the total.
    """
    total = share * couples[..., : ages.husbands_under, :].sum(axis=(-2, -1))
    wives = couples.sum(axis=-2)
    wanted = total[..., None] * ages.shares
    staying = np.maximum(wives - wanted, 0.0)
    shortfall = np.maximum(wanted - wives, 0.0).sum(axis=-1, keepdims=True)
    further = np.minimum(ratio(shortfall, staying.sum(axis=-1, keepdims=True)), 1.0)
    return ratio(wives - (1.0 - further) * staying, wives)[..., None, :]
