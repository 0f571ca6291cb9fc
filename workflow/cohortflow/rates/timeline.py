"""Inputs given for some years, carried to every year of the projection."""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.rates.context import YEARS_COVERED, Context
from cohortflow.settings.frame import Frame


def interpolate(
    values: Array, known: ArrayLike, wanted: ArrayLike, geometric: bool = False
) -> Array:
    """Interpolate along the first axis, and hold the end values outside the known times.

    A geometric path is straight wherever one of its ends is zero.
    """
    times = np.asarray(known, dtype=float)
    position = np.interp(np.asarray(wanted, dtype=float), times, np.arange(times.size))
    before = position.astype(int)
    weight = (position - before).reshape(-1, *[1] * (values.ndim - 1))
    start, end = values[before], values[np.minimum(before + 1, times.size - 1)]
    straight = start + weight * (end - start)
    if not geometric:
        return straight
    return np.where((start > 0) & (end > 0), start ** (1 - weight) * end**weight, straight)


def years_covered(array: xr.DataArray) -> tuple[float, float]:
    """Return an input's first and last year, which for periods lie beyond their midpoints."""
    first, last = array.attrs.get(YEARS_COVERED, array["year"].to_numpy()[[0, -1]])
    return first, last


def by_year(
    array: xr.DataArray, context: Context, what: str, geometric: bool = False
) -> xr.DataArray:
    """Return an input for each of the frame's rate years, noting where it had to be held."""
    frame = context.frame
    if "year" not in array.dims:
        context.notes.note(f"{what} have no year, so they hold in every year.")
        return array.expand_dims(year=frame.rate_years)
    array = array.transpose("year", ...)
    known, values = array["year"].to_numpy(), array.to_numpy()
    first, last = years_covered(array)
    if last < frame.rate_times[-1]:
        context.notes.note(f"{what} are given up to {last:g}, and hold after that.")
    if first > frame.rate_times[0]:
        context.notes.note(f"{what} start in {first:g}, and hold before that.")
    if known.size == 1:
        # A view: a copy for every year would take gigabytes at thousands of areas.
        return array.isel(year=0, drop=True).drop_attrs().expand_dims(year=frame.rate_years)
    if geometric:
        known, values = _continued(*_continued(known, values, first), last)
    values = interpolate(values, known, frame.rate_times, geometric)
    coords = {dim: array[dim] for dim in array.dims} | {"year": frame.rate_years}
    return xr.DataArray(values, coords, array.dims, name=array.name)


def _continued(known: Array, values: Array, end: float) -> tuple[Array, Array]:
    """Carry a geometric path on from the middle of an outer period to that period's `end`.

    Held flat there, the rates would no longer average to the period's own.
    """
    if known[0] <= end <= known[-1]:
        return known, values
    outer, inner, place = (0, 1, 0) if end < known[0] else (-1, -2, known.size)
    change = ratio(values[outer], values[inner], 1.0)
    reach = (end - known[outer]) / (known[outer] - known[inner])
    at_end = values[outer] * change**reach
    return np.insert(known, place, end), np.insert(values, place, at_end, axis=0)


def along_years(values: ArrayLike, frame: Frame) -> xr.DataArray:
    """Label one value for each rate year."""
    return xr.DataArray(np.asarray(values, dtype=float), {"year": frame.rate_years}, ["year"])


def arrival_year(ultimate_year: int | None, start: int, frame: Frame, key: str) -> int:
    """Return the year in which a path that sets out in `start` reaches its ultimate level."""
    year = frame.last_year if ultimate_year is None else ultimate_year
    if year < start:
        raise refuse(
            f"{year} is before {start}, where the path starts", "Name a later year.", key=key
        )
    return year


def progress(years: ArrayLike, start: float, end: float) -> Array:
    """Return how far each year is from `start` (0) to `end` (1), and no further."""
    times = np.asarray(years, dtype=float)
    return np.where(times >= end, 1.0, np.clip((times - start) / max(end - start, 1e-9), 0, 1))
