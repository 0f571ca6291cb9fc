"""Polynomial trends in yearly totals, for places that have no data by age.

Totals are [..., year]. See Smith, Tayman and Swanson (2013), A Practitioner's Guide to State and
Local Population Projections, on trend extrapolation.
"""

import numpy as np

from cohortflow.axes import Array, Integers

DEGREES = {"linear": 1, "quadratic": 2, "cubic": 3}
# Errors closer than this share of the population are a tie: rounding must not choose the curve.
_TIE = 1e-9


def extrapolate(years: Integers, totals: Array, degree: int, wanted: Integers) -> Array:
    """Return the least-squares polynomial's values in the wanted years, floored at zero."""
    if len(years) <= degree:
        raise ValueError(f"a trend of degree {degree} needs at least {degree + 1} years")
    centre, span = years.mean(), np.ptp(years)

    def powers(at: Integers) -> Array:
        return np.vander((at - centre) / span, degree + 1)

    weights = powers(wanted) @ np.linalg.pinv(powers(years))
    return np.maximum(totals @ weights.T, 0.0)


def choose_degree(years: Integers, totals: Array) -> Integers:
    """Return the degree that, fitted without the last third of the years, predicts them best.

    Best is the least root mean square error, and a tie goes to the lower degree. The closest fit
    to all years would be no rule at all, since it is always the cubic.
    """
    known = len(years) - max(len(years) // 3, 1)
    degrees = np.array([degree for degree in DEGREES.values() if degree < known])
    if len(degrees) < 2:
        return np.ones(totals.shape[:-1], dtype=np.int64)
    guesses = [extrapolate(years[:known], totals[..., :known], d, years[known:]) for d in degrees]
    errors = np.sqrt(((np.stack(guesses) - totals[..., known:]) ** 2).mean(axis=-1))
    good = errors <= errors.min(axis=0) + _TIE * totals.mean(axis=-1)
    return degrees[good.argmax(axis=0)]


def project_trends(years: Integers, totals: Array, degrees: Integers, wanted: Integers) -> Array:
    """Extrapolate each series [..., year] by its own degree [...]."""
    result = np.empty((*totals.shape[:-1], len(wanted)))
    for degree in np.unique(degrees):
        chosen = degrees == degree
        result[chosen] = extrapolate(years, totals[chosen], int(degree), wanted)
    return result
