"""First marriages and births of each order per woman, from a scenario's parity schedules."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context, age_groups
from cohortflow.rates.parity import births_by_order, first_occurrences
from cohortflow.rates.regrouping import edges_of
from cohortflow.settings.cohorts import Parity
from cohortflow.settings.files import InputFile

END_OF_CHILDBEARING = 50


def parity_rates(settings: Parity, context: Context) -> tuple[xr.DataArray, xr.DataArray]:
    """Return first marriages [..., age] and births [..., order, age] per woman, by single ages."""
    marrying = _probabilities(settings.marriage_rates, context, "age")
    edges = edges_of(age_groups(marrying), settings.marriage_rates.file)
    ages = np.arange(END_OF_CHILDBEARING + 1)
    by_age = marrying.isel(age=np.repeat(np.arange(edges.size - 1), np.diff(edges)))
    by_age = by_age.assign_coords(age=np.arange(edges[0], edges[-1])).reindex(
        age=ages, fill_value=0
    )
    bearing = _probabilities(settings.birth_rates, context, "order", "interval")
    for key, first in (("order", 1), ("interval", 0)):
        bearing = _numbered(bearing, key, first, settings.birth_rates.file)
    try:
        by_age, bearing = xr.align(by_age, bearing, join="exact")
    except ValueError:
        cause = "the marriage and birth rates have different groups"
        raise refuse(cause, "Name them alike, in one order.", key="fertility.parity") from None

    reached = by_age.copy(data=first_occurrences(by_age.to_numpy()))
    # Those who marry between ages x - 1 and x last birthday do so half at each age.
    marriages = ((reached + reached.shift(age=-1)) / 2).isel(age=slice(-1))
    births = xr.apply_ufunc(
        births_by_order,
        marriages,
        bearing,
        input_core_dims=[["age"], ["order", "interval"]],
        output_core_dims=[["order", "age"]],
    )
    if not settings.group_shares:
        return marriages, births
    return _mixed(marriages, settings.group_shares), _mixed(births, settings.group_shares)


def _probabilities(file: InputFile, context: Context, *keys: str) -> xr.DataArray:
    given = context.array(file, needs=keys, allows=["group"])
    if given.max() > 1:
        remedy = "Give probabilities, or end the column's name in _per_1000."
        raise refuse(f"a rate is {given.max().item():g}, above 1", remedy, file=file.file)
    return given


def _numbered(given: xr.DataArray, key: str, first: int, file: str) -> xr.DataArray:
    wanted = [str(number) for number in range(first, first + given.sizes[key])]
    labelled = given.assign_coords({key: [str(label) for label in given[key].to_numpy()]})
    if set(labelled[key].to_numpy()) != set(wanted):
        cause = f"the values of '{key}' do not run {first}, {first + 1}, {first + 2} and so on"
        raise refuse(cause, "Number them without gaps.", file=file)
    return labelled.sel({key: wanted})


def _mixed(rates: xr.DataArray, shares: dict[str, float]) -> xr.DataArray:
    groups = rates["group"].to_numpy().tolist() if "group" in rates.dims else list(shares)
    if set(groups) != set(shares) or not np.isclose(sum(shares.values()), 1):
        cause = f"the shares must add up to 1 over the groups {', '.join(groups)}"
        raise refuse(cause, key="fertility.parity.group_shares")
    return (rates * xr.DataArray([shares[g] for g in groups], {"group": groups})).sum("group")
