"""Marriage and divorce rates by the ages of husband and wife, and their level by year."""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import ratio
from cohortflow.axes import FEMALE, MALE, Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups
from cohortflow.rates.regrouping import at_ages, edges_of
from cohortflow.rates.relative_risk import relative_risks
from cohortflow.rates.splitting import split_grid, sum_groups
from cohortflow.rates.timeline import along_years, arrival_year, interpolate, progress
from cohortflow.settings.nuptiality import Divorce, Indexed, Marriage
from cohortflow.units import SCALES

SPOUSES = ("husband_age", "wife_age")
UNMARRIED = ["single", "widowed", "divorced"]


def marriage(settings: Marriage, context: Context, base: xr.DataArray) -> Datasets:
    """Return `marriage_rates`, `marriage_level` and `marriage_propensity`."""
    frame = context.frame
    if frame.step != 1:
        raise refuse("the couples model takes annual steps", "Set `step: 1`.", key="marriage")
    cells = context.array(settings.rates, needs=SPOUSES, allows=[], fill=0.0)
    rows, columns = (
        edges_of(age_groups(cells, key), settings.rates.file, frame.open_age + 1) for key in SPOUSES
    )
    if max(rows[-1], columns[-1]) > frame.open_age + 1:
        cause = f"the ages pass open_age, {frame.open_age}"
        raise refuse(cause, "Raise open_age, or drop the oldest groups.", file=settings.rates.file)
    pooled = base.sel(marital_status=UNMARRIED)
    unmarried = pooled.sum([dim for dim in pooled.dims if dim not in ("sex", "age")]).to_numpy()
    rates = xr.DataArray(0.0, dict.fromkeys(SPOUSES, frame.ages), SPOUSES)
    husbands, wives = slice(rows[0], rows[-1]), slice(columns[0], columns[-1])
    rates[husbands, wives] = spread_marriage_rates(
        cells.to_numpy(), rows, columns, unmarried[MALE, husbands], unmarried[FEMALE, wives]
    )
    propensity = relative_risks(settings.by_status, UNMARRIED, context)
    return {
        "marriage_rates": rates.to_dataset(name="rate"),
        "marriage_level": level_path(settings, context, "marriage"),
        "marriage_propensity": propensity.to_dataset(name="risk"),
    }


def divorce(settings: Divorce, context: Context) -> Datasets:
    """Return `divorce_rates` and `divorce_level`. Each pair of ages has its cell's rate."""
    rates = context.array(settings.rates, needs=SPOUSES, allows=[], fill=0.0)
    for key in SPOUSES:
        edges_of(age_groups(rates, key), settings.rates.file)
        rates = at_ages(rates, context.frame.ages, key)
    return {
        "divorce_rates": rates.to_dataset(name="rate"),
        "divorce_level": level_path(settings, context, "divorce"),
    }


def spread_marriage_rates(
    cells: Array, rows: Integers, columns: Integers, men: Array, women: Array
) -> Array:
    """Return single-age geometric-mean rates that give each cell's rate back when regrouped.

    A cell's rate is its marriages over sqrt(unmarried men * unmarried women) of its two groups.
    The shape within cells is that of an even population, so it carries no cohort's size.
    """
    heights, widths = np.diff(rows), np.diff(columns)
    shape = split_grid(cells * np.sqrt(np.outer(heights, widths)), rows, columns)
    marriages = shape * np.sqrt(np.outer(men, women))
    found = sum_groups(sum_groups(marriages, columns), rows, axis=-2)
    wanted = cells * np.sqrt(np.outer(sum_groups(men, rows), sum_groups(women, columns)))
    return shape * ratio(wanted, found, 1.0).repeat(heights, axis=0).repeat(widths, axis=1)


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
