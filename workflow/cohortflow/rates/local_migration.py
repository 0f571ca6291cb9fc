"""Migration that depends on the projected population: by rates, and for work."""

import xarray as xr

from cohortflow.axes import SEXES
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups, in_order
from cohortflow.rates.regrouping import at_ages, edges_of, regroup_counts
from cohortflow.rates.steps import events_by_step
from cohortflow.rates.timeline import by_year, interpolate
from cohortflow.settings.files import InputFile
from cohortflow.settings.migration import Labour


def migration_rates(file: InputFile, scale: float, context: Context) -> Datasets:
    """Return `migration_rates`: net migrants in a step per survivor."""
    yearly = _by_sex_and_age(file, context)
    if abs(yearly).max() > 1:
        remedy = "Give migrants per person, or end the column's name in _per_1000."
        raise refuse("a yearly migration rate is beyond 1", remedy, file=file.file)
    rates = by_year(yearly * context.frame.step * scale, context, "Migration rates")
    return {"migration_rates": rates.to_dataset(name="rate")}


def labour(settings: Labour, context: Context) -> Datasets:
    """Return `labour_migrants`, or `jobs` and `participation`, each for the step's end."""
    frame = context.frame
    if settings.migrants:
        counts = events_by_step(settings.migrants, context, "sex", "age")
        if not {"sex", "age"} <= set(counts.dims):
            cause = "labour migrants are not by sex and age"
            raise refuse(cause, "Add those columns.", file=settings.migrants.file)
        if absent := [str(y) for y in frame.step_years if y not in counts.indexes["year"]]:
            context.notes.warn(f"There is no labour migration in the steps {', '.join(absent)}.")
        counts = regroup_counts(counts, frame, file=settings.migrants.file)
        counts = counts.reindex(year=frame.step_years, fill_value=0.0)
        return {"labour_migrants": counts.to_dataset(name="net_migration")}
    assert settings.jobs and settings.participation
    shares = _by_sex_and_age(settings.participation, context)
    if shares.max() > 1:
        remedy = "Give fractions, or end the column's name in _percent."
        raise refuse("a participation rate is above 1", remedy, file=settings.participation.file)
    jobs = _at_step_ends(context.array(settings.jobs), context, "Jobs")
    shares = _at_step_ends(shares, context, "Participation rates")
    return {"jobs": jobs.to_dataset(name="jobs"), "participation": shares.to_dataset(name="rate")}


def _by_sex_and_age(file: InputFile, context: Context) -> xr.DataArray:
    """Return rates by the engine's ages. Ages outside the file's groups have none."""
    ages = context.frame.ages
    rates = context.array(file, allows=["year", "area", "group", "sex", "age"])
    if "age" in rates.dims:
        edges = edges_of(age_groups(rates), file.file)
        rates = at_ages(rates, ages)
        rates = rates.where((rates["age"] >= edges[0]) & (rates["age"] < edges[-1]), 0.0)
    axes = {"sex": list(SEXES), "age": ages}
    return in_order(rates.expand_dims({k: v for k, v in axes.items() if k not in rates.dims}))


def _at_step_ends(array: xr.DataArray, context: Context, what: str) -> xr.DataArray:
    frame = context.frame
    if "year" not in array.dims:
        return by_year(array, context, what)
    ends, known = [year + frame.step for year in frame.step_years], array["year"].to_numpy()
    if known[0] > ends[0] or known[-1] < ends[-1]:
        context.notes.note(f"{what} run from {known[0]:g} to {known[-1]:g}, and hold outside that.")
    values = interpolate(array.to_numpy(), known, ends)
    return array.reindex(year=frame.step_years).copy(data=values)
