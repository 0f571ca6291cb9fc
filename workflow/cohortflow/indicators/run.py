"""One scenario's results, and sums and means over the part of them that a cell names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.axes import Array
from cohortflow.errors import refuse, suggest
from cohortflow.settings.frame import Frame

# A cell without its measure, scenario and year.
Keys = Mapping[str, str]
Series = dict[int, float]


@dataclass
class Run:
    """A scenario's rates and projection, by dataset name."""

    frame: Frame
    data: Mapping[str, xr.Dataset]

    def array(self, dataset: str, variable: str) -> xr.DataArray:
        if dataset not in self.data or variable not in self.data[dataset]:
            raise refuse(f"this study has no {dataset.replace('_', ' ')} with {variable}")
        return self.data[dataset][variable]

    def total(self, dataset: str, variable: str, keys: Keys) -> Series:
        """Return a count by year, added up over the selected labels of every other axis."""
        array = self.array(dataset, variable)
        return series(array, add_up(array, keys))

    def mean(self, rates: xr.DataArray, keys: Keys, keep: tuple[str, ...] = ()) -> xr.DataArray:
        """Return a rate by year, averaged over the selected labels, weighted by population."""
        chosen = select(rates, {key: label for key, label in keys.items() if key in rates.dims})
        over = [dim for dim in chosen.dims if dim not in ("year", *keep)]
        if all(chosen.sizes[dim] == 1 for dim in over):
            return chosen.squeeze(over, drop=True)
        persons = select(self.array("population", "persons"), keys)
        weights = persons.sum([dim for dim in persons.dims if dim not in chosen.dims]) + 1e-12
        return (chosen * weights).sum(over) / weights.sum([d for d in over if d in weights.dims])


@dataclass(frozen=True)
class Measure:
    """A quantity that any table can ask for, by scenario, year, area, group and its own keys."""

    label: str
    unit: str
    keys: tuple[str, ...]
    compute: Callable[[Run, Keys], Series]
    # The dataset whose axes give the labels of its keys.
    dataset: str = "population"
    # What a span of years means. A stock has no value over a span.
    span: Literal["sum", "mean"] | None = None
    # Whether it has values outside the projection's years.
    any_year: bool = False


def series(like: xr.DataArray, values: Array | None = None) -> Series:
    """Return an array's values, or others of the same length, by year."""
    numbers = like.to_numpy() if values is None else values
    return dict(zip(like["year"].to_numpy().tolist(), numbers.tolist(), strict=True))


def quotient(top: Series, bottom: Series) -> Series:
    """Divide year by year, leaving out years with nothing to divide by."""
    return {year: top[year] / bottom[year] for year in top if bottom.get(year)}


def groups_of(labels: list[Any]) -> list[AgeGroup]:
    """Return the groups of an age axis, whose labels are text or the engine's first ages."""
    if isinstance(labels[0], str):
        return [AgeGroup.parse(label) for label in labels]
    widths: list[int | None] = [*np.diff(labels).tolist(), None]
    return [AgeGroup(*pair) for pair in zip(labels, widths, strict=True)]


def positions(labels: list[Any], key: str, wanted: str) -> list[int]:
    """Return the positions on an axis of a label, an age range, or several joined by commas."""
    names = list(map(str, labels))
    if wanted in names and (isinstance(labels[0], str) or not key.endswith("age")):
        return [names.index(wanted)]
    if "," in wanted:
        return [at for part in wanted.split(",") for at in positions(labels, key, part.strip())]
    if not key.endswith("age"):
        raise refuse(f"there is no {key} '{wanted}'", suggest(wanted, names))
    span, groups = age_span(wanted), groups_of(labels)
    inside = [
        at
        for at, group in enumerate(groups)
        if group.first >= span.first and (group.stop or np.inf) <= (span.stop or np.inf)
    ]
    cut = [
        group
        for group in groups
        for edge in (span.first, span.stop)
        if edge and group.first < edge < (group.stop or np.inf)
    ]
    if cut or not inside:
        cause = (
            f"{key} {wanted} cuts through the group {cut[0]}"
            if cut
            else f"there is no {key} {wanted}"
        )
        raise refuse(cause, f"Use whole groups, from {groups[0]} to {groups[-1]}.")
    return inside


def age_span(label: str) -> AgeGroup:
    try:
        return AgeGroup.parse(label)
    except ValueError as error:
        raise refuse(str(error)) from None


def _indexers(array: xr.DataArray, keys: Keys) -> dict[str, list[int]]:
    if absent := [key for key in keys if key not in array.dims]:
        raise refuse(f"this measure has no {absent[0]} in this study", "Remove that key.")
    return {key: positions(array.indexes[key].tolist(), key, keys[key]) for key in keys}


def select(array: xr.DataArray, keys: Keys) -> xr.DataArray:
    """Return the part of an array that the keys name."""
    return array.isel(_indexers(array, keys))


def add_up(array: xr.DataArray, keys: Keys, keep: tuple[str, ...] = ("year",)) -> Array:
    """Return the sum over the named part. In plain numpy, as a report asks thousands of times."""
    values = array.to_numpy()
    for key, chosen in sorted(_indexers(array, keys).items(), key=lambda item: len(item[1])):
        unbroken = chosen == list(range(chosen[0], chosen[-1] + 1))
        part = slice(chosen[0], chosen[-1] + 1) if unbroken else chosen
        values = values[(*[slice(None)] * array.dims.index(key), part)]
    return values.sum(axis=tuple(at for at, dim in enumerate(array.dims) if dim not in keep))
