"""How a component strays from its scenario's path, and estimates of that from a history.

    x(t) = persistence * x(t - 1) + drift + sd * e(t)

with e(t) standard normal each year, and one drift for each path, normal with `drift_sd`.
"""

from itertools import accumulate
from typing import NamedTuple

import numpy as np

from cohortflow.axes import Array


class Process(NamedTuple):
    sd: float
    persistence: float = 1.0
    drift_sd: float = 0.0


def deviations(process: Process, years: int, random: np.random.Generator) -> Array:
    """Return one path of x for years 0 (where it is 0) to `years`."""
    draws = random.standard_normal(years + 1)
    shocks = process.sd * draws[1:] + process.drift_sd * draws[0]
    path = accumulate(shocks.tolist(), lambda x, e: process.persistence * x + e, initial=0.0)
    return np.fromiter(path, float)


def fit_random_walk(series: Array, years: Array) -> tuple[float, Process]:
    """Return a series' yearly drift, and the walk around it with the drift's standard error.

    The years need not be evenly spaced (Li, Lee and Tuljapurkar 2004).
    """
    gaps, span = np.diff(years), years[-1] - years[0]
    drift = (series[-1] - series[0]) / span
    variance = ((np.diff(series) - drift * gaps) ** 2).sum() / (span - (gaps**2).sum() / span)
    return float(drift), Process(float(np.sqrt(variance)), 1.0, float(np.sqrt(variance / span)))


def fit_autoregression(series: Array) -> Process:
    """Fit a yearly series that returns towards its mean.

    Least squares understates persistence by about (1 + 3 persistence) / n (Kendall 1954), which
    would narrow the intervals, so that is added back, up to 1.
    """
    before, after = series[:-1] - series[:-1].mean(), series[1:] - series[1:].mean()
    if not before.any():
        return Process(float(after.std()))
    slope = before @ after / (before @ before)
    variance = ((after - slope * before) ** 2).sum() / (after.size - 2)
    persistence = np.clip(slope + (1 + 3 * slope) / after.size, 0.0, 1.0)
    return Process(float(np.sqrt(variance)), float(persistence))
