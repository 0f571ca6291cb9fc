"""Marriages and divorces from central rates, with the geometric mean as two-sex exposure.

    marriages(h, w) = rate(h, w) * sqrt(unmarried men(h) * unmarried women(w))
    divorces(h, w)  = rate(h, w) * couples(h, w)

Both exposures are at mid-step, so each depends on both results. See Bell and Kumar (1996),
Actuarial Study No. 110, section IV.
"""

import numpy as np

from cohortflow.axes import Array
from cohortflow.projection.couples import MaritalState, husbands, spouses, within, wives

# Each round cuts the error about tenfold. A fixed count keeps a result independent of its batch.
ROUNDS = 5


def marriages_and_divorces(
    start: MaritalState, end: MaritalState, marriage_rate: Array, divorce_rate: Array
) -> tuple[Array, Array]:
    """Return the grids of a step's marriages and divorces.

    `end` is the state that the step would reach with neither; `start` is indexed by the same
    cohorts. Rates are per step.
    """
    available = end.unmarried.sum(axis=-3)
    unmarried = (start.unmarried.sum(axis=-3) + available) / 2
    # D = d * (C + M/2 - D/2), solved for D.
    divorcing = divorce_rate / (1 + divorce_rate / 2)
    old_divorces = divorcing * (start.couples + end.couples) / 2
    unmarried = unmarried + spouses(old_divorces) / 2
    lasting_rate = marriage_rate * (1 - divorcing / 2)

    root = np.sqrt(unmarried)
    for _ in range(ROUNDS):
        # With u = root**2 and the other sex held, u = unmarried - root * pull / 2 is a quadratic.
        pull = np.stack(
            [
                np.einsum("...hw,...w->...h", lasting_rate, root[..., 1, :]),
                np.einsum("...hw,...h->...w", lasting_rate, root[..., 0, :]),
            ],
            axis=-2,
        )
        root = np.sqrt(unmarried + (pull / 4) ** 2) - pull / 4

    marriages = within(marriage_rate * husbands(root) * wives(root), available)
    divorces = np.minimum(old_divorces + divorcing * marriages / 2, end.couples + marriages)
    return marriages, divorces
