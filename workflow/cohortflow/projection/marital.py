"""Marital status and couples over many steps, on top of the projected totals."""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import by_end_age, one_step_older, ratio
from cohortflow.axes import Array
from cohortflow.projection.couples import MaritalState, divorce, marry, match_totals, survive
from cohortflow.projection.geometric_mean import marriages_and_divorces


class MaritalRates(NamedTuple):
    """What drives the layer. A grid's ages are those at the step's end, and its rates per step."""

    death_risk: Array  # [..., status, sex, age]: relative, for all four statuses
    propensity: Array  # [..., status, sex, age]: relative, for the three unmarried statuses
    marriage_rate: Array  # [..., husband, wife]
    marriage_level: Array  # [step, ...]: multiplies the grid
    divorce_rate: Array
    divorce_level: Array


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

    state = base
    persons[0], couples[0] = state.by_status(), state.couples
    for at in range(steps):
        survivors, widowed = survive(state, survival[at], rates.death_risk)
        widowings[at] = one_step_older(widowed)
        end = match_totals(survivors.one_step_older(), totals[at + 1])
        marriages[at], divorces[at] = marriages_and_divorces(
            state.one_step_older(),
            end,
            rates.marriage_rate * rates.marriage_level[at, ..., None, None],
            rates.divorce_rate * rates.divorce_level[at, ..., None, None],
        )
        # Those who marry at an age come from the statuses as they stood at that age at the start.
        propensity = ratio(by_end_age(rates.propensity * state.unmarried), end.unmarried)
        state = divorce(marry(end, marriages[at], propensity), divorces[at])
        persons[at + 1], couples[at + 1] = state.by_status(), state.couples
    return Marital(persons, couples, marriages, divorces, widowings)
