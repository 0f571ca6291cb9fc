"""The marital layer's simultaneous step as compiled loops. Tests hold it to `marital.py`.

It keeps no grid by year, and leaves out the ages at which nobody is or gets married.
"""

from typing import NamedTuple

import numpy as np

from cohortflow.axes import DIVORCED, FEMALE, MALE, MARRIED, SINGLE, WIDOWED, Array
from cohortflow.projection.compiled import compiled
from cohortflow.projection.couples import ROUNDING, MaritalState
from cohortflow.projection.fast_grid import (
    count_spouses,
    keep_within,
    pull_of_other_sex,
    survive_and_age,
)
from cohortflow.projection.geometric_mean import ROUNDS
from cohortflow.projection.marital import MaritalRates, project_marital


class MaritalTotals(NamedTuple):
    persons: Array  # [step + 1, ..., status, sex, age]
    marriages: Array  # [step, ...]
    divorces: Array


def project_marital_fast(
    base: MaritalState, totals: Array, survival: Array, rates: MaritalRates
) -> MaritalTotals:
    """Return `project_marital`'s statuses and events. It takes the uncompiled cases."""
    if rates.rectangular or rates.divorce_ages or not rates.married_move or totals.ndim > 3:
        plain = project_marital(base, totals, survival, rates)
        return MaritalTotals(plain.persons, *(g.sum((-1, -2)) for g in plain[2:4]))
    used = (base.couples != 0) | (rates.marriage_rate != 0)
    youngest = int(np.argmax(used.any(axis=0) | used.any(axis=1)))
    grids = (base.couples, rates.marriage_rate, rates.divorce_rate)
    persons = np.empty((len(totals), 4, *totals.shape[1:]))
    persons[0] = base.by_status()
    events = np.empty((2, len(totals) - 1))
    propensity = np.insert(rates.propensity, MARRIED, 0.0, axis=0)
    others = (
        totals,
        survival,
        rates.death_risk,
        propensity,
        rates.marriage_level,
        rates.divorce_level,
    )
    _project(
        persons,
        events,
        *(np.array(grid[youngest:, youngest:], order="C") for grid in grids),
        *(np.array(array, order="C") for array in others),
    )
    return MaritalTotals(persons, *events)


def warm_up() -> None:
    """Compile the loops now, by running them on next to nothing."""
    grid, level, unmarried = np.ones((2, 2)), np.ones(1), np.ones((3, 2, 2))
    rates = MaritalRates(np.ones((4, 2, 2)), unmarried, grid, level, grid, level)
    project_marital_fast(MaritalState(unmarried, grid), np.ones((2, 2, 2)), grid[None], rates)


@compiled
def _remainder(whole: float, part: float) -> float:
    return whole - part if whole - part > ROUNDING * whole else 0.0


@compiled
def _staying_shares(stock: Array, leaving: float, risk: Array, shares: Array) -> None:
    """`couples.staying_shares` for one sex and age."""
    total = at_risk = kept = 0.0
    for status in range(4):
        total += stock[status]
        at_risk += stock[status] * risk[status]
    chance = leaving / at_risk if at_risk else 0.0
    for status in range(4):
        shares[status] = max(1.0 - risk[status] * chance, 0.0)
        kept += stock[status] * shares[status]
    factor = _remainder(total, leaving) / kept if kept else 0.0
    for status in range(4):
        shares[status] *= factor


@compiled
def _survive(start: Array, survival: Array, risk: Array, end: Array, spouses_left: Array) -> None:
    """Age the survivors of each status into `end`, and note the share of the married who live."""
    ages = start.shape[2]
    youngest = ages - spouses_left.shape[1]
    stock, risks, shares = np.empty(4), np.empty(4), np.empty(4)
    end.fill(0.0)
    for sex in range(2):
        for age in range(ages):
            total = 0.0
            for status in range(4):
                stock[status], risks[status] = start[status, sex, age], risk[status, sex, age]
                total += stock[status]
            _staying_shares(stock, total * (1.0 - survival[sex, age]), risks, shares)
            shares[MARRIED] = min(shares[MARRIED], 1.0)
            for status in range(4):
                end[status, sex, min(age + 1, ages - 1)] += stock[status] * shares[status]
            if age >= youngest:
                spouses_left[sex, age - youngest] = shares[MARRIED]


@compiled
def _match_totals(end: Array, couples: Array, totals: Array, unmarried: Array) -> None:
    """Widow those whose spouse is gone, then `couples.match_totals`. Fills in `unmarried`."""
    ages, size = end.shape[2], len(couples)
    youngest = ages - size
    spouses, growth, everyone = np.empty((2, size)), np.empty((2, size)), np.empty((2, size))
    count_spouses(couples, spouses)
    for sex in range(2):
        for at in range(size):
            age = at + youngest
            end[WIDOWED, sex, age] += _remainder(end[MARRIED, sex, age], spouses[sex, at])
            alive = end[SINGLE, sex, age] + end[WIDOWED, sex, age] + end[DIVORCED, sex, age]
            alive += spouses[sex, at]
            everyone[sex, at] = totals[sex, age]
            growth[sex, at] = totals[sex, age] / alive / 2 if alive else 0.5
    for husband in range(size):
        his = growth[MALE, husband]
        for wife in range(size):
            couples[husband, wife] *= his + growth[FEMALE, wife]
    keep_within(couples, everyone, spouses)
    for sex in range(2):
        for age in range(ages):
            rest = totals[sex, age]
            if age >= youngest:
                rest = _remainder(rest, spouses[sex, age - youngest])
                unmarried[sex, age - youngest] = rest
            were = end[SINGLE, sex, age] + end[WIDOWED, sex, age] + end[DIVORCED, sex, age]
            end[MARRIED, sex, age] = 0.0
            for status in range(4):
                end[status, sex, age] = end[status, sex, age] / were * rest if were else 0.0
            if not were:
                end[SINGLE, sex, age] = rest


@compiled
def _mid_step_roots(
    start: Array, available: Array, divorced: Array, lasting: Array, root: Array
) -> None:
    """Solve for the square roots of the unmarried at mid-step, as `geometric_mean.py` does."""
    size = len(lasting)
    youngest = start.shape[2] - size
    unmarried, pull = np.empty((2, size)), np.empty((2, size))
    for sex in range(2):
        for at in range(size):
            were = 0.0
            for age in range(max(at + youngest - 1, 0), at + youngest + (at == size - 1)):
                were += (
                    start[SINGLE, sex, age] + start[WIDOWED, sex, age] + start[DIVORCED, sex, age]
                )
            unmarried[sex, at] = (were + available[sex, at] + divorced[sex, at]) / 2
            root[sex, at] = np.sqrt(unmarried[sex, at])
    for _ in range(ROUNDS):
        pull_of_other_sex(lasting, root, pull)
        for sex in range(2):
            for at in range(size):
                quarter = pull[sex, at] / 4
                root[sex, at] = np.sqrt(unmarried[sex, at] + quarter * quarter) - quarter


@compiled
def _marry(start: Array, end: Array, propensity: Array, marrying: Array) -> None:
    """Take those who marry from each status, by its numbers at their age at the step's start."""
    size = marrying.shape[1]
    youngest = start.shape[2] - size
    stock, risks, shares = np.empty(4), np.empty(4), np.empty(4)
    for sex in range(2):
        for at in range(size):
            age = at + youngest
            below = max(age - 1, 0)
            for status in range(4):
                weight = propensity[status, sex, age] * start[status, sex, age]
                weight += propensity[status, sex, below] * start[status, sex, below]
                stock[status] = end[status, sex, age]
                risks[status] = weight / 2 / stock[status] if stock[status] else 0.0
            _staying_shares(stock, marrying[sex, at], risks, shares)
            for status in range(4):
                end[status, sex, age] *= shares[status]


@compiled
def _project(
    persons: Array,
    events: Array,
    couples: Array,
    marriage_rate: Array,
    divorce_rate: Array,
    totals: Array,
    survival: Array,
    death_risk: Array,
    propensity: Array,
    marriage_level: Array,
    divorce_level: Array,
) -> None:
    size = len(couples)
    youngest = persons.shape[3] - size
    left, divorces = np.empty((size, size)), np.empty((size, size))
    divorcing, marriages = np.empty((size, size)), np.empty((size, size))
    everyone, alive, available = np.empty((2, size)), np.empty((2, size)), np.empty((2, size))
    root, spouses, divorced = np.empty((2, size)), np.empty((2, size)), np.empty((2, size))
    everyone.fill(1.0)
    for at in range(len(totals) - 1):
        start, end = persons[at], persons[at + 1]
        _survive(start, survival[at], death_risk, end, alive)
        survive_and_age(couples, alive, left)
        _match_totals(end, left, totals[at + 1], available)

        survive_and_age(couples, everyone, divorces)
        marrying, parting = marriage_level[at], divorce_level[at]
        for husband in range(size):
            for wife in range(size):
                rate = divorce_rate[husband, wife] * parting
                half = rate / (2 + rate)
                divorcing[husband, wife] = half
                divorces[husband, wife] = half * (divorces[husband, wife] + left[husband, wife])
                marriages[husband, wife] = marriage_rate[husband, wife] * marrying * (1 - half)
        count_spouses(divorces, divorced)
        _mid_step_roots(start, available, divorced, marriages, root)

        for husband in range(size):
            his = marrying * root[MALE, husband]
            for wife in range(size):
                marriages[husband, wife] = marriage_rate[husband, wife] * his * root[FEMALE, wife]
        keep_within(marriages, available, spouses)
        _marry(start, end, propensity, spouses)
        events[0, at] = spouses[MALE].sum()

        for husband in range(size):
            for wife in range(size):
                new = marriages[husband, wife]
                wed = left[husband, wife] + new
                parted = min(divorces[husband, wife] + divorcing[husband, wife] * new, wed)
                divorces[husband, wife], couples[husband, wife] = parted, wed - parted
        count_spouses(divorces, divorced)
        count_spouses(couples, spouses)
        events[1, at] = divorced[MALE].sum()
        for sex in range(2):
            for age in range(size):
                end[DIVORCED, sex, age + youngest] += divorced[sex, age]
                end[MARRIED, sex, age + youngest] = spouses[sex, age]
