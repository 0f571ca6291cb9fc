"""Control totals: scaling the parts of a population so that they add up to a given whole."""

import numpy as np

from cohortflow.arithmetic import ratio, single_axes
from cohortflow.axes import Array


def scale_to_total(parts: Array, total: Array, fallback: Array | None = None) -> Array:
    """Scale parts pro rata to a total, which has length 1 on each axis that it sums over.

    Parts that are all zero have no proportions. Their total is shared as `fallback` is, and
    evenly if that is zero or absent too.
    """
    summed = single_axes(total)
    weights = parts
    for spare in (fallback, np.ones(())):
        empty = weights.sum(axis=summed, keepdims=True) == 0
        if spare is not None and empty.any():
            weights = np.where(empty, spare, weights)
    return weights * ratio(total, weights.sum(axis=summed, keepdims=True))


def control(population: Array, total: Array) -> Array:
    """Scale a population [..., sex, age] to a parent's total, or its totals by sex and age.

    An age that the parent has and all its parts lack is shared by the parts' sizes, so that an
    empty area stays empty.
    """
    return scale_to_total(population, total, population.sum(axis=(-2, -1), keepdims=True))
