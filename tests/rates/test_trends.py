"""Polynomial trends and the rule that chooses among them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from cohortflow.rates import trends

YEARS, LATER = np.arange(1970, 1995), np.array([2000, 2020])


def curves(years):
    t = years - 1970.0
    return np.stack([5e5 + 0 * t, 9e4 + 70 * t, 1e5 + 3 * t**2, 2e5 - 40 * t**2 + t**3])


def test_exact_polynomials_are_recognised_and_continued():
    degrees = trends.choose_degree(YEARS, curves(YEARS))
    assert degrees.tolist() == [1, 1, 2, 3]
    assert_allclose(trends.project_trends(YEARS, curves(YEARS), degrees, LATER), curves(LATER))


@pytest.mark.parametrize("degree", [1, 2, 3])
def test_fit_is_least_squares(degree):
    totals = np.random.default_rng(1).normal(1e6, 1e3, len(YEARS))
    oracle = np.polynomial.Polynomial.fit(YEARS, totals, degree)
    assert_allclose(trends.extrapolate(YEARS, totals, degree, LATER), oracle(LATER))


def test_noisy_lines_are_mostly_taken_for_lines():
    totals = curves(YEARS)[1] + np.random.default_rng(2).normal(0, 200, (500, len(YEARS)))
    assert (trends.choose_degree(YEARS, totals) == 1).mean() > 0.7


def test_a_falling_trend_stops_at_zero():
    assert trends.extrapolate(YEARS[:2], np.array([20.0, 10]), 1, LATER).tolist() == [0, 0]


def test_short_histories_get_a_line_and_refuse_a_cubic():
    assert trends.choose_degree(YEARS[:3], curves(YEARS[:3])).tolist() == [1, 1, 1, 1]
    with pytest.raises(ValueError, match="at least 4 years"):
        trends.extrapolate(YEARS[:3], curves(YEARS[:3]), 3, LATER)
