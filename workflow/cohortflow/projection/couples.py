"""The parts of a step for marital status and couples.

This layer shares out the totals by sex and age, and never changes them. `unmarried` is
[..., status, sex, age] for the single, widowed and divorced; `couples` is [..., husband, wife].
The married are the margins of `couples`, so married men and women cannot differ in number.
"""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import one_step_older, ratio
from cohortflow.axes import DIVORCED, FEMALE, MALE, MARRIED, SINGLE, WIDOWED, Array

UNMARRIED = [SINGLE, WIDOWED, DIVORCED]
# Positions on the status axis of `unmarried`.
NEVER_MARRIED, WIDOWS, DIVORCEES = range(3)
ROUNDING = 1e-13


class MaritalState(NamedTuple):
    """A population by marital status."""

    unmarried: Array
    couples: Array

    def by_status(self) -> Array:
        """Return persons as [..., status, sex, age], with all four statuses."""
        return np.insert(self.unmarried, MARRIED, spouses(self.couples), axis=-3)

    def one_step_older(self) -> "MaritalState":
        couples = one_step_older(one_step_older(self.couples, -1), -2)
        return MaritalState(one_step_older(self.unmarried), couples)


def spouses(grid: Array) -> Array:
    """Return the people in a grid of pairs, as [..., sex, age]."""
    return np.stack([grid.sum(axis=-1), grid.sum(axis=-2)], axis=-2)


def husbands(by_sex: Array) -> Array:
    """Return the men's part of [..., sex, age], shaped to multiply a grid."""
    return by_sex[..., MALE, :, None]


def wives(by_sex: Array) -> Array:
    """Return the women's part of [..., sex, age], shaped to multiply a grid."""
    return by_sex[..., FEMALE, None, :]


def remainder(whole: Array, part: Array) -> Array:
    """Return whole - part, or 0 where no more than rounding error is left.

    Such dust would pass for people: it would set the migrants' mix, and its root would marry.
    """
    left = whole - part
    return np.where(left > ROUNDING * whole, left, 0.0)


def within(grid: Array, available: Array) -> Array:
    """Thin a grid of pairs so that it takes no more people than are available."""
    wanted = spouses(grid)
    if (wanted <= available).all():
        return grid
    room = np.minimum(ratio(available, wanted, 1.0), 1.0)
    return grid * np.minimum(husbands(room), wives(room))


def staying_shares(stock: Array, leaving: Array, risk: Array) -> Array:
    """Return the share of each status that stays when `leaving` [..., sex, age] people go.

    They go in proportion to stock times relative risk. What one status cannot give, the others do.
    """
    chance = risk * ratio(leaving, (stock * risk).sum(axis=-3))[..., None, :, :]
    staying = np.maximum(1.0 - chance, 0.0)
    left = remainder(stock.sum(axis=-3), leaving)
    return staying * ratio(left, (stock * staying).sum(axis=-3))[..., None, :, :]


def survive(state: MaritalState, survival: Array, risk: Array) -> tuple[MaritalState, Array]:
    """Return the survivors and the newly widowed [..., sex, age]. Spouses die independently."""
    persons = state.by_status()
    staying = staying_shares(persons, persons.sum(axis=-3) * (1.0 - survival), risk)
    married = np.minimum(staying[..., MARRIED, :, :], 1.0)
    couples = state.couples * husbands(married) * wives(married)
    widowed = remainder(persons[..., MARRIED, :, :] * married, spouses(couples))
    unmarried = state.unmarried * staying[..., UNMARRIED, :, :]
    unmarried[..., WIDOWS, :, :] += widowed
    return MaritalState(unmarried, couples), widowed


def match_totals(state: MaritalState, totals: Array, married_move: bool = True) -> MaritalState:
    """Add the newborn and the net migrants, who take the marital mix of their sex and age.

    Married migrants move in pairs, at the mean of the husband's and the wife's migration rates.
    Without `married_move`, couples leave only when no unmarried people are left to go.
    Where nobody unmarried is there to give a mix, the newcomers are single.
    """
    unmarried, couples = state.unmarried.sum(axis=-3), state.couples
    if married_move:
        growth = ratio(totals, unmarried + spouses(couples), 1.0)
        couples = couples * ((husbands(growth) + wives(growth)) / 2)
    couples = within(couples, totals)
    mix = ratio(state.unmarried, unmarried[..., None, :, :])
    mix[..., NEVER_MARRIED, :, :] += unmarried == 0
    rest = remainder(totals, spouses(couples))
    return MaritalState(mix * rest[..., None, :, :], couples)


def marry(state: MaritalState, marriages: Array, propensity: Array) -> MaritalState:
    """Move people into couples, from each status by its relative propensity to marry."""
    staying = staying_shares(state.unmarried, spouses(marriages), propensity)
    return MaritalState(state.unmarried * staying, state.couples + marriages)


def divorce(state: MaritalState, divorces: Array) -> MaritalState:
    """Turn couples into divorced people."""
    unmarried = state.unmarried.copy()
    unmarried[..., DIVORCEES, :, :] += spouses(divorces)
    return MaritalState(unmarried, state.couples - divorces)
