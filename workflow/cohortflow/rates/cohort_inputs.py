"""Birth rates by year from a scenario's assumptions about birth cohorts."""

import re
from collections.abc import Mapping

import numpy as np
import xarray as xr

from cohortflow.axes import Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.cohort_fertility import (
    Waypoints,
    cohort_rates,
    cumulate,
    estimate_births_to_date,
    period_rates,
    progress_at,
)
from cohortflow.rates.context import Context, age_groups
from cohortflow.settings.cohorts import Cohorts
from cohortflow.settings.files import InputFile

_MOST_CHILDREN = 12
# How far births to date may pass completed fertility, through rounding or their estimation.
_SLACK = 0.02


def cohort_birth_rates(
    settings: Cohorts, pattern: xr.DataArray, context: Context
) -> tuple[xr.DataArray, xr.DataArray]:
    """Return rates [year, ..., age] and, as assumed, [..., cohort, age], by single ages.

    pattern: the base year's rates [..., age], from age 0 to the end of childbearing.
    """
    frame, base = context.frame, pattern.to_numpy()
    if not base.any(axis=-1).all():
        cause = "the base year's birth rates are all 0, so cohorts have no age pattern"
        raise refuse(cause, "Give rates above 0.", key="fertility.rates")
    first_year, end = settings.first_year or frame.base_date.year, base.shape[-1]
    listed = _by_cohort(settings.completed, context)
    named = [first_year - end - 1, first_year, *listed, *settings.undercount]
    cohorts = np.arange(np.floor(min(named)), np.ceil(max(named)) + 1, dtype=np.int64)
    ages = np.clip(first_year - cohorts - 1, 0, end)

    completed = _interpolated(listed, cohorts, before=np.nan)
    waypoints = _waypoints(settings.waypoints, base, cohorts, completed, context)
    to_date = estimate_births_to_date(base, ages, waypoints)
    if settings.births_to_date:
        recorded = _by_cohort(settings.births_to_date, context)
        known = (cohorts >= min(recorded)) & (cohorts <= max(recorded))
        to_date = np.where(known, _interpolated(recorded, cohorts), to_date)
    else:
        context.notes.note("Cohorts' births to date are estimated from the base year's rates.")
    to_come = base.sum(axis=-1, keepdims=True) - cumulate(base)[..., ages]
    completed = np.where(np.isnan(completed), to_date + to_come, completed)
    _check_reachable(completed, np.where(ages < end, to_date, 0.0), cohorts)

    assumed = cohort_rates(base, completed, to_date, ages, waypoints)
    raised = 1 + _interpolated(settings.undercount or {first_year: 0.0}, cohorts)
    years = np.add.outer(frame.rate_years, np.arange(frame.step) - settings.lag)
    annual = period_rates(assumed * raised[:, None], cohorts[0], years.ravel())
    by_step = annual.reshape(*base.shape[:-1], *years.shape, end).mean(axis=-2)

    def labelled(values: Array, axis: str, labels: list[int]) -> xr.DataArray:
        dims = (*pattern.dims[:-1], axis, "age")
        return xr.DataArray(values, {**pattern.coords, axis: labels}, dims)

    return (
        labelled(by_step, "year", frame.rate_years).transpose("year", ...),
        labelled(assumed, "cohort", cohorts.tolist()),
    )


def middle_cohort(label: object, file: str = "") -> float:
    """Return the cohort at the middle of '1940', or of the five cohorts of '1940-1945'."""
    match = re.fullmatch(r"(\d{4})(?:-(\d{4}))?", str(label))
    if not match or (match[2] and match[2] <= match[1]):
        remedy = "Write a year of birth, or a span such as 1940-1945."
        raise refuse(f"'{label}' is not a cohort", remedy, file=file)
    return (int(match[1]) + int(match[2]) - 1) / 2 if match[2] else float(match[1])


def _children(file: InputFile, context: Context, *keys: str) -> xr.DataArray:
    given = context.array(file, needs=["cohort", *keys], allows=[], fill=np.nan)
    if given.max() > _MOST_CHILDREN:
        remedy = "Give children per woman, or end the column's name in _per_1000."
        raise refuse(f"a cohort has {given.max().item():g} children", remedy, file=file.file)
    middles = [middle_cohort(label, file.file) for label in given["cohort"].to_numpy()]
    if len(set(middles)) < len(middles):
        raise refuse("two cohorts have the same middle year", "Keep one.", file=file.file)
    return given.assign_coords(cohort=middles)


def _as_mapping(children: xr.DataArray) -> dict[float, float]:
    known = children.dropna("cohort")
    return dict(zip(known["cohort"].to_numpy().tolist(), known.to_numpy().tolist(), strict=True))


def _by_cohort(given: Mapping[int, float] | InputFile, context: Context) -> dict[float, float]:
    if isinstance(given, InputFile):
        return _as_mapping(_children(given, context))
    return {float(cohort): value for cohort, value in given.items()}


def _interpolated(
    known: Mapping[float, float] | Mapping[int, float],
    cohorts: Integers,
    before: float | None = None,
) -> Array:
    years, values = np.array(sorted(known.items())).T
    return np.interp(cohorts, years, values, left=before)


def _waypoints(
    file: InputFile | None, pattern: Array, cohorts: Integers, completed: Array, context: Context
) -> Waypoints:
    """Past an age's last listed cohort, its waypoint keeps its share of completed fertility."""
    if file is None:
        return Waypoints(np.zeros(0), np.zeros((cohorts.size, 0)))
    given, end = _children(file, context, "age"), pattern.shape[-1]
    groups = age_groups(given)
    if outside := [group for group in groups if not group.stop or group.first >= end]:
        cause = f"age {outside[0]} is open, or past the end of childbearing at {end}"
        raise refuse(cause, "Give that value under `completed`.", file=file.file)
    columns = []
    for label in given["age"].to_numpy():
        listed = _as_mapping(given.sel(age=label))
        at_last = np.interp(max(listed), cohorts, completed)
        later = np.where((cohorts > max(listed)) & (at_last > 0), completed / (at_last or 1), 1.0)
        columns.append(_interpolated(listed, cohorts, before=np.nan) * later)
    children = np.stack(columns, axis=-1)
    path = np.column_stack([children, completed])
    if (falls := path < np.fmax.accumulate(path, axis=-1) - _SLACK).any():
        cause = (
            f"the births of cohort {cohorts[falls.any(axis=-1)][0]} fall from one waypoint to the "
            "next, or pass its completed fertility"
        )
        remedy = "Mend them, or set fertility.cohort.waypoints to null."
        raise refuse(cause, remedy, file=file.file)
    firsts = np.array([group.first for group in groups])
    widths = np.array([0 if group.width == 1 else group.width for group in groups])
    return Waypoints(progress_at(pattern, firsts, np.minimum(widths, end - firsts)), children)


def _check_reachable(completed: Array, to_date: Array, cohorts: Integers) -> None:
    excess = to_date - completed
    if excess.max() > _SLACK:
        worst = np.unravel_index(excess.argmax(), excess.shape)
        cause = (
            f"cohort {cohorts[worst[-1]]} is to have {completed[worst]:.2f} children per woman, "
            f"but has had {to_date[worst]:.2f} already"
        )
        remedy = "Raise it, start with a later cohort, or give the true `births_to_date`."
        raise refuse(cause, remedy, key="fertility.cohort.completed")
