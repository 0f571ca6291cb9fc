"""A step's workings by sex and age, laid out alike for the past and the projection."""

from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import one_step_older
from cohortflow.axes import FEMALE, Array
from cohortflow.projection.step import Step, StepRates, possible_migrants


class Sheet(NamedTuple):
    """All [..., sex, age]. Ages are at the step's end, but for the first two."""

    start_population: Array
    expected_births: Array  # by the mother's sex and age, before any factor
    births: Array  # all in the first age group
    expected_deaths: Array  # before any factor
    deaths: Array
    closed_population: Array  # the end population less migration and adjustment
    net_migration: Array
    labour_migration: Array  # part of net_migration
    adjustment: Array


def cohorts(persons: Array, births: Array) -> Array:
    """Return a step's people and births [..., sex] by the age they reach at its end."""
    result = one_step_older(persons)
    result[..., 0] = births
    return result


def expected_deaths(exposed: Array, births: Array, rates: StepRates) -> Array:
    """Return the deaths that the survival ratios give before any factor, by age at the end."""
    return cohorts(exposed * (1 - rates.survival), births * (1 - rates.newborn_survival))


def sheet_of(start: Array, rates: StepRates, step: Step, labour: Array, adjustment: Array) -> Sheet:
    """Lay out a step that began with `start`."""
    by_mother = np.zeros_like(start)
    by_mother[..., FEMALE, :] = step.expected_births
    exposed = start + possible_migrants(rates.early_migrants, start)[0]
    return Sheet(
        start_population=start,
        expected_births=by_mother,
        births=cohorts(np.zeros_like(start), step.births),
        expected_deaths=expected_deaths(exposed, step.births, rates),
        deaths=step.deaths,
        closed_population=step.persons - step.net_migration - adjustment,
        net_migration=step.net_migration,
        labour_migration=labour,
        adjustment=adjustment,
    )
