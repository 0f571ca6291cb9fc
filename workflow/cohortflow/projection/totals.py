"""The totals by sex and age over many steps."""

from typing import NamedTuple, TypeVar

import numpy as np

from cohortflow.axes import Array
from cohortflow.projection.local import LocalModel, LocalRates, settle
from cohortflow.projection.step import Conventions, StepRates, advance
from cohortflow.projection.worksheet import Sheet, sheet_of

_Rates = TypeVar("_Rates", StepRates, LocalRates)


class Totals(NamedTuple):
    """Stocks and flows, with time as the first axis."""

    persons: Array  # [step + 1, ..., sex, age]
    births: Array  # [step, ..., sex], like the next four
    deaths: Array
    net_migration: Array
    capped: Array
    adjustment: Array
    sheets: list[Sheet]  # one a step, if asked for


def at_step(rates: _Rates, at: int) -> _Rates:
    """Return one step of rates that have the step as first axis."""
    return type(rates)._make(None if rate is None else rate[at] for rate in rates)


def project_totals(
    base: Array,
    rates: StepRates,
    conventions: Conventions,
    local: LocalModel | None = None,
    by_age: bool = False,
) -> Totals:
    """Project `base` [..., sex, age] through `rates`, each of which has the step as first axis.

    The base must carry every batch axis; the rates need only those along which they vary.
    """
    steps = len(rates.survival)
    persons = np.empty((steps + 1, *base.shape))
    persons[0] = base
    births, deaths, net_migration, capped, adjusted = np.zeros((5, steps, *base.shape[:-1]))
    labour = adjustment = carried_rate = np.broadcast_to(0.0, base.shape)
    sheets = []
    for at in range(steps):
        now = at_step(rates, at)
        step = advance(persons[at], now, conventions)
        if local:
            settled = settle(step, carried_rate, at_step(local.rates, at), local)
            step, labour, adjustment, carried_rate = settled
            adjusted[at] = adjustment.sum(axis=-1)
        persons[at + 1] = step.persons
        births[at] = step.births
        deaths[at] = step.deaths.sum(axis=-1)
        net_migration[at] = step.net_migration.sum(axis=-1)
        capped[at] = step.capped.sum(axis=-1)
        if by_age:
            sheets.append(sheet_of(persons[at], now, step, labour, adjustment))
    return Totals(persons, births, deaths, net_migration, capped, adjusted, sheets)
