"""Areas merged into their parents."""

from collections.abc import Mapping, Sequence

import pandas as pd
import xarray as xr

from cohortflow.errors import refuse, suggest
from cohortflow.rates.context import in_order
from cohortflow.repeats import over_years
from cohortflow.settings.regions import Controls

# Each parent's areas.
Parents = Mapping[str, Sequence[str]]
# Gives empty areas a say in a mean only where all are empty.
_TRACE = 1e-12


def parents_of(settings: Controls, base: xr.DataArray) -> dict[str, list[str]]:
    """Return the parents that the settings name, each of the population's areas in just one."""
    if "area" not in base.dims:
        if settings.parents or not settings.totals:
            remedy = "Give the population by area, or give controls.totals and no parents."
            raise refuse("the population has no areas to add up", remedy, key="controls")
        return {}
    areas = base.indexes["area"].tolist()
    parents = settings.parents or {"all": areas}
    listed = {area for members in parents.values() for area in members}
    if unknown := sorted(listed - set(areas)):
        cause = f"the population has no area '{unknown[0]}'"
        raise refuse(cause, suggest(unknown[0], areas), key="controls.parents")
    if left_out := [area for area in areas if area not in listed]:
        cause = f"no parent has {', '.join(left_out[:5])}"
        raise refuse(cause, "List every area under a parent.", key="controls.parents")
    return parents


def pool_counts(counts: xr.DataArray, parents: Parents) -> xr.DataArray:
    """Add up each parent's areas. A count given once for all holds in each of them."""
    return over_years(counts, lambda rows: _summed(rows, parents))


def _summed(counts: xr.DataArray, parents: Parents) -> xr.DataArray:
    sums = [
        counts.sel(area=list(areas)).sum("area", skipna=False)
        if "area" in counts.dims
        else counts * len(areas)
        for areas in parents.values()
    ]
    return in_order(xr.concat(sums, pd.Index(list(parents), name="area", dtype=object)))


def pool_rates(rates: xr.DataArray, persons: xr.DataArray, parents: Parents) -> xr.DataArray:
    """Average each parent's rates, weighted by its areas' `persons` of the same sex and age."""
    if "area" not in rates.dims:
        return rates
    weights = persons.sum([dim for dim in persons.dims if dim not in (*rates.dims, "group")])
    weights = weights + _TRACE
    whole = _summed(weights, parents)
    return over_years(rates, lambda rows: in_order(_summed(rows * weights, parents) / whole))
