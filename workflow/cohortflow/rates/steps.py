"""Events given by year or span of years, added up into the projection's steps."""

from dataclasses import replace

import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context
from cohortflow.settings.files import InputFile


def events_by_step(file: InputFile, context: Context, *keys: str) -> xr.DataArray:
    """Return a file's counts for each step that its years fill. Other steps are left out."""
    frame, table = context.frame, context.table(file)
    if "year" not in table:
        raise refuse("there is no column 'year'", "Add it.", file=file.file)
    periods = table.assign(year_width=table.get("year_width", 1)).fillna({"year_width": 1})
    periods = periods[["year", "year_width"]].drop_duplicates().astype(int).sort_values("year")
    # Read as steps, a span stands at its first year.
    by_start = replace(context, frame=frame.model_copy(update={"input_years": "step"}))
    counts = by_start.array(file, needs=["year"], allows=["area", "group", *keys])

    steps: dict[int, dict[int, int]] = {}
    free_from = 0
    for year, width in periods.to_numpy().tolist():
        start = year - (year - frame.years[0]) % frame.step
        if year < free_from or year + width > start + frame.step:
            cause = f"{year}-{year + width} overlaps another period, or the end of a step"
            remedy = f"Give periods inside the steps, such as {start}-{start + frame.step}."
            raise refuse(cause, remedy, file=file.file)
        steps.setdefault(start, {})[year] = width
        free_from = year + width
    whole = {start: list(own) for start, own in steps.items() if sum(own.values()) == frame.step}
    if not whole:
        cause = f"the years fill no step of {frame.step} years"
        raise refuse(cause, f"Steps are counted from {frame.years[0]}.", file=file.file)
    for start in sorted(set(steps) - set(whole)):
        context.notes.warn(f"{file.file} has only part of the step from {start}, which is unused.")
    sums = [counts.sel(year=own).sum("year").expand_dims(year=[y]) for y, own in whole.items()]
    return xr.concat(sums, "year")
