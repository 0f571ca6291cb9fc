"""Marriage and divorce rates by the ages of husband and wife, and their level by year."""

from typing import Literal

import numpy as np
import xarray as xr

from cohortflow.axes import SPOUSES, Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups
from cohortflow.rates.grid_rates import spread_divorce_rates, spread_marriage_rates
from cohortflow.rates.regrouping import edges_of
from cohortflow.rates.relative_risk import relative_risks
from cohortflow.rates.timeline import along_years, arrival_year, interpolate, progress
from cohortflow.settings.nuptiality import Divorce, Indexed, Marriage
from cohortflow.units import SCALES

UNMARRIED = ["single", "widowed", "divorced"]


def marriage(settings: Marriage, context: Context, base: xr.DataArray) -> Datasets:
    """Return `marriage_rates`, `marriage_level` and `marriage_propensity`."""
    cells, rows, columns = _cells(settings, context)
    pooled = base.sum([dim for dim in base.dims if dim in ("area", "group")]).to_numpy()
    rates = spread_marriage_rates(cells, rows, columns, pooled)
    propensity = relative_risks(settings.by_status, UNMARRIED, context)
    return {
        "marriage_rates": _on_all_ages(rates, rows, columns, context, "constant"),
        "marriage_level": level_path(settings, context, "marriage"),
        "marriage_propensity": propensity.to_dataset(name="risk"),
    }


def divorce(settings: Divorce, context: Context, base_couples: xr.DataArray) -> Datasets:
    """Return `divorce_rates` and `divorce_level`. Ages outside the table take the nearest rate."""
    cells, rows, columns = _cells(settings, context)
    pooled = base_couples.sum([dim for dim in base_couples.dims if dim not in SPOUSES]).to_numpy()
    couples = pooled[rows[0] : rows[-1], columns[0] : columns[-1]]
    rates = spread_divorce_rates(cells, rows, columns, couples)
    return {
        "divorce_rates": _on_all_ages(rates, rows, columns, context, "edge"),
        "divorce_level": level_path(settings, context, "divorce"),
    }


def _cells(settings: Indexed, context: Context) -> tuple[Array, Integers, Integers]:
    """Return a table of rates, and the edges of its husbands' and wives' age groups."""
    frame, file = context.frame, settings.rates.file
    if frame.step != 1:
        raise refuse("the couples model takes annual steps", "Set `step: 1`.", key="step")
    cells = context.array(settings.rates, needs=SPOUSES, allows=[], fill=0.0)
    rows, columns = (edges_of(age_groups(cells, key), file, frame.open_age + 1) for key in SPOUSES)
    if max(rows[-1], columns[-1]) > frame.open_age + 1:
        cause = f"the ages pass open_age, {frame.open_age}"
        raise refuse(cause, "Raise open_age, or drop the oldest groups.", file=file)
    return cells.to_numpy(), rows, columns


def _on_all_ages(
    rates: Array,
    rows: Integers,
    columns: Integers,
    context: Context,
    outside: Literal["constant", "edge"],
) -> xr.Dataset:
    ages = context.frame.ages
    margins = [(edges[0], len(ages) - edges[-1]) for edges in (rows, columns)]
    return xr.Dataset(
        {"rate": (SPOUSES, np.pad(rates, margins, outside))}, dict.fromkeys(SPOUSES, ages)
    )


def level_path(settings: Indexed, context: Context, name: str) -> xr.Dataset:
    """Return by year the `index`, and the `level` by which it multiplies the base year's grid."""
    frame = context.frame
    years = np.array(frame.rate_years)
    known = dict(sorted(settings.index.items())) or {frame.rate_years[0]: 1.0}
    index = interpolate(np.array(list(known.values())), list(known), years, geometric=True)
    base_index = index[0]
    last_known = max(known)
    start = settings.trend_from or known[last_known]
    arrival = arrival_year(settings.ultimate_year, last_known, frame, f"{name}.ultimate_year")
    trend = start * ((settings.ultimate_rate or start) / start) ** progress(
        years, last_known, arrival
    )
    index = np.where(years > last_known, trend, index) * settings.scale
    unit = SCALES[settings.index_unit] if settings.index_unit else 1.0
    return xr.Dataset(
        {"index": along_years(index * unit, frame), "level": along_years(index / base_index, frame)}
    )
