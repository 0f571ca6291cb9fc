"""Runs the engine on labelled arrays: lines up the rates' axes, and labels the results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import xarray as xr

from cohortflow.arithmetic import one_step_older
from cohortflow.axes import SEXES, Array
from cohortflow.errors import refuse
from cohortflow.notes import Notes
from cohortflow.projection.couples import UNMARRIED, MaritalState
from cohortflow.projection.marital import MaritalRates, project_marital
from cohortflow.projection.step import Conventions, StepRates
from cohortflow.projection.totals import Totals, project_totals

Rates = Mapping[str, xr.Dataset]
BATCH = ("area", "group")
SPOUSES = ("husband_age", "wife_age")


@dataclass(frozen=True)
class Schedule:
    """When things happen."""

    years: Sequence[int]  # of the stocks to keep
    step_years: Sequence[int]  # in which a step starts
    next_year_weight: float  # of the following year's rates in a step
    conventions: Conventions
    arrival: Literal["end", "throughout", "halves"] = "end"
    migrant_ages_at: Literal["end", "start"] = "end"


class Aligner:
    """Gives any rate the engine's axes: [step,] the base's areas and groups, then its own."""

    def __init__(self, base: xr.DataArray, schedule: Schedule) -> None:
        self.batch = {dim: base[dim].to_numpy().tolist() for dim in BATCH if dim in base.dims}
        self.schedule = schedule

    def __call__(self, array: xr.DataArray, what: str) -> Array:
        for dim in BATCH:
            if dim in array.dims:
                array = self._select(array, dim, what)
            elif dim in self.batch:
                array = array.expand_dims(dim)
        values = array.transpose("year", *self.batch, ..., missing_dims="ignore").to_numpy()
        if "year" not in array.dims:
            return values
        steps, weight = len(self.schedule.step_years), self.schedule.next_year_weight
        if weight == 0:
            return values[:steps]
        return (1 - weight) * values[:steps] + weight * values[1 : steps + 1]

    def _select(self, array: xr.DataArray, dim: str, what: str) -> xr.DataArray:
        given = array[dim].to_numpy().tolist()
        if dim not in self.batch:
            if len(given) == 1:
                return array.squeeze(dim, drop=True)
            cause = f"{what} are given by {dim}, but the population is not"
            raise refuse(cause, f"Pick one {dim} with the file's `select` option.")
        if missing := sorted(set(self.batch[dim]) - set(given)):
            cause = f"there are no {what} for {dim} {', '.join(missing[:5])}"
            raise refuse(cause, f"Name each {dim} as the population file does.")
        return array if given == self.batch[dim] else array.sel({dim: self.batch[dim]})

    def label(self, values: Array, years: Sequence[int], **axes: Sequence[object]) -> xr.DataArray:
        """Label an engine result, leaving out any time past `years`."""
        coords = {"year": list(years), **self.batch, **{k: list(v) for k, v in axes.items()}}
        return xr.DataArray(values[: len(years)], coords, list(coords))


def step_rates(rates: Rates, align: Aligner) -> StepRates:
    """Return the rates of the totals, with the step as first axis."""
    schedule = align.schedule
    boys = align(rates["sex_ratio"]["males_per_female"], "sex ratios")
    migrants = (
        align(rates["migrants"]["net_migration"], "migrants") * schedule.conventions.step_years
    )
    early = None
    if schedule.arrival == "halves":
        early = migrants = migrants / 2
    elif schedule.migrant_ages_at == "start":
        migrants = one_step_older(migrants)
    return StepRates(
        survival=align(rates["survival"]["survival"], "death rates"),
        newborn_survival=align(rates["newborn_survival"]["survival"], "death rates"),
        birth_rate=align(rates["birth_rates"]["asfr"], "birth rates"),
        sex_shares=np.stack([boys / (1 + boys), 1 / (1 + boys)], axis=-1),
        early_migrants=early,
        late_migrants=migrants,
    )


def by_cohort(grid: Array) -> Array:
    """Turn rates by ages at the event into rates by ages at the step's end.

    Each spouse spends half of the step one age group lower.
    """
    for axis in (-1, -2):
        below = np.maximum(np.arange(grid.shape[axis]) - 1, 0)
        grid = (grid + grid.take(below, axis=axis)) / 2
    return grid


def marital_rates(rates: Rates, align: Aligner) -> MaritalRates:
    """Return the rates of the marital layer."""
    return MaritalRates(
        death_risk=align(rates["death_risk"]["risk"], "death rates"),
        propensity=align(rates["marriage_propensity"]["risk"], "marriage rates"),
        marriage_rate=by_cohort(align(rates["marriage_rates"]["rate"], "marriage rates")),
        marriage_level=align(rates["marriage_level"]["level"], "marriage rates"),
        divorce_rate=by_cohort(align(rates["divorce_rates"]["rate"], "divorce rates")),
        divorce_level=align(rates["divorce_level"]["level"], "divorce rates"),
    )


def project_scenario(rates: Rates, schedule: Schedule, notes: Notes) -> dict[str, xr.Dataset]:
    """Return `population`, `events` and `events_by_sex`, and with a base of couples also
    `couples`, `unions` (marriages and divorces by ages at the step's end) and `widowings`."""
    base = rates["base"]["persons"]
    align = Aligner(base, schedule)
    with_couples = "base_couples" in rates
    drivers = step_rates(rates, align)
    start = base.sum("marital_status") if with_couples else base
    totals = project_totals(start.to_numpy(), drivers, schedule.conventions)
    _warn_of_caps(totals, align, notes)

    years, step_years, ages = schedule.years, schedule.step_years, base["age"].to_numpy().tolist()
    by_sex = xr.Dataset(
        {
            name: align.label(getattr(totals, name), step_years, sex=SEXES)
            for name in ("births", "deaths", "net_migration")
        }
    )
    results = {"events": by_sex.sum("sex"), "events_by_sex": by_sex}
    if not with_couples:
        persons = align.label(totals.persons, years, sex=SEXES, age=ages)
        return results | {"population": persons.to_dataset(name="persons")}

    state = MaritalState(
        base.to_numpy()[..., UNMARRIED, :, :], rates["base_couples"]["couples"].to_numpy()
    )
    marital = project_marital(state, totals.persons, drivers.survival, marital_rates(rates, align))
    grid = dict.fromkeys(SPOUSES, ages)
    statuses = base["marital_status"].to_numpy().tolist()
    persons = align.label(marital.persons, years, marital_status=statuses, sex=SEXES, age=ages)
    unions = xr.Dataset(
        {
            "marriages": align.label(marital.marriages, step_years, **grid),
            "divorces": align.label(marital.divorces, step_years, **grid),
        }
    )
    widowings = align.label(marital.widowings, step_years, sex=SEXES, age=ages)
    results["events"] = results["events"].assign(unions.sum(SPOUSES, skipna=False).data_vars)
    results["events"]["widowings"] = widowings.sum(["sex", "age"])
    return results | {
        "population": persons.transpose(..., "marital_status").to_dataset(name="persons"),
        "couples": align.label(marital.couples, years, **grid).to_dataset(name="couples"),
        "unions": unions,
        "widowings": widowings.to_dataset(name="widowings"),
    }


def _warn_of_caps(totals: Totals, align: Aligner, notes: Notes) -> None:
    capped = align.label(totals.capped, align.schedule.step_years, sex=SEXES)
    if capped.sum() >= 0.5:
        worst = capped.isel(capped.argmax(...))
        where = ", ".join(f"{dim} {worst[dim].item()}" for dim in capped.dims)
        notes.warn(
            f"Emigration was capped where more people would leave than were there: "
            f"{capped.sum().item():,.0f} in all, most in {where}."
        )
