"""Demand per person by the engine's ages, from a study's tables of rates."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from cohortflow.axes import SEXES
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups, in_order
from cohortflow.rates.prices import unit_prices
from cohortflow.rates.regrouping import at_ages, edges_of, group_of_age, regroup_counts
from cohortflow.rates.timeline import by_year
from cohortflow.settings.demand import Demand
from cohortflow.settings.files import InputFile

_PLACES = ("area", "group")


def demand_rates(demands: Mapping[str, Demand], context: Context, base: xr.DataArray) -> Datasets:
    """Return `demand_<name>` (per_person) for each demand, as [..., sex, age]."""
    persons = base.sum("marital_status") if "marital_status" in base.dims else base
    rates = {}
    for name, demand in demands.items():
        if demand.follows is None:
            given = _read(demand.rates, context, persons, "year")
            rates[name] = _by_engine_age(given, context, demand.rates.file)
            if "year" in given.dims:
                yearly = by_year(rates[name], context, f"The rates of {demand.rates.file}")
                rates[name] = yearly.sel(year=context.frame.years)
    for name, demand in demands.items():
        if demand.follows is not None:
            rates[name] = _spending(demand, rates[demand.follows], context, persons)
    return {f"demand_{n}": in_order(r).to_dataset(name="per_person") for n, r in rates.items()}


def _read(file: InputFile, context: Context, persons: xr.DataArray, *allows: str) -> xr.DataArray:
    """Return a table by age, with the population's own areas and groups where it has any."""
    places = [place for place in _PLACES if place in persons.dims]
    given = context.array(file, needs=["age"], allows=["sex", *places, *allows])
    for place in (place for place in places if place in given.dims):
        wanted = persons.indexes[place]
        if len(missing := wanted.difference(given.indexes[place])):
            raise refuse(f"there are no rows for {place} {missing[0]}", "Add them.", file=file.file)
        given = given.sel({place: wanted})
    return given


def _by_engine_age(given: xr.DataArray, context: Context, file: str) -> xr.DataArray:
    """Give each age its group's rate, and ages outside the table none."""
    frame, groups = context.frame, age_groups(given)
    edges = edges_of(groups, file)
    if edges[0] > 0 or groups[-1].width:
        context.notes.note(f"{file}: ages outside {groups[0]} to {groups[-1]} have a rate of 0.")
    if cuts := [age for age in edges[:-1] if age not in frame.ages]:
        context.notes.note(
            f"{file}: a group starts at {cuts[0]}, within one of the projection's. Such a group "
            "takes the plain mean of its ages' rates, and the open group that of its first age."
        )
    # Five-year groups average their single ages.
    ages = np.minimum(np.arange(frame.open_age + frame.step), frame.open_age)
    covered = xr.DataArray((ages >= edges[0]) & (ages < edges[-1]), dims="age")
    single = (at_ages(given, ages.tolist()) * covered).drop_vars("age")
    rates = single.coarsen(age=frame.step).reduce(np.mean).assign_coords(age=frame.ages)
    return in_order(rates if "sex" in rates.dims else rates.expand_dims(sex=list(SEXES)))


def _spending(
    demand: Demand, use: xr.DataArray, context: Context, persons: xr.DataArray
) -> xr.DataArray:
    """Return use times the price at which the first year's use costs the given spending."""
    file = demand.rates.file
    given = _read(demand.rates, context, persons)
    if demand.measured_in is not None:
        counts = _read(demand.measured_in, context, persons)
        if "sex" not in counts.dims:
            counts = in_order(counts.expand_dims(sex=list(SEXES)) / len(SEXES))
        persons = regroup_counts(counts, context.frame, file=demand.measured_in.file)
    first_use = use.isel(year=0, drop=True) if "year" in use.dims else use
    spending = _by_engine_age(given, context, file)
    # A figure for all areas or groups together was measured in all of them together.
    pooled = [place for place in _PLACES if place not in spending.dims]
    used = first_use * (persons + 1e-12)
    heads = (persons + 1e-12).broadcast_like(used)
    used, heads = (a.sum([place for place in pooled if place in a.dims]) for a in (used, heads))
    spending, mean_use, heads = map(in_order, xr.broadcast(spending, used / heads, heads))

    labels = age_groups(given)
    of_age = group_of_age(labels, context.frame.ages)
    # Ages outside the table make a group of their own, which spends nothing.
    ages = np.array(context.frame.ages)
    outside = (ages + context.frame.step <= labels[0].first) | (ages >= (labels[-1].stop or np.inf))
    of_age = np.where(outside, len(labels), of_age)
    groups = np.stack([of_age, of_age + ("sex" in given.dims) * (len(labels) + 1)])
    prices = unit_prices(spending.to_numpy(), mean_use.to_numpy(), heads.to_numpy(), groups)
    if np.isnan(prices).any():
        group = labels[of_age[np.argwhere(np.isnan(prices))[0, -1]]]
        cause = f"ages {group} have spending, but no use of {demand.follows}"
        raise refuse(cause, "Give them a rate of use, or remove `follows`.", file=file)
    return use * spending.copy(data=prices)
