"""Between labelled arrays and the engine's plain ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import xarray as xr

from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.projection.step import Conventions

Rates = Mapping[str, xr.Dataset]
BATCH = ("area", "group")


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
