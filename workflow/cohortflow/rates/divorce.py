"""Divorce rates by the ages of husband and wife, or the share of couples that divorces."""

from dataclasses import replace

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets
from cohortflow.rates.grid_rates import spread_divorce_rates
from cohortflow.rates.index_path import level_path
from cohortflow.rates.spouse_table import SpouseTable, labelled_rates, pooled, spouse_table
from cohortflow.settings.frame import Frame
from cohortflow.settings.nuptiality import Divorce


def divorce(
    settings: Divorce, context: Context, base_couples: xr.DataArray, youngest: int
) -> Datasets:
    """Return `divorce_rates` and `divorce_level`; for share_of_couples also `divorce_ages`.

    Ages outside the table take the nearest rate.
    """
    frame, couples = context.frame, pooled(base_couples)
    table = spouse_table(settings.table, context, youngest, both_ages=False)
    if settings.observed:
        table = replace(table, cells=_central_rates(table, couples, settings, context))
    rates = _by_single_ages(table, couples, frame)
    datasets = {
        "divorce_rates": labelled_rates(rates, frame, method=settings.method),
        "divorce_level": level_path(settings, frame, "divorce"),
    }
    if settings.method == "share_of_couples":
        datasets["divorce_ages"] = _ages(rates * couples, settings, frame)
    return datasets


def _central_rates(
    divorces: SpouseTable, couples: Array, settings: Divorce, context: Context
) -> Array:
    """Return each cell's divorces over its couples, at most 1."""
    there = divorces.regroup(couples)
    if settings.method == "share_of_couples":
        # Only the ages matter, so the table may be of another place or size.
        return ratio(divorces.cells, there)
    if divorces.cells.sum() > there.sum():
        raise refuse(
            f"there are {divorces.cells.sum():,.0f} divorces, but {there.sum():,.0f} couples",
            "Give one year's divorces in the base population, and check both files' units.",
            file=divorces.file,
        )
    # Cells far from the diagonal hold few couples, and those may be only an estimate.
    excess = np.maximum(divorces.cells - there, 0.0)
    if excess.sum() >= 0.5:
        at = np.unravel_index(excess.argmax(), excess.shape)
        husband, wife = (
            AgeGroup(edges[i], edges[i + 1] - edges[i])
            for edges, i in zip((divorces.rows, divorces.columns), at, strict=True)
        )
        context.notes.warn(
            f"{divorces.file}: {excess.sum():,.0f} divorces are left out because the base "
            f"population lacks the couples, most for husbands aged {husband} with wives {wife}."
        )
    return np.minimum(ratio(divorces.cells, there), 1.0)


def _by_single_ages(table: SpouseTable, couples: Array, frame: Frame) -> Array:
    """Spread a table. Rates stay level along an axis that it does not divide."""
    exposed, edges = table.within(couples), [table.rows, table.columns]
    shape = exposed.shape
    for axis in np.flatnonzero(np.equal(table.cells.shape, 1)).tolist():
        exposed, edges[axis] = exposed.sum(axis=axis, keepdims=True), np.arange(2)
    rates = spread_divorce_rates(table.cells, edges[0], edges[1], exposed)
    return table.on_all_ages(np.broadcast_to(rates, shape), frame, "edge")


def _ages(divorces: Array, settings: Divorce, frame: Frame) -> xr.Dataset:
    """Return each wife's age's `share` of all divorces, and which husbands are counted."""
    if not divorces.any():
        cause = "no couples of the base population divorce, so divorces have no ages"
        raise refuse(cause, "Give values above 0.", file=settings.table.file)
    return xr.Dataset(
        {"share": ("wife_age", divorces.sum(axis=0) / divorces.sum())},
        {"wife_age": frame.ages},
        {"husbands_under": settings.husbands_under},
    )
