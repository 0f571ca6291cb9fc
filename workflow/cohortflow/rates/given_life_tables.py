"""Survival ratios read straight from published life tables, as a spreadsheet model reads them.

See New York Metropolitan Transportation Council (1999), Technical Memorandum 8.2.
"""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups
from cohortflow.rates.regrouping import with_ages
from cohortflow.rates.timeline import interpolate
from cohortflow.settings.files import InputFile

_FUNCTIONS = ("lx", "Lx", "ex")


def table_ratios(person_years: Array, step: int, open_age: int) -> Array:
    """Return L(x + step) / L(x) for each age group, from person-years by single age.

    The open group's is the person-years of the step + 1 ages after its first `step`, over those
    of the first: with five-year steps to 85+, L(90 to 95) / L(85 to 89).
    """
    end = open_age + step
    groups = np.add.reduceat(person_years[..., : end + step + 1], np.arange(0, end + 1, step), -1)
    return np.minimum(ratio(groups[..., 1:], groups[..., :-1]), 1.0)


def _tables(file: InputFile, context: Context) -> xr.DataArray:
    tables = context.array(file, needs=["year", "function", "sex", "age"], allows=["area", "group"])
    if missing := [name for name in _FUNCTIONS if name not in tables.indexes["function"]]:
        remedy = f"Give {', '.join(_FUNCTIONS)} in the column `function`."
        raise refuse(f"the life tables have no {missing[0]}", remedy, file=file.file)
    needed = context.frame.open_age + 2 * context.frame.step + 1
    if age_groups(tables)[:needed] != [(age, 1) for age in range(needed)]:
        cause = f"the life tables lack some single age from 0 to {needed - 1}"
        raise refuse(cause, "Give complete tables, or a lower open_age.", file=file.file)
    return tables


def table_death_rates(file: InputFile, context: Context) -> xr.DataArray:
    """Return the tables' central death rates. The last age opens a group whose rate is 1 / e."""
    tables = _tables(file, context)
    lx, person_years, ex = (tables.sel(function=name, drop=True) for name in _FUNCTIONS)
    deaths = -np.diff(lx.to_numpy())
    if (deaths < 0).any():
        raise refuse("lx rises with age", "Check for a mistyped number.", file=file.file)
    oldest = ratio(np.ones(()), ex.data[..., -1:])
    rates = np.append(ratio(deaths, person_years.data[..., :-1]), oldest, axis=-1)
    last = deaths.shape[-1]
    return with_ages(lx, rates, [*map(str, range(last)), f"{last}+"])


def table_survival(
    file: InputFile, context: Context, scale: float, improving: Datasets | None
) -> Datasets:
    """Return `survival` and `newborn_survival`, and the same with `ex` for the tables' own years.

    Births survive by l(1) / l(0). A step takes the ratios of its middle year, on a straight line
    between the tables. With `improving`, the first step's hazards change as the ones there do.
    """
    frame, tables = context.frame, _tables(file, context)
    lx, person_years, ex = (tables.sel(function=name, drop=True) for name in _FUNCTIONS)
    ratios = table_ratios(person_years.to_numpy(), frame.step, frame.open_age)
    given = {
        "survival": with_ages(lx, ratios, frame.ages),
        "newborn_survival": lx.isel(age=1, drop=True) / lx.isel(age=0, drop=True),
    }
    datasets = {"table_life_expectancy": ex.to_dataset(name="value")}
    for name, own in given.items():
        values = interpolate(own.data, own["year"], np.add(frame.rate_years, frame.step // 2))
        if improving:
            hazards = -np.log(np.maximum(improving[name]["survival"].to_numpy(), 1e-300))
            values = values[:1] ** ratio(hazards, hazards[:1], 1.0)
        by_step = own.reindex(year=frame.rate_years).copy(data=values**scale)
        datasets[name] = by_step.to_dataset(name="survival")
        datasets[f"table_{name}"] = own.to_dataset(name="value")
    return datasets
