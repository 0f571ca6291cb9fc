"""A table of marriage or divorce by the age groups of husband and wife."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import xarray as xr

from cohortflow.axes import SPOUSES, Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, age_groups
from cohortflow.rates.regrouping import edges_of
from cohortflow.rates.splitting import sum_groups
from cohortflow.settings.files import InputFile
from cohortflow.settings.frame import Frame


@dataclass(frozen=True)
class SpouseTable:
    """Values [husband group, wife group], with the edges of both axes' groups."""

    cells: Array
    rows: Integers
    columns: Integers
    file: str

    def within(self, grid: Array) -> Array:
        """Return the part of a grid by all single ages that the table covers."""
        return grid[self.rows[0] : self.rows[-1], self.columns[0] : self.columns[-1]]

    def regroup(self, grid: Array) -> Array:
        """Add up a grid by all single ages into the table's cells."""
        return sum_groups(sum_groups(self.within(grid), self.columns), self.rows, axis=0)

    def on_all_ages(self, grid: Array, frame: Frame, outside: Literal["constant", "edge"]) -> Array:
        """Widen a grid by the table's single ages, with zeros or with the nearest values."""
        margins = [(e[0], len(frame.ages) - e[-1]) for e in (self.rows, self.columns)]
        return np.pad(grid, margins, outside)


def spouse_table(
    file: InputFile, context: Context, youngest: int, both_ages: bool = True
) -> SpouseTable:
    """Read a table, whose first groups start no lower than the `youngest` spouses' age.

    Without `both_ages` it may lack either spouse's age, which then has a single group.
    """
    frame = context.frame
    if frame.step != 1:
        raise refuse("the couples model takes annual steps", "Set `step: 1`.", key="step")
    cells = context.array(file, needs=SPOUSES if both_ages else [], allows=SPOUSES, fill=0.0)
    cells = cells.expand_dims({key: ["0+"] for key in SPOUSES if key not in cells.dims})
    end, axes = frame.open_age + 1, []
    for key in SPOUSES:
        edges = edges_of(age_groups(cells, key), file.file, end)
        if edges[-1] > end:
            cause = f"the ages pass open_age, {frame.open_age}"
            raise refuse(cause, "Raise open_age, or drop the oldest groups.", file=file.file)
        children = int((edges[1:] <= youngest).sum())
        if children == edges.size - 1 or cells.isel({key: slice(children)}).any():
            cause = f"{key} has values below {youngest}, the age of the youngest spouses"
            raise refuse(cause, "Lower population.youngest_spouse.", file=file.file)
        cells = cells.isel({key: slice(children, None)})
        axes.append(np.maximum(edges[children:], youngest))
    return SpouseTable(cells.transpose(*SPOUSES).to_numpy(), axes[0], axes[1], file.file)


def pooled(stock: xr.DataArray) -> Array:
    """Return a stock with its areas and groups added up: they share one table of rates."""
    return stock.sum([dim for dim in stock.dims if dim in ("area", "group")]).to_numpy()


def labelled_rates(rates: Array, frame: Frame, **attrs: str) -> xr.Dataset:
    """Return a grid by all single ages as the variable `rate`."""
    return xr.Dataset({"rate": (SPOUSES, rates)}, dict.fromkeys(SPOUSES, frame.ages), attrs)
