"""Birth rates by age and year from a scenario's fertility settings."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups, in_order
from cohortflow.rates.regrouping import edges_of, gather, with_ages
from cohortflow.rates.splitting import split_counts
from cohortflow.rates.timeline import along_years, arrival_year, by_year, interpolate, progress
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.files import InputFile


def fertility(settings: Fertility, context: Context) -> Datasets:
    """Return `birth_rates` (asfr) and `sex_ratio` (males_per_female)."""
    given = given_birth_rates(settings.rates, context)
    rates = by_year(given, context, "Birth rates")
    if settings.ultimate_tfr is not None:
        last_given = given["year"].max().item() if "year" in given.dims else -np.inf
        rates = _towards_ultimate(rates, last_given, settings.ultimate_tfr, settings, context)
    return {
        "birth_rates": in_order(rates * settings.scale).to_dataset(name="asfr"),
        "sex_ratio": _sex_ratio(settings, context).to_dataset(name="males_per_female"),
    }


def given_birth_rates(file: InputFile, context: Context) -> xr.DataArray:
    """Return an input's rates by the frame's ages. An open group stands for its first age."""
    given = context.array(file, needs=["age"])
    edges = edges_of(age_groups(given), file.file, open_until=0)
    # Empty groups on both sides make the rates fade out at the ends of the fertile ages.
    births = np.pad(given.to_numpy() * np.diff(edges), [(0, 0)] * (given.ndim - 1) + [(1, 1)])
    edges = np.concatenate([[edges[0] - 1], edges, [edges[-1] + 1]])
    single = split_counts(births, edges)[..., 1:-1]
    frame = context.frame
    return with_ages(given, gather(single, edges[1], frame) / frame.step, frame.ages)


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
    given = rates.sum("age") * frame.step
    if (given == 0).any() and ultimate > 0:
        cause = "all birth rates of a year are 0, so ultimate_tfr has no age pattern"
        raise refuse(cause, "Give rates above 0.", file=settings.rates.file)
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
