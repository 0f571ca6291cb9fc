"""The base population by the engine's ages, with its couples."""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import ratio
from cohortflow.axes import FEMALE, MALE, MARRIED, SINGLE, STATUSES, Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups
from cohortflow.rates.plausibility import warn_if_implausible
from cohortflow.rates.regrouping import edges_of, gather, regroup_counts
from cohortflow.rates.splitting import fit_margins, split_grid
from cohortflow.rates.status_shares import divide_by_status
from cohortflow.settings.files import InputFile
from cohortflow.settings.frame import Frame
from cohortflow.settings.population import Population

# With no table of couples: the husband's lead in years, and the spread around it.
_AGE_GAP, _AGE_GAP_SPREAD = 2.0, 3.0


def base_population(settings: Population, context: Context, with_couples: bool) -> Datasets:
    """Return `base` (persons) and, for the couples model, `base_couples`."""
    file = settings.counts.file
    counts = context.array(
        settings.counts, needs=["sex", "age"], allows=["year", "area", "group", "marital_status"]
    )
    counts = _in_base_year(counts, context, file)
    by_status = "marital_status" in counts.dims
    if settings.marital_status and by_status:
        cause = "the population has its own marital_status"
        raise refuse(cause, "Remove this setting.", key="population.marital_status")
    if with_couples and not (by_status or settings.marital_status):
        cause = "marriage and divorce are set, but the population has no marital_status"
        raise refuse(cause, "Add that column, or a file as population.marital_status.", file=file)
    if by_status and not with_couples:
        context.notes.note(f"{file}: marital statuses are added up, as `marriage` is not set.")
        counts = counts.sum("marital_status")
    if [group.first for group in age_groups(counts)] != context.frame.ages:
        context.notes.note(
            f"{file}: regrouped to ages 0 to {context.frame.open_age}+ by the {settings.split} "
            "method, keeping each group's total."
        )
    persons = regroup_counts(counts, context.frame, settings.split, file)
    warn_if_implausible({"base": persons.to_dataset(name="persons")}, context)
    if not with_couples:
        return {"base": persons.to_dataset(name="persons")}

    if settings.marital_status:
        table = _status_table(settings.marital_status, persons, context)
        persons = divide_by_status(persons, table, settings.marital_status.file)
    persons = persons.reindex(marital_status=list(STATUSES), fill_value=0.0)
    values = _no_child_spouses(persons.to_numpy(), settings.youngest_spouse // context.frame.step)
    couples = _fit_couples(_couples_seed(settings, context), values[..., MARRIED, :, :])
    persons = persons.copy(data=_with_married(values, couples, context, file))
    batch = {dim: persons[dim] for dim in persons.dims[:-3]}
    axes = batch | dict.fromkeys(("husband_age", "wife_age"), context.frame.ages)
    return {
        "base": persons.to_dataset(name="persons"),
        "base_couples": xr.Dataset(
            {"couples": (list(axes), couples)}, axes, {"youngest_spouse": settings.youngest_spouse}
        ),
    }


def _in_base_year(counts: xr.DataArray, context: Context, file: str) -> xr.DataArray:
    if "year" not in counts.dims:
        return counts
    year, years = context.frame.base_date.year, counts["year"].to_numpy()
    if year not in years:
        cause = f"there is no population for {year}, the year of base_date"
        remedy = f"Set base_date to one of the file's years, {years[0]:g} to {years[-1]:g}."
        raise refuse(cause, remedy, file=file)
    if years.size > 1:
        context.notes.note(f"{file}: the base population is that of {year}.")
    return counts.sel(year=year, drop=True)


def _status_table(file: InputFile, persons: xr.DataArray, context: Context) -> xr.DataArray:
    """Return a table of marital status. One of a single year, such as a census, serves any base."""
    allows = ["year", *(dim for dim in ("area", "group") if dim in persons.dims)]
    table = context.array(file, needs=["marital_status", "sex", "age"], allows=allows, fill=0.0)
    if table.sizes.get("year") == 1:
        return table.squeeze("year", drop=True)
    return _in_base_year(table, context, file.file)


def _no_child_spouses(persons: Array, youngest: int) -> Array:
    """Move the ever-married whom splitting put below the youngest age up to it, if they fit."""
    result = persons.copy()
    children = persons[..., MARRIED:, :, :youngest]
    result[..., SINGLE, :, :youngest] += children.sum(axis=-3)
    result[..., MARRIED:, :, :youngest] = 0.0
    moved = children.sum(axis=-1)
    room = np.minimum(ratio(persons[..., SINGLE, :, youngest], moved.sum(axis=-2)), 1.0)
    moved = moved * room[..., None, :]
    result[..., MARRIED:, :, youngest] += moved
    result[..., SINGLE, :, youngest] -= moved.sum(axis=-2)
    return np.maximum(result, 0.0)


def _standard_gaps(frame: Frame) -> Array:
    ages = np.array(frame.ages, dtype=float)
    return (1 + ((ages[:, None] - ages - _AGE_GAP) / _AGE_GAP_SPREAD) ** 2 / 3) ** -2


def _couples_seed(settings: Population, context: Context) -> Array:
    frame = context.frame
    if settings.couples is None:
        context.notes.note("With no table of couples, a standard age gap is fitted to the married.")
        return _standard_gaps(frame)
    cells = context.array(settings.couples, needs=["husband_age", "wife_age"], allows=[], fill=0.0)
    rows, columns = (
        edges_of(age_groups(cells, key), settings.couples.file, frame.open_age + 1)
        for key in ("husband_age", "wife_age")
    )
    grid = split_grid(cells.to_numpy(), rows, columns)
    grid = gather(gather(grid, columns[0], frame), rows[0], frame, axis=-2)
    # A trace everywhere lets the fit place the married at ages that the table leaves empty.
    return grid + 1e-9 * max(grid.max(), 1.0) * _standard_gaps(frame)


def _fit_couples(seed: Array, married: Array) -> Array:
    """Fit a grid to the married of each sex, both brought to the smaller total."""
    totals = married.sum(axis=-1, keepdims=True)
    married = married * ratio(totals.min(axis=-2, keepdims=True), totals)
    men, women = married[..., MALE, :], married[..., FEMALE, :]
    grid = fit_margins(seed, men, women)
    # Where the fit falls short of the men's margin, it must at least not pass it.
    return grid * np.minimum(ratio(men, grid.sum(axis=-1)), 1.0)[..., None]


def _with_married(persons: Array, couples: Array, context: Context, file: str) -> Array:
    """Make the married the margins of the grid, and count the few left over as single."""
    married = np.stack([couples.sum(axis=-1), couples.sum(axis=-2)], axis=-2)
    left_over = np.maximum(persons[..., MARRIED, :, :] - married, 0.0)
    result = persons.copy()
    result[..., MARRIED, :, :] = married
    result[..., SINGLE, :, :] += left_over
    if left_over.sum() >= 0.5:
        tell = context.notes.warn if left_over.sum() > 0.01 * married.sum() else context.notes.note
        tell(
            f"{file}: married men and women differ in number, so {left_over.sum():,.0f} "
            "married people have no spouse and are counted as single."
        )
    return result
