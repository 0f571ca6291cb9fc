"""Death rates that keep, after the last given year, the pace that they had before it."""

import math

import numpy as np
import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context
from cohortflow.rates.extrapolation import extrapolate, yearly_reduction
from cohortflow.rates.timeline import interpolate
from cohortflow.settings.mortality import Trend


def with_trend(given: xr.DataArray, trend: Trend, context: Context) -> xr.DataArray:
    """Return the given rates [year, ...], continued to the end of the projection."""
    known = given["year"].to_numpy().tolist() if "year" in given.dims else []
    if len(known) < 2:
        cause = "a trend needs death rates for two or more years"
        raise refuse(cause, "Add a year, or use `improvement`.", key="mortality.trend")
    last = known[-1]
    if not known[0] <= trend.since < last:
        cause = f"{trend.since} is not before {last:g} and within the years of the death rates"
        raise refuse(cause, f"Name a year such as {known[0]:g}.", key="mortality.trend.since")
    if trend.straight_to is not None and trend.straight_to <= last:
        cause = f"{trend.straight_to} is not after {last:g}, where the trend starts"
        raise refuse(cause, "Name a later year.", key="mortality.trend.straight_to")

    rates = given.to_numpy()
    earlier = interpolate(rates, known, [trend.since], geometric=True)[0]
    reduction = yearly_reduction(earlier, rates[-1], last - trend.since)
    ahead = np.arange(1.0, math.ceil(context.frame.rate_times[-1] - last) + 1)
    if not ahead.size:
        context.notes.warn("mortality.trend has no effect: death rates are given for every year.")
        return given
    future = extrapolate(rates[-1], reduction, ahead)
    if trend.straight_to is not None:
        span = trend.straight_to - last
        ends = extrapolate(rates[-1], reduction, np.array([0, span]))
        future[ahead < span] = interpolate(ends, [0, span], ahead[ahead < span])
    if doubled := np.count_nonzero(future[-1] > 2 * rates[-1]):
        context.notes.warn(
            f"mortality.trend more than doubles {doubled} of the death rates, which rose between "
            f"{trend.since} and {last:g}. Check that this is no accident of the two years."
        )
    coords = {dim: given[dim] for dim in given.dims} | {"year": [*known, *(last + ahead)]}
    return xr.DataArray(np.concatenate([rates, future]), coords, given.dims, name=given.name)
