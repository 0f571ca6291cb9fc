"""A year's marriages from Schoen's rectangular rates."""

from cohortflow.axes import FEMALE, MALE, Array
from cohortflow.projection.couples import within
from cohortflow.rates.rectangular import exposure


def rectangular_marriages(rates: Array, unmarried: Array) -> Array:
    """Return marriages [..., husband, wife] among the unmarried [..., sex, age].

    Schoen's formula can marry more people than there are when rates are high and one sex is
    scarce. Marriages at such an age are cut in proportion until they fit.
    """
    men, women = unmarried[..., MALE, :], unmarried[..., FEMALE, :]
    return within(rates * exposure(rates, men, women), unmarried)
