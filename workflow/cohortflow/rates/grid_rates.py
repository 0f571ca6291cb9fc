"""Marriage and divorce rates by single ages, from a table by age groups of husband and wife.

`rows` and `columns` are the edges of the husbands' and the wives' groups, and results cover the
ages between them. Regrouped on the base population, the results give the table back.
"""

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import FEMALE, MALE, MARRIED, SINGLE, Array, Integers
from cohortflow.rates.splitting import split_grid, sum_groups

# Candidate yearly slopes of log marriage rates, beyond the smooth split's, in the youngest group.
_TILTS = np.linspace(1.5, 0.0, 151)


def spread_marriage_rates(cells: Array, rows: Integers, columns: Integers, base: Array) -> Array:
    """Return geometric-mean marriage rates, given the `base` population [status, sex, age].

    A cell's rate is its marriages over sqrt(unmarried men * unmarried women) of its two groups.
    The shape within cells is that of an even population, so it carries no cohort's size.
    """
    men, women = base[:, MALE, rows[0] : rows[-1]], base[:, FEMALE, columns[0] : columns[-1]]
    grooms, brides = (np.delete(sex, MARRIED, axis=0).sum(axis=0) for sex in (men, women))
    exposure = np.sqrt(np.outer(grooms, brides))
    wanted = cells * np.sqrt(np.outer(sum_groups(grooms, rows), sum_groups(brides, columns)))
    shape = split_grid(cells * np.sqrt(np.outer(np.diff(rows), np.diff(columns))), rows, columns)
    marriages = _giving(wanted, shape, exposure, rows, columns) * exposure
    onset = np.outer(
        _onset(marriages.sum(axis=1), men, rows[1] - rows[0]),
        _onset(marriages.sum(axis=0), women, columns[1] - columns[0]),
    )
    return _giving(wanted, shape * onset, exposure, rows, columns)


def _onset(marriages: Array, persons: Array, width: int) -> Array:
    """Return factors by age that steepen the rise of marriage within the youngest group.

    Marriage sets in too sharply for any smooth split, which would marry people off years early.
    The rise is made as steep as it takes for the group's marriages to leave as many ever married
    as the base population, `persons` [status, age], has.
    """
    everyone, single = persons[:, :width].sum(axis=0), persons[SINGLE, :width]
    tilts = np.exp(np.outer(_TILTS, np.arange(width) - width + 1))
    tilted = tilts * marriages[:width]
    tilted *= ratio(marriages[:width].sum(), tilted.sum(axis=1, keepdims=True))
    hazard = ratio(tilted, everyone - persons[MARRIED, :width])
    ever_married = (everyone * -np.expm1(hazard / 2 - hazard.cumsum(axis=1))).sum(axis=1)
    factors = np.ones(marriages.size)
    factors[:width] = tilts[np.abs(ever_married - (everyone - single).sum()).argmin()]
    return factors


def spread_divorce_rates(cells: Array, rows: Integers, columns: Integers, couples: Array) -> Array:
    """Return smooth rates whose mean over each cell's `couples` is the cell's rate."""
    shape = split_grid(cells * np.outer(np.diff(rows), np.diff(columns)), rows, columns)
    wanted = cells * sum_groups(sum_groups(couples, columns), rows, axis=-2)
    return _giving(wanted, shape, couples, rows, columns)


def _giving(
    events: Array, shape: Array, exposure: Array, rows: Integers, columns: Integers
) -> Array:
    """Scale the rates of each cell so that its exposure gives its events."""
    found = sum_groups(sum_groups(shape * exposure, columns), rows, axis=-2)
    factors = ratio(events, found, 1.0)
    return shape * factors.repeat(np.diff(rows), axis=0).repeat(np.diff(columns), axis=1)
