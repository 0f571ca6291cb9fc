"""Death rates carried forward from two dates."""

import numpy as np

from cohortflow.axes import Array


def yearly_reduction(earlier: Array, later: Array, years_between: float) -> Array:
    """Return the steady fraction by which each rate fell a year; negative where it rose.

    A rate that is zero at either date has no pace, and is given none.
    """
    known = (earlier > 0) & (later > 0)
    ratio = np.divide(later, earlier, out=np.ones(known.shape), where=known)
    return 1 - ratio ** (1 / years_between)


def extrapolate(rates: Array, reduction: Array, years_ahead: Array) -> Array:
    """Return rates [year, ...] that fall by the same fraction each year: m(t) = m (1 - r)^t."""
    return rates * (1 - reduction) ** years_ahead.reshape(-1, *[1] * rates.ndim)
