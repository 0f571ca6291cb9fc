"""The totals by sex and age over many steps."""

from typing import NamedTuple

import numpy as np

from cohortflow.axes import Array
from cohortflow.projection.step import Conventions, StepRates, advance


class Totals(NamedTuple):
    """Stocks and flows, with time as the first axis."""

    persons: Array  # [step + 1, ..., sex, age]
    births: Array  # [step, ..., sex], like the rest
    deaths: Array
    net_migration: Array
    capped: Array


def project_totals(base: Array, rates: StepRates, conventions: Conventions) -> Totals:
    """Project `base` [..., sex, age] through `rates`, each of which has the step as first axis.

    The base must carry every batch axis; the rates need only those along which they vary.
    """
    steps = len(rates.survival)
    persons = np.empty((steps + 1, *base.shape))
    persons[0] = base
    births, deaths, net_migration, capped = np.empty((4, steps, *base.shape[:-1]))
    for at in range(steps):
        now = StepRates._make(None if rate is None else rate[at] for rate in rates)
        step = advance(persons[at], now, conventions)
        persons[at + 1] = step.persons
        births[at] = step.births
        deaths[at] = step.deaths.sum(axis=-1)
        net_migration[at] = step.net_migration.sum(axis=-1)
        capped[at] = step.capped.sum(axis=-1)
    return Totals(persons, births, deaths, net_migration, capped)
