"""Adjustment factors, scaled deaths and residual migration."""

import numpy as np
from numpy.testing import assert_allclose

from cohortflow.rates import calibration


def test_factor_is_a_ratio_of_sums_not_a_mean_of_ratios():
    """NYMTC (1999), Figure 4: births of 1980-1995 give 0.899178."""
    registered, expected = np.array([[128646.0, 140910, 147299], [157878, 152673, 153045]])
    factor = calibration.adjustment_factor(registered[:, None], expected[:, None])
    assert_allclose(factor, [0.899178], atol=2e-6)


def test_factor_is_one_where_nothing_was_expected():
    factor = calibration.adjustment_factor(np.array([[3.0, 0, 0]]), np.array([[0.0, 0, 2]]))
    assert factor.tolist() == [1, 1, 0]


def test_deaths_that_a_cohort_cannot_give_fall_on_the_others():
    expected, at_risk = np.array([[[1.0, 3, 8]]]), np.array([[[100.0, 100, 10]]])
    assert_allclose(calibration.scale_deaths(expected, at_risk, np.array([6.0])), expected / 2)
    assert_allclose(calibration.scale_deaths(expected, at_risk, np.array([30.0])), [[[5, 15, 10]]])
    assert_allclose(calibration.scale_deaths(expected, at_risk, np.array([999.0])), at_risk)


def test_residual_rates_rebuild_the_census_except_in_empty_cohorts():
    closed, observed = np.array([100.0, 50, 0]), np.array([110.0, 0, 4])
    rate = calibration.migration_rate(calibration.residual_migration(closed, observed), closed)
    assert_allclose(rate, [0.1, -1, 0])
