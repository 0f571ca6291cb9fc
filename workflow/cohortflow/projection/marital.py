"""Marital status and couples over many steps, on top of the projected totals."""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import by_end_age, one_step_older, ratio
from cohortflow.axes import Array
from cohortflow.projection.couples import MaritalState, divorce, marry, match_totals, survive
from cohortflow.projection.divorce_share import DivorceAges, divorcing_shares
from cohortflow.projection.geometric_mean import marriages_and_divorces
from cohortflow.projection.rectangular import rectangular_marriages


class MaritalRates(NamedTuple):
    """What drives the layer. A grid's ages are those at the step's end, and its rates per step."""

    death_risk: Array  # [..., status, sex, age]: relative, for all four statuses
    propensity: Array  # [..., status, sex, age]: relative, for the three unmarried statuses
    marriage_rate: Array  # [..., husband, wife]
    marriage_level: Array  # [step, ...]: multiplies the grid
    divorce_rate: Array
    divorce_level: Array  # multiplies the grid; with `divorce_ages`, the share of couples
    divorce_ages: DivorceAges | None = None  # replaces the grid
    rectangular: bool = False  # whether marriage rates are Schoen's, or for the geometric mean
    married_move: bool = True  # whether married people are among the migrants


class Marital(NamedTuple):
    """Stocks and flows, with time as the first axis. Flows are by age at the step's end."""

    persons: Array  # [step + 1, ..., status, sex, age]
    couples: Array  # [step + 1, ..., husband, wife]
    marriages: Array  # [step, ..., husband, wife]
    divorces: Array
    widowings: Array  # [step, ..., sex, age]


def project_marital(
    base: MaritalState, totals: Array, survival: Array, rates: MaritalRates
) -> Marital:
    """Share `totals` [step + 1, ..., sex, age] among the marital statuses."""
    steps = len(totals) - 1
    persons = np.empty((steps + 1, *base.by_status().shape))
    couples = np.empty((steps + 1, *base.couples.shape))
    marriages, divorces = np.empty((2, steps, *base.couples.shape))
    widowings = np.empty(totals[1:].shape)

    step = _sequential_step if rates.rectangular else _simultaneous_step
    state = base
    persons[0], couples[0] = state.by_status(), state.couples
    for at in range(steps):
        survivors, widowed = survive(state, survival[at], rates.death_risk)
        widowings[at] = one_step_older(widowed)
        state, marriages[at], divorces[at] = step(
            state, survivors.one_step_older(), totals[at + 1], rates, at
        )
        persons[at + 1], couples[at + 1] = state.by_status(), state.couples
    return Marital(persons, couples, marriages, divorces, widowings)


def _simultaneous_step(
    start: MaritalState, survivors: MaritalState, totals: Array, rates: MaritalRates, at: int
) -> tuple[MaritalState, Array, Array]:
    """Add the migrants; then marry and divorce together, from mid-step exposures."""
    end = match_totals(survivors, totals, rates.married_move)
    cohorts, level = start.one_step_older(), rates.divorce_level[at, ...]
    if rates.divorce_ages:
        middle = (cohorts.couples + end.couples) / 2
        divorce_rate = divorcing_shares(middle, level, rates.divorce_ages)
    else:
        divorce_rate = rates.divorce_rate * level[..., None, None]
    marriage_rate = rates.marriage_rate * rates.marriage_level[at, ..., None, None]
    marriages, divorces = marriages_and_divorces(cohorts, end, marriage_rate, divorce_rate)
    # Those who marry at an age come from the statuses as they stood at that age at the start.
    propensity = ratio(by_end_age(rates.propensity * start.unmarried), end.unmarried)
    return divorce(marry(end, marriages, propensity), divorces), marriages, divorces


def _sequential_step(
    start: MaritalState, survivors: MaritalState, totals: Array, rates: MaritalRates, at: int
) -> tuple[MaritalState, Array, Array]:
    """Divorce the surviving couples and marry the surviving unmarried; then add the migrants.

    Those divorced in a step can marry again from the next.
    """
    marriage_rate = rates.marriage_rate * rates.marriage_level[at, ..., None, None]
    marriages = rectangular_marriages(marriage_rate, survivors.unmarried.sum(axis=-3))
    couples, level = survivors.couples, rates.divorce_level[at, ...]
    if rates.divorce_ages:
        divorces = couples * divorcing_shares(couples, level, rates.divorce_ages)
    else:
        # Central rates apply at mid-step, when half of the step's newlyweds are exposed too.
        rate = rates.divorce_rate * level[..., None, None]
        exposed = (start.one_step_older().couples + couples + marriages) / 2
        divorces = np.minimum(rate / (1 + rate / 2) * exposed, couples + marriages)
    end = divorce(marry(survivors, marriages, rates.propensity), divorces)
    return match_totals(end, totals, rates.married_move), marriages, divorces
