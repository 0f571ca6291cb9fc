"""The history that a study's own rate files hold, as one number a year."""

import numpy as np
import xarray as xr

from cohortflow.indicators.run import Series, series
from cohortflow.rates.context import Context, age_groups
from cohortflow.rates.lee_carter import reliable_ages
from cohortflow.rates.mortality_path import given_death_rates
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.mortality import Mortality


def fertility_history(settings: Fertility, context: Context) -> Series:
    """Return a series in proportion to total fertility."""
    if settings.rates is None:
        return {}
    rates = context.array(settings.rates, needs=["age"])
    return _yearly(rates * np.array([group.width or 1 for group in age_groups(rates)]))


def mortality_history(settings: Mortality, context: Context) -> Series:
    """Return the geometric mean of the death rates that are above zero in every year."""
    rates = reliable_ages(given_death_rates(settings, context))
    if "year" not in rates.dims:
        return {}
    logs = xr.apply_ufunc(np.log, rates.where((rates > 0).all("year")))
    return {year: float(np.exp(mean)) for year, mean in _yearly(logs).items()}


def _yearly(array: xr.DataArray) -> Series:
    if "year" not in array.dims:
        return {}
    means = array.mean([dim for dim in array.dims if dim != "year"])
    return {int(year): mean for year, mean in series(means).items() if year == int(year)}
