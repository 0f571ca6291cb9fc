"""Inputs given for some years, carried to every year of the projection."""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context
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


def by_year(
    array: xr.DataArray, context: Context, what: str, geometric: bool = False
) -> xr.DataArray:
    """Return an input for each of the frame's rate years, noting where it had to be held."""
    frame = context.frame
    if "year" not in array.dims:
        context.notes.note(f"{what} have no year, so they hold in every year.")
        return array.expand_dims(year=frame.rate_years)
    known = array["year"].to_numpy()
    if known[-1] < frame.rate_times[-1]:
        context.notes.note(f"{what} are given up to {known[-1]:g}, and hold after that.")
    if known[0] > frame.rate_times[0]:
        context.notes.note(f"{what} start in {known[0]:g}, and hold before that.")
    array = array.transpose("year", ...)
    values = interpolate(array.to_numpy(), known, frame.rate_times, geometric)
    coords = {dim: array[dim] for dim in array.dims} | {"year": frame.rate_years}
    return xr.DataArray(values, coords, array.dims, name=array.name)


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
