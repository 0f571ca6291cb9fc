"""Each small area's total, extrapolated from its own past."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse, suggest
from cohortflow.rates.context import Context, Datasets
from cohortflow.rates.history import censuses
from cohortflow.rates.trends import DEGREES, choose_degree, extrapolate, project_trends
from cohortflow.settings.files import InputFile
from cohortflow.settings.population import Population
from cohortflow.settings.regions import Trends


def area_trends(
    settings: Trends, population: Population, context: Context, base: xr.DataArray
) -> Datasets:
    """Return `trend_fits` by year, fit and area, with each area's degree and parent attached."""
    parents: dict[str, list[str]] = {}
    if settings.totals:
        totals, parents = _given(settings.totals, context, base)
    else:
        counts = censuses(population, context).sel(year=slice(None, context.frame.years[0]))
        if "area" not in counts.dims:
            raise refuse("the population has no areas", "Give trends.totals.", key="trends")
        totals = counts.sum([dim for dim in counts.dims if dim not in ("year", "area")])
    years, areas = totals["year"].to_numpy(), totals.indexes["area"].tolist()
    values, wanted = totals.transpose("area", "year").to_numpy(), np.array(context.frame.years)

    if unknown := sorted(set(settings.fit_by_area) - set(areas)):
        cause = f"there is no area '{unknown[0]}'"
        raise refuse(cause, suggest(unknown[0], areas), key="trends.fit_by_area")
    asked = np.array([DEGREES.get(settings.fit_by_area.get(a, settings.fit), 0) for a in areas])
    if len(years) <= (highest := max(asked.max(), 1)):
        cause = f"the curve needs {highest + 1} years of totals, but there are {len(years)}"
        raise refuse(cause, "Give more years, or choose a lower degree.", key="trends")
    degrees = np.where(asked > 0, asked, choose_degree(years, values))
    ahead, behind = wanted[-1] - years[-1], years[-1] - years[0]
    if ahead > behind and (degrees > 1).any():
        context.notes.warn(
            f"{(degrees > 1).sum()} curved trends are carried {ahead:g} years on from {behind:g} "
            "years of totals, and may run away. Look at them, or set trends.fit to linear."
        )
    fits = {"chosen": project_trends(years, values, degrees, wanted)} | {
        name: extrapolate(years, values, degree, wanted)
        for name, degree in DEGREES.items()
        if degree < len(years)
    }
    axes = {"fit": list(fits), "area": areas, "year": context.frame.years}
    fitted = xr.DataArray(np.stack(list(fits.values())), axes, list(axes)).transpose("year", ...)
    attrs = {"parents": parents, "degrees": degrees.tolist()}
    return {"trend_fits": fitted.to_dataset(name="persons").assign_attrs(attrs)}


def _given(
    file: InputFile, context: Context, base: xr.DataArray
) -> tuple[xr.DataArray, dict[str, list[str]]]:
    table, parents = context.table(file), {}
    if {"parent", "area"} <= set(table):
        pairs = table[["parent", "area"]].drop_duplicates().astype(str)
        if len(twice := pairs["area"][pairs["area"].duplicated()]):
            raise refuse(f"{twice.iloc[0]} has two parents", "Give it one.", file=file.file)
        parents = {str(name): list(part) for name, part in pairs.groupby("parent")["area"]}
        projected = base.indexes["area"].tolist() if "area" in base.dims else []
        if unknown := sorted(set(parents) - set(projected)):
            cause = f"the parent '{unknown[0]}' is not an area of the population"
            raise refuse(cause, suggest(unknown[0], projected), file=file.file)
    alone = Context(context.frame, lambda _: table.drop(columns="parent", errors="ignore"))
    return alone.array(file, needs=["year", "area"], allows=[]), parents
