"""Schoen's rectangular marriage rates, derived from observed marriages."""

import numpy as np

from cohortflow.axes import Array
from cohortflow.projection.rectangular import exposure

_ROUNDS = 1000
_TOLERANCE = 1e-12


def rectangular_rates(marriages: Array, men: Array, women: Array) -> Array:
    """Return the rates under which the unmarried [..., age] make the observed marriages.

    Grids are [..., husband_age, wife_age]. The fixed-point iteration starts from the mean of the
    men's and the women's observed rates (Social Security Administration, Actuarial Study No. 84).
    Raises ValueError if more people of some age marry than were unmarried.
    """
    for sex, marrying, unmarried in (
        ("men", marriages.sum(axis=-1), men),
        ("women", marriages.sum(axis=-2), women),
    ):
        if (too_many := np.argwhere(marrying > unmarried * (1 + _TOLERANCE))).size:
            raise ValueError(f"more {sex} aged {too_many[0, -1]} marry than are unmarried")

    def per(exposed: Array) -> Array:
        return marriages / np.where(exposed > 0, exposed, np.inf)

    rates = (per(men[..., :, None]) + per(women[..., None, :])) / 2
    for _ in range(_ROUNDS):
        previous, rates = rates, per(exposure(rates, men, women))
        if np.allclose(rates, previous, rtol=_TOLERANCE, atol=0):
            return rates
    raise ValueError("no rectangular rates reproduce these marriages")
