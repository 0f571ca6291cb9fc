"""Death rates of the input's age groups, for every year of the projection."""

import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context, age_groups
from cohortflow.rates.given_life_tables import table_death_rates
from cohortflow.rates.improvement import improved
from cohortflow.rates.mortality_trend import with_trend
from cohortflow.rates.regrouping import edges_of, with_ages
from cohortflow.rates.single_age_mortality import rates_from_probabilities
from cohortflow.rates.survival_input import death_rates_of_survival_ratios
from cohortflow.rates.timeline import by_year, years_covered
from cohortflow.settings.mortality import Mortality

# The old-age rule continues rates from here at the earliest.
_LOWEST_LAST_AGE = 60


def given_death_rates(settings: Mortality, context: Context) -> xr.DataArray:
    """Return the input as central rates [..., sex, age group], for its own years."""
    if settings.life_tables:
        return table_death_rates(settings.life_tables, context)
    if settings.survival_ratios:
        return death_rates_of_survival_ratios(settings.survival_ratios, context)
    given = context.array(settings.files, needs=["sex", "age"])
    file = ", ".join(source.file for source in settings.files)
    groups = age_groups(given)
    edges = edges_of(groups, file)
    if edges[0] > 0 or edges[-2] < _LOWEST_LAST_AGE:
        cause = f"the ages run from {groups[0]} to {groups[-1]}"
        raise refuse(cause, f"Give mortality from birth to {_LOWEST_LAST_AGE} or more.", file=file)
    if settings.split == "whittaker_henderson":
        if given.name == "qx" or groups[-1].width:
            cause = "whittaker_henderson graduates death rates (mx) that end in an open group"
            raise refuse(cause, "Give such rates, or choose another mortality.split.", file=file)
        return given
    if given.name != "qx":
        return given
    # An open group's probability is 1 and says nothing, so the old-age rule takes its place.
    closed = [group for group in groups if group.width]
    rates = rates_from_probabilities(given.to_numpy()[..., : len(closed)], closed, settings.split)
    return with_ages(given, rates, [str(age) for age in range(rates.shape[-1])])


def death_rate_path(settings: Mortality, context: Context) -> xr.DataArray:
    """Return central death rates [year, ..., sex, age group], before `scale`."""
    given = given_death_rates(settings, context)
    if settings.trend is not None:
        given = with_trend(given, settings.trend, context)
    # Survival ratios move along a straight line, and so their death rates very nearly do.
    geometric = not settings.survival_ratios
    if settings.improvement is None:
        return by_year(given, context, "Death rates", geometric)
    if "year" in given.dims and (last := years_covered(given)[1]) < context.frame.rate_times[0]:
        context.notes.note(
            f"Death rates are given up to {last:g}. They hold until the improvement starts."
        )
    quiet = Context(context.frame, context.table)
    path = by_year(given, quiet, "Death rates", geometric)
    return improved(path, settings.improvement, context)
