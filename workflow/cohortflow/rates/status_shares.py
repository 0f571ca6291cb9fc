"""Divide a population among marital statuses, in the shares of a table by age group."""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import ratio
from cohortflow.axes import SINGLE, STATUSES, Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.context import age_groups, in_order
from cohortflow.rates.regrouping import group_of_age, with_ages

_ROUNDS = 200
# The years over which an open group's shares are taken to be typical.
_OPEN_WIDTH = 10


def divide_by_status(persons: xr.DataArray, table: xr.DataArray, file: str) -> xr.DataArray:
    """Return persons [..., status, sex, age]. Those below the table's ages are single."""
    for dim in (dim for dim in ("area", "group") if dim in table.dims):
        if missing := sorted(set(persons[dim].to_numpy()) - set(table[dim].to_numpy())):
            remedy = f"Name each {dim} as the population file does."
            raise refuse(f"there are no rows for {dim} {missing[0]}", remedy, file=file)
        table = table.sel({dim: persons[dim]})
    table = table.reindex(marital_status=list(STATUSES), fill_value=0.0)
    table = in_order(table.broadcast_like(persons.isel(age=0, drop=True)))
    groups, ages = age_groups(table), persons["age"].to_numpy()
    totals = table.to_numpy().sum(axis=-3, keepdims=True)
    all_single = (np.arange(len(STATUSES)) == SINGLE)[:, None, None]
    shares = np.where(totals > 0, ratio(table.to_numpy(), totals), all_single)

    middles = [group.first + (group.width or _OPEN_WIDTH) / 2 for group in groups]
    line = np.stack([np.interp(ages + 0.5, middles, row) for row in np.eye(len(groups))])
    people, listed = persons.to_numpy()[..., None, :, :], ages >= groups[0].first
    divided = _fitted(shares @ line, people * listed, shares, group_of_age(groups, ages.tolist()))
    return with_ages(table, divided + all_single * people * ~listed, ages.tolist())


def _fitted(seed: Array, people: Array, shares: Array, group: Integers) -> Array:
    """Scale smooth shares in turn to each group's shares and each age's people."""
    members = np.eye(shares.shape[-1])[group]
    wanted = shares * (people @ members)
    divided = seed * people
    for _ in range(_ROUNDS):
        divided *= ratio(wanted, divided @ members)[..., group]
        divided *= ratio(people, divided.sum(axis=-3, keepdims=True))
    return divided
