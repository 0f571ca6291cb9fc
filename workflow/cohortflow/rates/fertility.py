"""Birth rates by age and year from a scenario's fertility settings."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.cohort_inputs import cohort_birth_rates
from cohortflow.rates.context import Context, Datasets, age_groups, in_order
from cohortflow.rates.parity_inputs import parity_rates
from cohortflow.rates.regrouping import edges_of, gather, with_ages
from cohortflow.rates.splitting import split_counts
from cohortflow.rates.timeline import along_years, arrival_year, by_year, interpolate, progress
from cohortflow.repeats import over_years
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.files import InputFile


def fertility(settings: Fertility, context: Context) -> Datasets:
    """Return `birth_rates` (asfr) and `sex_ratio` (males_per_female).

    The cohort method adds `cohort_birth_rates`, and parity schedules add `first_marriage_rates`
    and `birth_order_rates`. These are by single ages, and as assumed: before any scaling.
    """
    frame = context.frame
    datasets = {"sex_ratio": _sex_ratio(settings, context).to_dataset(name="males_per_female")}
    if settings.parity:
        marriages, births = parity_rates(settings.parity, context)
        datasets["first_marriage_rates"] = marriages.to_dataset(name="rate")
        datasets["birth_order_rates"] = births.to_dataset(name="rate")
    given = _single_ages(settings.rates, context) if settings.rates else births.sum("order")
    last_given = given["year"].max().item() if "year" in given.dims else -np.inf
    if settings.cohort and last_given > frame.rate_times[0]:
        context.notes.note("The cohort method takes only the base year's birth rates.")
    # Where a setting moves the rates, it would be untrue to note that they hold.
    is_moved = settings.cohort or settings.ultimate_tfr is not None
    single = by_year(given, Context(frame, context.table) if is_moved else context, "Birth rates")
    if settings.base_tfr is not None:
        single = single * settings.base_tfr / _total(single.isel(year=0, drop=True), "base_tfr")
    if settings.cohort:
        pattern = single.isel(year=0, drop=True)
        single, assumed = cohort_birth_rates(settings.cohort, pattern, context)
        datasets["cohort_birth_rates"] = assumed.to_dataset(name="asfr")
        last_given = np.inf
    rates = over_years(
        single, lambda own: with_ages(own, gather(own.data, 0, frame) / frame.step, frame.ages)
    )
    if settings.ultimate_tfr is not None:
        rates = _towards_ultimate(rates, last_given, settings.ultimate_tfr, settings, context)
        if settings.cohort:
            context.notes.warn(
                "fertility.ultimate_tfr rescales each year's rates, so cohorts will not reach "
                "fertility.cohort.completed. Set it to null to let them."
            )
    rates = over_years(rates, lambda own: in_order(own * settings.scale))
    return datasets | {"birth_rates": rates.to_dataset(name="asfr")}


def _single_ages(file: InputFile, context: Context) -> xr.DataArray:
    """Return an input's rates by single ages from 0. An open group stands for its first age."""
    given = context.array(file, needs=["age"])
    edges = edges_of(age_groups(given), file.file, open_until=0)
    batch = [(0, 0)] * (given.ndim - 1)
    # Empty groups on both sides make the rates fade out at the ends of the fertile ages.
    births = np.pad(given.to_numpy() * np.diff(edges), [*batch, (1, 1)])
    single = split_counts(births, np.concatenate([[edges[0] - 1], edges, [edges[-1] + 1]]))
    return with_ages(given, np.pad(single[..., 1:-1], [*batch, (edges[0], 0)]), range(edges[-1]))


def _total(rates: xr.DataArray, key: str) -> xr.DataArray:
    """Return the sum of rates that the setting `key` is about to scale."""
    total = rates.sum("age")
    if (total == 0).any():
        cause = "all birth rates of a year are 0, so there is no age pattern to scale"
        raise refuse(cause, "Give rates above 0.", key=f"fertility.{key}")
    return total


def _towards_ultimate(
    rates: xr.DataArray, last_given: float, ultimate: float, settings: Fertility, context: Context
) -> xr.DataArray:
    """Bend the given path of total fertility so that it arrives at the ultimate level.

    The gap between the two at arrival is closed in equal yearly parts. A given path that ends
    before then is first stretched to last until then. The age pattern stays as given.
    """
    frame = context.frame
    years = frame.rate_years
    arrival = arrival_year(settings.ultimate_year, years[0], frame, "fertility.ultimate_year")
    context.notes.note(
        f"Total fertility moves to {ultimate:g} by {arrival}, with the age pattern of the given "
        "birth rates."
    )
    given = (_total(rates, "ultimate_tfr") if ultimate else rates.sum("age")) * frame.step
    done = progress(years, years[0], arrival)
    end = float(np.clip(last_given, years[0], arrival))
    path = given.copy(data=interpolate(given.to_numpy(), years, years[0] + done * (end - years[0])))
    gap = ultimate - given.isel(year=0, drop=True).copy(
        data=interpolate(given.to_numpy(), years, [end])[0]
    )
    wanted = (path + along_years(done, frame) * gap).clip(min=0)
    return rates * (wanted / given).fillna(0.0)


def _sex_ratio(settings: Fertility, context: Context) -> xr.DataArray:
    given = settings.sex_ratio_at_birth
    if isinstance(given, InputFile):
        return by_year(context.array(given), context, "Sex ratios at birth")
    return along_years(np.full(len(context.frame.rate_years), given), context.frame)
