"""Rectangular marriage rates: the rates of a population with equal numbers at every age.

Schoen, "A two-sex nuptiality-mortality life table", Demography 14(3), 1977, as set out in
Wilkin (1980), Actuarial Study No. 84. Grids are [..., husband_age, wife_age].
"""

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array

_ROUNDS = 1000
_TOLERANCE = 1e-12


def exposure(rates: Array, men: Array, women: Array) -> Array:
    """Return the number that each rate multiplies, given the unmarried [..., age].

    That is M(i) F(j) over the mean number of the unmarried who compete for either partner, each
    weighted by their rate. It is zero where nobody can marry either.
    """
    weights = rates.sum(axis=-2)[..., None, :] + rates.sum(axis=-1)[..., :, None]
    men, women = men[..., :, None], women[..., None, :]
    return ratio(men * women * weights, men.mT @ rates + rates @ women.mT)


def rectangular_rates(marriages: Array, men: Array, women: Array) -> Array:
    """Return the rates under which the unmarried [..., age] make the observed marriages.

    The fixed-point iteration starts from the mean of the men's and the women's observed rates.
    Marriages at an age with nobody unmarried are left out.
    """
    rates = (ratio(marriages, men[..., :, None]) + ratio(marriages, women[..., None, :])) / 2
    for _ in range(_ROUNDS):
        previous, rates = rates, ratio(marriages, exposure(rates, men, women))
        if np.allclose(rates, previous, rtol=_TOLERANCE, atol=0):
            return rates
    raise ArithmeticError("no rectangular rates reproduce these marriages")
