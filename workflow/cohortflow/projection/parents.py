"""Parents of areas: projected as single populations, and shared out among trends."""

import numpy as np
import xarray as xr

from cohortflow.projection.aligner import Rates
from cohortflow.projection.controls import scale_to_total
from cohortflow.rates.pooling import Parents, pool_counts, pool_rates

_RATES = ("survival", "newborn_survival", "birth_rates", "sex_ratio")


def pooled_rates(
    rates: Rates, persons: xr.DataArray, parents: Parents, *more: str
) -> dict[str, xr.Dataset]:
    """Return the parents' rates of birth and death, and any `more` that there are."""
    names = [name for name in (*_RATES, *more) if name in rates]
    return {name: rates[name].map(pool_rates, args=(persons, parents)) for name in names}


def parents_inputs(rates: Rates, persons: xr.DataArray) -> dict[str, xr.Dataset]:
    """Return all that drives a projection in which each parent is one area."""
    parents = rates["controls"].attrs["parents"]
    inputs = pooled_rates(rates, persons, parents, "migration_rates", "participation")
    inputs["base"] = pool_counts(persons, parents).to_dataset(name="persons")
    for name in ("migrants", "labour_migrants", "jobs", "migration_total"):
        if name in rates:
            whole = name in ("jobs", "migration_total") and "area" not in rates[name].dims
            pooled = rates[name] if whole else rates[name].map(pool_counts, args=(parents,))
            inputs[name] = pooled.assign_attrs(rates[name].attrs)
    calibrated = [name for name in ("factors", "past_migration_rates") if name in rates]
    return inputs | {name: rates[f"parent_{name}"] for name in calibrated}


def scaled_trends(fits: xr.Dataset, persons: xr.DataArray) -> xr.Dataset:
    """Return each area's chosen trend, and the same scaled to its parent's projection."""
    fitted = fits["persons"].sel(fit="chosen", drop=True)
    values, scaled = fitted.to_numpy(), np.empty(fitted.shape)
    areas = fitted.indexes["area"]
    for parent, members in (fits.attrs["parents"] or {None: areas}).items():
        whole = persons if parent is None else persons.sel(area=parent)
        total = whole.to_numpy().reshape(len(values), -1).sum(axis=1, keepdims=True)
        own = areas.get_indexer(members)
        scaled[:, own] = scale_to_total(values[:, own], total, values[:1, own])
    degrees = fitted.copy(data=np.broadcast_to(fits.attrs["degrees"], values.shape))
    return xr.Dataset({"degree": degrees, "fitted": fitted, "persons": fitted.copy(data=scaled)})
