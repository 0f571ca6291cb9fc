"""Marriages from rectangular rates: the rates of a population with equal numbers at every age.

Schoen, "A two-sex nuptiality-mortality life table", Demography 14(3), 1977, as set out in
Social Security Administration Actuarial Study No. 84. Grids are [..., husband_age, wife_age].
"""

import numpy as np

from cohortflow.axes import Array


def exposure(rates: Array, men: Array, women: Array) -> Array:
    """Return the number that each rate multiplies, given the unmarried [..., age].

    That is M(i) F(j) over the mean number of the unmarried who compete for either partner, each
    weighted by their rate. It is zero where nobody can marry either.
    """
    weights = rates.sum(axis=-2)[..., None, :] + rates.sum(axis=-1)[..., :, None]
    men, women = men[..., :, None], women[..., None, :]
    rivals = men.mT @ rates + rates @ women.mT
    return men * women * weights / np.where(rivals > 0, rivals, np.inf)


def rectangular_marriages(rates: Array, men: Array, women: Array) -> Array:
    """Return a year's marriages among the unmarried men and women [..., age].

    Schoen's formula can marry more people than there are when rates are high and one sex is
    scarce. Marriages at such an age are cut in proportion until they fit.
    """
    marriages = rates * exposure(rates, men, women)
    grooms = _share_available(men, marriages.sum(axis=-1))
    brides = _share_available(women, marriages.sum(axis=-2))
    return marriages * np.minimum(grooms[..., :, None], brides[..., None, :])


def _share_available(unmarried: Array, marrying: Array) -> Array:
    return np.divide(unmarried, marrying, out=np.ones_like(marrying), where=marrying > unmarried)
