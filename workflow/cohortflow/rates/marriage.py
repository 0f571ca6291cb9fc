"""Marriage rates by the ages of husband and wife, from any table and for either method.

A table that is not in the method's own terms is converted through the marriages that it gives
in the base population.
"""

from dataclasses import replace

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.arithmetic import by_end_ages, one_step_older, ratio
from cohortflow.axes import MARRIED, Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets
from cohortflow.rates.grid_rates import spread_marriage_rates
from cohortflow.rates.index_path import level_path
from cohortflow.rates.rectangular import exposure, rectangular_rates
from cohortflow.rates.relative_risk import relative_risks
from cohortflow.rates.splitting import split_grid, sum_groups
from cohortflow.rates.spouse_table import SpouseTable, labelled_rates, pooled, spouse_table
from cohortflow.settings.frame import Frame
from cohortflow.settings.nuptiality import Marriage

UNMARRIED = ["single", "widowed", "divorced"]


def marriage(settings: Marriage, context: Context, base: xr.DataArray, youngest: int) -> Datasets:
    """Return `marriage_rates`, `marriage_level` and `marriage_propensity`.

    Geometric-mean rates are by ages at the wedding, rectangular ones by ages at the step's end.
    """
    frame = context.frame
    table = spouse_table(settings.table, context, youngest)
    rates = _rates(settings, table, pooled(base), frame)
    propensity = relative_risks(settings.by_status, UNMARRIED, context)
    return {
        "marriage_rates": labelled_rates(
            rates, frame, method=settings.method, migrants=settings.migrants
        ),
        "marriage_level": level_path(settings, frame, "marriage"),
        "marriage_propensity": propensity.to_dataset(name="risk"),
    }


def _rates(settings: Marriage, table: SpouseTable, base: Array, frame: Frame) -> Array:
    men, women = np.delete(base, MARRIED, axis=0).sum(axis=0)
    if settings.rectangular_rates:
        given = split_grid(table.cells, table.rows, table.columns)
        given = table.on_all_ages(given, frame, "constant")
        if settings.method == "rectangular":
            return given
        table = replace(table, cells=table.regroup(given * exposure(given, men, women)))
    cells = table.cells if settings.rates else _central_rates(table, men, women)
    rates = spread_marriage_rates(cells, table.rows, table.columns, base)
    rates = table.on_all_ages(rates, frame, "constant")
    if settings.method == "geometric_mean":
        return rates
    marriages = by_end_ages(rates * np.sqrt(np.outer(men, women)))
    try:
        return rectangular_rates(marriages, one_step_older(men), one_step_older(women))
    except ArithmeticError as error:
        raise refuse(str(error), "Use method: geometric_mean.", file=table.file) from None


def _central_rates(marriages: SpouseTable, men: Array, women: Array) -> Array:
    """Return each cell's marriages over the geometric mean of its unmarried men and women."""
    groups = []
    for who, unmarried, edges, marrying in (
        ("men", men, marriages.rows, marriages.cells.sum(axis=1)),
        ("women", women, marriages.columns, marriages.cells.sum(axis=0)),
    ):
        there = sum_groups(unmarried[edges[0] : edges[-1]], edges)
        if (marrying > there).any():
            at = int(np.argmax(marrying > there))
            raise refuse(
                f"{marrying[at]:,.0f} {who} aged {AgeGroup(edges[at], edges[at + 1] - edges[at])} "
                f"marry, but the base population has {there[at]:,.0f} who are unmarried",
                "Give one year's marriages in that population, and check both files' units.",
                file=marriages.file,
            )
        groups.append(there)
    return ratio(marriages.cells, np.sqrt(np.outer(*groups)))
