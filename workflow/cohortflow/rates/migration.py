"""Net migrants by sex, age and year from a scenario's migration settings."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from cohortflow.axes import SEXES
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, in_order
from cohortflow.rates.local_migration import labour, migration_rates
from cohortflow.rates.regrouping import END_OF_LIFE, gather, regroup_counts
from cohortflow.rates.timeline import along_years, by_year
from cohortflow.repeats import over_years
from cohortflow.settings.files import InputFile
from cohortflow.settings.migration import Migration


def migration(settings: Migration, context: Context) -> Datasets:
    """Return `migrants`, the counted net_migration a year [year, ..., sex, age], and the inputs
    of any migration by rates or for work. The attributes of `migrants` hold the engine's rules."""
    frame = context.frame
    datasets: Datasets = {}
    if isinstance(settings.rates, InputFile):
        datasets |= migration_rates(settings.rates, settings.scale, context)
    if settings.labour:
        datasets |= labour(settings.labour, context)
    depends_on_population = bool(settings.rates or settings.labour)
    if not (settings.counts or depends_on_population) and settings.net is None:
        context.notes.note("No migration is set, so the population is closed.")

    migrants = _all_counts(settings.counts or [], context)
    if settings.net is not None:
        path = settings.net if isinstance(settings.net, dict) else {frame.last_year: settings.net}
        years = sorted(path)
        net = along_years(np.interp(frame.rate_times, years, [path[y] for y in years]), frame)
        if depends_on_population:
            per_step = net * frame.step * settings.scale
            datasets["migration_total"] = per_step.to_dataset(name="net_migration")
        else:
            migrants = _with_total(migrants, net, context)
    migrants = over_years(migrants, lambda counts: in_order(counts * settings.scale))
    rules = {
        "scale": settings.scale,
        "counts_only": not depends_on_population,
        "for_all_places": settings.net is not None and not depends_on_population,
        "from_history": settings.rates == "history",
        "carry_labour": bool(settings.labour and settings.labour.carried_forward),
    }
    return datasets | {"migrants": migrants.to_dataset(name="net_migration").assign_attrs(rules)}


def _all_counts(files: Sequence[InputFile], context: Context) -> xr.DataArray:
    if not files:
        return (0 * standard_ages(context)).expand_dims(year=context.frame.rate_years)
    try:
        first, *others = xr.align(*(_counts(f, context) for f in files), join="exact", copy=False)
    except ValueError:
        cause = "the files are for different areas or groups"
        raise refuse(cause, "Give each the same.", key="migration.counts") from None
    return sum(others, first)


def standard_ages(context: Context) -> xr.DataArray:
    """Return shares by sex and age from Rogers and Castro's (1981) standard migration schedule."""
    age = np.arange(END_OF_LIFE) + 0.5
    children = 0.02 * np.exp(-0.1 * age)
    workers = 0.06 * np.exp(-0.1 * (age - 20) - np.exp(-0.4 * (age - 20)))
    # The schedule's constant term is left out: as a count it would not thin out with age.
    shares = gather(children + workers, 0, context.frame)
    axes = {"sex": list(SEXES), "age": context.frame.ages}
    return xr.DataArray(np.tile(shares / shares.sum() / 2, (2, 1)), axes, list(axes))


def _counts(file: InputFile, context: Context) -> xr.DataArray:
    counts = context.array(file, allows=["year", "area", "group", "sex", "age"])
    if "sex" not in counts.dims:
        context.notes.note(f"{file.file} has no sex, so half of the migrants are of each.")
        counts = in_order(counts.expand_dims(sex=list(SEXES)) / 2)
    if "age" in counts.dims:
        counts = regroup_counts(counts, context.frame, file=file.file)
    else:
        context.notes.note(f"{file.file} has no age, so migrants follow a standard age schedule.")
        counts = counts * standard_ages(context) * 2
    return by_year(counts, context, f"Net migrants of {file.file}")


def _with_total(migrants: xr.DataArray, net: xr.DataArray, context: Context) -> xr.DataArray:
    """Share the gap to the wanted total by the size of each cell.

    With cells of one sign this is plain scaling. With both signs, scaling would swell opposite
    flows, and fail where they cancel.
    """
    cells = [dim for dim in migrants.dims if dim != "year"]
    size = abs(migrants).sum(cells)
    if (size == 0).any():
        context.notes.note("migration.net follows a standard age schedule where counts give none.")
    standard = standard_ages(context).broadcast_like(migrants)
    shares = (abs(migrants) / size).where(size > 0, standard / standard.sum(cells))
    return migrants + (net - migrants.sum(cells)) * shares
