"""Lee and Carter's (1992) model: log m(x, t) = a(x) + b(x) k(t), with k a random walk with drift.

One k serves both sexes, so that they cannot drift apart by chance. The forecast sets out from the
last observed rates, as Lee and Miller (2001) advise.
"""

from typing import NamedTuple

import numpy as np
import xarray as xr

from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups
from cohortflow.rates.time_series import Process, fit_random_walk
from cohortflow.rates.timeline import interpolate

FEWEST_YEARS = 5
# Rates from this age on are mostly noise or extrapolation, and would swamp a fit.
_CENTENARIAN = 100


class LeeCarter(NamedTuple):
    a: Array
    b: Array  # averages 1, so that k is the mean change of log rates
    k: Array  # [year]; adds up to 0
    drift: float
    walk: Process


def fit_lee_carter(death_rates: Array, years: Array) -> LeeCarter:
    """Fit rates [year, ...], all above zero, by the first singular vectors of their logarithms."""
    logs = np.log(death_rates)
    a = logs.mean(axis=0)
    times, sizes, cells = np.linalg.svd((logs - a).reshape(len(years), -1), full_matrices=False)
    scale = cells[0].mean()
    k = times[:, 0] * sizes[0] * scale
    return LeeCarter(a, (cells[0] / scale).reshape(a.shape), k, *fit_random_walk(k, years))


def reliable_ages(rates: xr.DataArray) -> xr.DataArray:
    """Return the age groups whose history is fit to be fitted."""
    return rates.isel(age=[group.first < _CENTENARIAN for group in age_groups(rates)])


def lee_carter_path(
    given: xr.DataArray, fit_years: tuple[int, int] | None, context: Context, file: str
) -> tuple[xr.DataArray, Datasets]:
    """Return the median forecast for the frame's years, and the fit as `lee_carter` (a, b) and
    `lee_carter_index` (k). By default it is fitted to every given year up to the base year."""
    frame = context.frame
    first, last = fit_years or (-np.inf, frame.base_date.year)
    past = given.sel(year=slice(first, last)) if "year" in given.dims else None
    if past is None or past.sizes["year"] < FEWEST_YEARS:
        cause = f"Lee-Carter needs death rates for {FEWEST_YEARS} or more years up to {last}"
        raise refuse(cause, "Give more years, or change mortality.fit_years.", file=file)
    years, rates = past["year"].to_numpy().astype(float), reliable_ages(past).to_numpy()
    if (rates <= 0).any():
        rates = _without_zeros(rates, file)
        context.notes.warn(
            f"{file}: Lee-Carter takes logarithms, so each death rate of 0 counts as half of the "
            "lowest rate above 0 at its sex and age."
        )
    fit = fit_lee_carter(rates, years)
    if not np.isfinite(fit.b).all():
        raise refuse("the death rates have no common trend to fit", "Use method: path.", file=file)
    context.notes.note(
        f"Lee-Carter is fitted to {years[0]:g}-{years[-1]:g}: log death rates drift by "
        f"{fit.drift:+.4f} a year, with a standard error of {fit.walk.drift_sd:.4f}."
    )
    ahead = np.maximum(np.array(frame.rate_times) - years[-1], 0.0)
    oldest = past.to_numpy()[..., rates.shape[-1] :]
    path = interpolate(np.concatenate([rates, oldest], -1), years, frame.rate_times, geometric=True)
    # The oldest keep the pace of the last fitted age.
    b = fit.b[..., np.minimum(np.arange(path.shape[-1]), rates.shape[-1] - 1)]
    path = path * np.exp(np.multiply.outer(fit.drift * ahead, b))
    cells = past.isel(year=0, drop=True)
    fitted = reliable_ages(cells)
    index = xr.Dataset({"k": ("year", fit.k)}, {"year": past["year"]})
    return cells.expand_dims(year=frame.rate_years).copy(data=path), {
        "lee_carter": xr.Dataset({"a": fitted.copy(data=fit.a), "b": fitted.copy(data=fit.b)}),
        "lee_carter_index": index.assign_attrs(drift=fit.drift, **fit.walk._asdict()),
    }


def _without_zeros(rates: Array, file: str) -> Array:
    lowest = np.where(rates > 0, rates, np.inf).min(axis=0)
    if np.isinf(lowest).any():
        cause = "the death rate of some age is 0 in every year"
        raise refuse(cause, "Use wider age groups for Lee-Carter.", file=file)
    return np.where(rates > 0, rates, lowest / 2)
