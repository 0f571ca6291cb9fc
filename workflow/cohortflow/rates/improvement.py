"""Death rates from `mortality.improvement`: one year's rates, reduced year by year."""

import numpy as np
import xarray as xr

from cohortflow.axes import Array, Integers
from cohortflow.errors import refuse, suggest
from cohortflow.rates.causes import reduced_death_rates, scaled_reductions, yearly_reductions
from cohortflow.rates.context import Context, age_groups, in_order
from cohortflow.rates.regrouping import at_ages, edges_of
from cohortflow.rates.timeline import by_year
from cohortflow.settings.files import InputFile
from cohortflow.settings.improvement import LARGEST_REDUCTION, Improvement, ReductionPlan

_KEY = "mortality.improvement"


def improved(path: xr.DataArray, improvement: Improvement, context: Context) -> xr.DataArray:
    """Return `path` [year, ..., sex, age group] with its later years made by reductions."""
    plan = (
        improvement
        if isinstance(improvement, ReductionPlan)
        else ReductionPlan(ultimate=improvement)
    )
    years = context.frame.rate_years
    start = years[0] if plan.after_year is None else plan.after_year
    if start not in years:
        cause = f"{start} is not a year in which a step of the projection starts"
        remedy = f"Name one from {years[0]} to {years[-1]}."
        raise refuse(cause, remedy, key=f"{_KEY}.after_year")

    separate = _separate_rates(plan.separate_rates, path, start, context)
    base = (path - separate).sel(year=start, drop=True)
    mix = _cause_mix(plan.cause_mix, path, context)
    reductions = _reductions(plan, np.arange(start + 1, years[-1] + 1), start, mix, context)
    later = [year for year in years if year > start]
    # The fall is the same in every area and group, so it is worked out once.
    remaining = reduced_death_rates(np.ones(mix.shape[:-1]), mix.to_numpy(), reductions)
    fall = xr.DataArray(
        remaining[np.array(later, dtype=int) - start - 1],
        {"year": later, "sex": path["sex"], "age": path["age"]},
    )
    result = path.copy()
    result.loc[{"year": later}] = in_order(fall * base + separate.sel(year=later))
    return result


def _reductions(
    plan: ReductionPlan, years: Integers, start: int, mix: xr.DataArray, context: Context
) -> Array:
    """Return the reduction that leads into each year, as [year, sex, age, cause]."""
    ultimate = _by_cause(plan.ultimate, mix, context)
    move = plan.transition
    if move is None:
        return np.broadcast_to(ultimate, (years.size, *ultimate.shape))
    if move.ultimate_year <= start:
        cause = f"the reductions begin after {start}, so the starting ones would never apply"
        raise refuse(cause, "Name a later year.", key=f"{_KEY}.transition.ultimate_year")
    starting = scaled_reductions(_by_cause(move.starting, mix, context), move.falls, move.rises)
    return yearly_reductions(
        starting, ultimate, years, move.hold_until or start, move.ultimate_year
    )


def _by_cause(source: float | InputFile, mix: xr.DataArray, context: Context) -> Array:
    """Return reductions with the axes of `mix`."""
    if not isinstance(source, InputFile):
        return np.full(mix.shape, source)
    reduction = _at_ages_of(mix, context.array(source, allows=["sex", "age", "cause"]), source)
    if abs(reduction).max() > LARGEST_REDUCTION:
        cause = f"a yearly reduction is beyond ±{LARGEST_REDUCTION}"
        remedy = "Give fractions, or end the column's name in _percent."
        raise refuse(cause, remedy, file=source.file)
    if "cause" in reduction.dims:
        reduction = reduction.sel(cause=_same_causes(reduction, mix, source.file))
    return reduction.broadcast_like(mix).transpose(*mix.dims).to_numpy()


def _same_causes(reduction: xr.DataArray, mix: xr.DataArray, file: str) -> list[str]:
    if "cause" not in mix.coords:
        cause = "reductions by cause need each cause's share of deaths"
        remedy = f"Write {_KEY}: {{ultimate: <reductions>, cause_mix: <deaths by cause>}}."
        raise refuse(cause, remedy, file=file)
    given, causes = reduction.indexes["cause"].tolist(), mix.indexes["cause"].tolist()
    if unknown := [name for name in given if name not in causes]:
        raise refuse(f"cause_mix has no '{unknown[0]}'", suggest(unknown[0], causes), file=file)
    if missing := [name for name in causes if name not in given]:
        raise refuse(f"there is no reduction for '{missing[0]}'", "Give one, or 0.", file=file)
    return causes


def _cause_mix(source: InputFile | None, path: xr.DataArray, context: Context) -> xr.DataArray:
    """Return deaths [sex, age, cause] in any unit. With no file there is one, unnamed cause."""
    everyone = xr.ones_like(path["sex"], dtype=float) * xr.ones_like(path["age"], dtype=float)
    if source is None:
        return everyone.expand_dims("cause", axis=-1)
    mix = context.array(source, needs=["cause"], allows=["sex", "age"])
    mix = (everyone * _at_ages_of(path, mix, source)).transpose("sex", "age", "cause")
    if place := _first_place(mix.sum("cause") == 0):
        raise refuse(f"no cause has any deaths at {place}", "Give one a share.", file=source.file)
    return mix


def _separate_rates(
    source: InputFile | None, path: xr.DataArray, start: int, context: Context
) -> xr.DataArray:
    """Return the rates that are kept out of the reductions, by year."""
    if source is None:
        return xr.zeros_like(path["year"], dtype=float)
    given = context.array(source, needs=["year", "sex", "age"], allows=[])
    quiet = Context(context.frame, context.table)
    rates = by_year(_at_ages_of(path, given, source), quiet, "Separate death rates")
    if place := _first_place((rates > path).sel(year=start, drop=True)):
        cause = f"in {start} the rate at {place} is above that of all causes"
        remedy = "Check the unit: a column of rates per 100,000 is named mx_per_100000."
        raise refuse(cause, remedy, file=source.file)
    return rates


def _at_ages_of(rates: xr.DataArray, array: xr.DataArray, source: InputFile) -> xr.DataArray:
    """Give each age group of `rates` the value that `array` has at its first age."""
    if "age" not in array.dims:
        return array
    edges_of(age_groups(array), source.file)
    firsts = [group.first for group in age_groups(rates)]
    return at_ages(array, firsts).assign_coords(age=rates["age"])


def _first_place(faulty: xr.DataArray) -> str:
    """Name the first true cell, or nothing."""
    if not faulty.any():
        return ""
    at = np.argwhere(faulty.to_numpy())[0]
    return ", ".join(f"{d} {faulty.indexes[d][i]}" for d, i in zip(faulty.dims, at, strict=True))
