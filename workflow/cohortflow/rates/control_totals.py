"""The totals to which a scenario's areas are scaled."""

import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets
from cohortflow.rates.pooling import Parents, parents_of
from cohortflow.rates.regrouping import regroup_counts
from cohortflow.rates.timeline import interpolate
from cohortflow.settings.files import InputFile
from cohortflow.settings.regions import Controls

# A total further than this factor from the base population is probably in other units.
_PLAUSIBLE = 2.0


def control_totals(settings: Controls, context: Context, base: xr.DataArray) -> Datasets:
    """Return `controls`, whose attributes name the parents, and any given `control_totals`.

    A step's total is the one at its end.
    """
    parents = parents_of(settings, base)
    sizes = [float(len(areas)) for areas in parents.values()] or [1.0]
    attrs = {"parents": parents, "match": settings.match}
    members = xr.Dataset({"areas": ("parent", sizes)}, {"parent": list(parents) or ["all"]}, attrs)
    if settings.totals is None:
        return {"controls": members}
    totals = _given(settings.totals, parents, context, base)
    first, size = totals.isel(year=0).sum().item(), base.sum().item()
    if not size / _PLAUSIBLE <= first <= size * _PLAUSIBLE:
        context.notes.warn(
            f"{settings.totals.file}: the first control total is {first:,.0f}, but the base "
            f"population is {size:,.0f}. Check the unit."
        )
    return {"controls": members, "control_totals": totals.to_dataset(name="persons")}


def _given(file: InputFile, parents: Parents, context: Context, base: xr.DataArray) -> xr.DataArray:
    frame = context.frame
    totals = context.array(file, needs=["year"], allows=["area", "group", "sex", "age"])
    if "area" in totals.dims and totals.sizes["area"] == 1 and len(parents) <= 1:
        totals = totals.squeeze("area", drop=True)
    given = totals.indexes["area"].tolist() if "area" in totals.dims else []
    if (given or len(parents) > 1) and not (parents and set(parents) <= set(given)):
        remedy = "Name in its `area` column each parent of controls.parents."
        raise refuse("the file's areas are not the parents", remedy, file=file.file)
    if given:
        totals = totals.sel(area=list(parents))
    if "group" in totals.dims and "group" not in base.dims:
        totals = totals.sum("group")
    if "age" in totals.dims:
        totals = regroup_counts(totals, frame, file=file.file)
    ends, known = [year + frame.step for year in frame.step_years], totals["year"].to_numpy()
    if known[0] > ends[0] or known[-1] < ends[-1]:
        cause = f"the totals run from {known[0]:g} to {known[-1]:g}"
        raise refuse(cause, f"Cover the years from {ends[0]} to {ends[-1]}.", file=file.file)
    values = interpolate(totals.to_numpy(), known, ends)
    return totals.reindex(year=frame.step_years).copy(data=values)
