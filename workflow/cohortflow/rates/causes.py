"""Death rates projected by yearly reductions that differ by cause of death.

The method is that of Bell and Kumar (1996), Actuarial Study No. 110, section III.B. Each cause
falls at its own pace, so the causes that fall slowest come to dominate and the fall in the
all-cause rate slows. A reduction is a fraction of the year before's rate; a negative one is a rise.
"""

import numpy as np

from cohortflow.axes import Array, Integers


def scaled_reductions(reductions: Array, falls: float, rises: float) -> Array:
    """Multiply the reductions that are falls by one factor, and those that are rises by another."""
    return reductions * np.where(reductions > 0, falls, rises)


def yearly_reductions(
    starting: Array, ultimate: Array, years: Integers, hold_until: int, ultimate_year: int
) -> Array:
    """Return the reduction that leads into each of `years`, as [..., year, sex, age, cause].

    `starting` holds through `hold_until`, then moves in a straight line to `ultimate`, which
    holds from `ultimate_year`. Both are [..., sex, age, cause].
    """
    progress = np.clip((years - hold_until) / max(ultimate_year - hold_until, 1), 0.0, 1.0)
    progress = np.where(years >= ultimate_year, 1.0, progress)[:, None, None, None]
    return (1 - progress) * np.expand_dims(starting, -4) + progress * np.expand_dims(ultimate, -4)


def reduced_death_rates(base: Array, mix: Array, reductions: Array) -> Array:
    """Return m(t) = m(0) * sum over causes of share * product over years to t of (1 - r).

    base: all-cause rates [..., sex, age] in the year before the first reduction.
    mix: that year's deaths by cause [..., sex, age, cause], in any unit; only shares matter.
    reductions: [..., year, sex, age, cause], for consecutive years.
    The result is [..., year, sex, age], for the years of `reductions`.
    """
    shares = mix / mix.sum(axis=-1, keepdims=True)
    remaining = np.cumprod(1 - reductions, axis=-4)
    return np.expand_dims(base, -3) * (np.expand_dims(shares, -4) * remaining).sum(axis=-1)
