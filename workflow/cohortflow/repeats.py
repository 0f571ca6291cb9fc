"""Arrays that are the same in every year, worked on once. With many areas this saves gigabytes."""

from collections.abc import Callable, Sequence

import xarray as xr


def repeats_yearly(array: xr.DataArray) -> bool:
    """Return whether an array is a view of one year's values."""
    return "year" in array.dims and array.data.strides[array.dims.index("year")] == 0


def over_years(array: xr.DataArray, change: Callable[[xr.DataArray], xr.DataArray]) -> xr.DataArray:
    """Apply a change that treats all years alike, keeping a repeated year as a view."""
    if not repeats_yearly(array):
        return change(array)
    return change(array.isel(year=0, drop=True)).expand_dims(year=array["year"].to_numpy())


def first_year_repeated(data: xr.Dataset, years: Sequence[int]) -> xr.Dataset:
    """Return a view in which every year is the first. Data without years is left as it is."""
    return data.isel(year=0, drop=True).expand_dims(year=years) if "year" in data.dims else data
