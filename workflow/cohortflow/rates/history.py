"""The past populations and registered events on which a scenario is calibrated."""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, in_order
from cohortflow.rates.pooling import Parents, pool_counts
from cohortflow.rates.regrouping import regroup_counts
from cohortflow.rates.steps import events_by_step
from cohortflow.rates.timeline import interpolate
from cohortflow.settings.files import InputFile
from cohortflow.settings.population import Population
from cohortflow.settings.regions import Calibration


@dataclass(frozen=True)
class History:
    """Steps are named by the year in which they start."""

    persons: xr.DataArray  # at each step's start, up to the base year
    registered: dict[str, xr.DataArray]  # births, deaths, both or neither
    factor_steps: list[int]  # may end with the projection's first step
    migration_steps: list[int]

    def pooled(self, parents: Parents) -> "History":
        """Return the parents' history."""
        registered = {name: pool_counts(array, parents) for name, array in self.registered.items()}
        persons = pool_counts(self.persons, parents)
        return History(persons, registered, self.factor_steps, self.migration_steps)


def censuses(settings: Population, context: Context) -> xr.DataArray:
    """Return the population's file for all its years, of which two must reach the base year."""
    keys = ["area", "group", "marital_status"]
    counts = context.array(settings.counts, needs=["sex", "age"], allows=["year", *keys])
    base_year = context.frame.years[0]
    if "year" not in counts.dims or counts["year"][0] > base_year - context.frame.step:
        cause = f"there is no population for a step or more before {base_year} to learn from"
        raise refuse(cause, "Add an earlier year to the file.", file=settings.counts.file)
    return counts.sum("marital_status") if "marital_status" in counts.dims else counts


def history(
    settings: Calibration, counts: xr.DataArray, population: Population, context: Context
) -> History:
    """Return the unbroken run of steps before the base year that every file covers."""
    frame, base_year = context.frame, context.frame.years[0]
    files = {"births": settings.births, "deaths": settings.deaths}
    registered = {name: _registered(file, counts, context) for name, file in files.items() if file}
    first = base_year
    while first - frame.step >= counts["year"][0] and all(
        first - frame.step in events.indexes["year"] for events in registered.values()
    ):
        first -= frame.step
    if first == base_year:
        cause = f"the registered events do not cover {first - frame.step}-{first}"
        raise refuse(cause, "Give them up to the base year.", key="calibration")

    years = list(range(first, base_year + 1, frame.step))
    counts = counts.sel(year=slice(None, base_year))
    counts = regroup_counts(counts, frame, population.split, population.counts.file)
    if between := [str(year) for year in years if year not in counts.indexes["year"]]:
        context.notes.note(f"The population of {', '.join(between)} is interpolated by age.")
    values = interpolate(counts.to_numpy(), counts["year"], years)
    persons = counts.reindex(year=years).copy(data=values)
    known = [y for y in years if all(y in e.indexes["year"] for e in registered.values())]
    return History(
        persons,
        registered,
        _steps(settings.factor_years, years[:-1], known, frame.step, "factor_years"),
        _steps(settings.migration_years, years[:-1], years[:-1], frame.step, "migration_years"),
    )


def _registered(file: InputFile, counts: xr.DataArray, context: Context) -> xr.DataArray:
    events = events_by_step(file, context, "sex", "age")
    events = events.sum([dim for dim in ("sex", "age") if dim in events.dims])
    for dim in ("area", "group"):
        if dim in counts.dims and dim not in events.dims:
            cause = f"the population is by {dim}, but these events are not"
            raise refuse(cause, f"Give each {dim} its own.", file=file.file)
    return events


def _steps(
    span: tuple[int, int] | None, default: list[int], known: list[int], step: int, key: str
) -> list[int]:
    if span is None:
        return default
    if span[0] not in known or span[1] - step not in known:
        cause = f"{span[0]}-{span[1]} is not a run of whole steps in the history"
        remedy = f"Choose within {known[0]}-{known[-1] + step}, in steps of {step}."
        raise refuse(cause, remedy, key=f"calibration.{key}")
    return list(range(*span, step))


def past_survival(file: InputFile, context: Context) -> tuple[xr.DataArray, xr.DataArray]:
    """Return given survival ratios by age at a step's start, and those of its births."""
    frame = context.frame
    ratios = context.array(file, needs=["sex", "from_age_group"], allows=["area", "group"])
    groups = [AgeGroup(age, frame.step if age < frame.open_age else None) for age in frame.ages]
    labels = ["births", *map(str, groups)]
    if set(map(str, ratios.indexes["from_age_group"])) != set(labels) or np.any(ratios > 1):
        remedy = f"Give a share up to 1 for each of {', '.join(labels[:3])}, ... {labels[-1]}."
        raise refuse("these are not the survival ratios of a step", remedy, file=file.file)
    ratios = ratios.rename(from_age_group="age")
    by_age = ratios.sel(age=labels[1:]).assign_coords(age=frame.ages)
    return in_order(by_age), in_order(ratios.sel(age="births", drop=True))
