"""Runs the engine over the history, and learns factors and migration rates from what it misses."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import xarray as xr

from cohortflow.axes import SEXES, Array
from cohortflow.projection.aligner import Aligner, Rates, Schedule
from cohortflow.projection.drivers import natural_rates
from cohortflow.projection.step import Conventions, StepRates, advance
from cohortflow.projection.totals import at_step
from cohortflow.projection.worksheet import Sheet, cohorts, expected_deaths, sheet_of
from cohortflow.rates.calibration import (
    adjustment_factor,
    migration_rate,
    residual_migration,
    scale_deaths,
)
from cohortflow.rates.history import History

_EVENTS = {"births": "birth_factor", "deaths": "death_factor"}


def past_step(
    start: Array,
    end: Array,
    rates: StepRates,
    conventions: Conventions,
    registered: Mapping[str, Array],
) -> Sheet:
    """Return a step between two counts, with its registered births and deaths [...] if known."""
    step = advance(start, rates, conventions)
    births = step.births
    if "births" in registered:
        births = registered["births"][..., None] * rates.sex_shares
    at_risk, deaths = cohorts(start, births), expected_deaths(start, births, rates)
    if "deaths" in registered:
        deaths = scale_deaths(deaths, at_risk, registered["deaths"])
    migrants = residual_migration(at_risk - deaths, end)
    step = step._replace(persons=end, births=births, deaths=deaths, net_migration=migrants)
    nobody = np.broadcast_to(0.0, start.shape)
    return sheet_of(start, rates, step, nobody, nobody)


def calibrate(history: History, rates: Rates, schedule: Schedule) -> dict[str, xr.Dataset]:
    """Return `factors`, `past_migration_rates`, and `past_flows` if events are kept by age.

    `rates` are for the history's years, and `schedule` is the projection's.
    """
    years, ages = history.persons.indexes["year"].tolist(), history.persons.indexes["age"].tolist()
    align = Aligner(history.persons, replace(schedule, years=years, step_years=years))
    drivers, persons = natural_rates(rates, align), history.persons.to_numpy()
    registered: dict[str, list[Array]] = {name: [] for name in history.registered}
    expected: dict[str, list[Array]] = {name: [] for name in history.registered}
    migrants, survivors = np.zeros((2, *persons.shape[1:]))
    sheets = []
    for at, year in enumerate(years):
        if year == years[-1] and year not in history.factor_steps:
            break
        events = {
            name: align(counts.sel(year=year, drop=True), f"registered {name}")
            for name, counts in history.registered.items()
        }
        # The projection's first step has no count at its end, and gives only expected events.
        end = persons[min(at + 1, len(years) - 1)]
        sheet = past_step(persons[at], end, at_step(drivers, at), schedule.conventions, events)
        for name in events if year in history.factor_steps else ():
            registered[name].append(events[name])
            expected[name].append(getattr(sheet, f"expected_{name}").sum(axis=(-2, -1)))
        if year in history.migration_steps:
            migrants += sheet.net_migration
            survivors += sheet.closed_population
        if schedule.by_age and year < years[-1]:
            sheets.append(sheet)

    factors = xr.Dataset()
    for name, variable in _EVENTS.items():
        factor = np.ones((len(schedule.years), *persons.shape[1:-2]))
        if name in registered:
            counted, implied = np.array(registered[name]), np.array(expected[name])
            factor[:] = adjustment_factor(counted, implied)
            if years[-1] in history.factor_steps:
                factor[0] = adjustment_factor(counted[-1:], implied[-1:])
        factors[variable] = align.label(factor, schedule.years)
    rate = history.persons.isel(year=0, drop=True).copy(data=migration_rate(migrants, survivors))
    datasets = {"factors": factors, "past_migration_rates": rate.to_dataset(name="rate")}
    if sheets:
        datasets["past_flows"] = align.label_all(sheets, years[:-1], sex=SEXES, age=ages)
    return datasets
