"""Between labelled arrays and the engine's plain ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import xarray as xr

from cohortflow.axes import Array
from cohortflow.errors import InputError
from cohortflow.projection.step import Conventions
from cohortflow.projection.worksheet import Sheet
from cohortflow.rates.places import PLACES, mismatches
from cohortflow.repeats import over_years

Rates = Mapping[str, xr.Dataset]
BATCH = PLACES


@dataclass(frozen=True)
class Schedule:
    """When things happen."""

    years: Sequence[int]  # of the stocks to keep
    step_years: Sequence[int]  # in which a step starts
    next_year_weight: float  # of the following year's rates in a step
    conventions: Conventions
    arrival: Literal["end", "throughout", "halves"] = "end"
    migrant_ages_at: Literal["end", "start"] = "end"
    by_age: bool = False  # whether each step's workings are kept


class Aligner:
    """Gives any rate the engine's axes: [step,] the base's areas and groups, then its own."""

    def __init__(self, base: xr.DataArray, schedule: Schedule) -> None:
        self.batch = {dim: base[dim].to_numpy().tolist() for dim in BATCH if dim in base.dims}
        self.schedule = schedule

    def __call__(self, array: xr.DataArray, what: str) -> Array:
        values = self._arranged(array, what)
        if "year" not in array.dims:
            return values
        steps, weight = len(self.schedule.step_years), self.schedule.next_year_weight
        if weight == 0 or values.strides[0] == 0:
            return values[:steps]
        return (1 - weight) * values[:steps] + weight * values[1 : steps + 1]

    def per_step(self, array: xr.DataArray, what: str, *as_given: str) -> Array:
        """Align an array whose years name steps, giving it sex and age axes if it has none."""
        array = array.expand_dims([dim for dim in ("sex", "age") if dim not in array.dims])
        array = array.transpose(..., "sex", "age")
        return self._arranged(array, what, *as_given)[: len(self.schedule.step_years)]

    def _arranged(self, array: xr.DataArray, what: str, *as_given: str) -> Array:
        for dim in BATCH:
            if dim not in array.dims and dim in self.batch:
                array = array.expand_dims(dim)
            elif dim in array.dims and dim not in as_given:
                array = self._select(array, dim, what)
        return array.transpose("year", *self.batch, ..., missing_dims="ignore").to_numpy()

    def _select(self, array: xr.DataArray, dim: str, what: str) -> xr.DataArray:
        given = array[dim].to_numpy().tolist()
        if problems := mismatches({dim: given}, self.batch, what):
            raise InputError(*problems)
        if dim not in self.batch:
            return array.squeeze(dim, drop=True)
        if given == self.batch[dim]:
            return array
        return over_years(array, lambda rows: rows.sel({dim: self.batch[dim]}))

    def label(self, values: Array, years: Sequence[int], **axes: Sequence[object]) -> xr.DataArray:
        """Label an engine result, leaving out any time past `years`."""
        coords = {"year": list(years), **self.batch, **{k: list(v) for k, v in axes.items()}}
        return xr.DataArray(values[: len(years)], coords, list(coords))

    def label_all(
        self, sheets: Sequence[Sheet], years: Sequence[int], **axes: Sequence[object]
    ) -> xr.Dataset:
        """Label the workings of some steps."""
        columns = zip(Sheet._fields, zip(*sheets, strict=True), strict=True)
        return xr.Dataset({name: self.label(np.stack(c), years, **axes) for name, c in columns})
