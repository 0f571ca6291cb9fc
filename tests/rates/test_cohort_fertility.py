"""Cohort fertility against its identities and small cases worked by arithmetic."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from cohortflow.rates.cohort_fertility import (
    Waypoints,
    cohort_rates,
    cumulate,
    estimate_births_to_date,
    period_rates,
    progress_at,
)

# 0.1 a year at ages 20-29 and 0.05 at ages 30-39: 1.5 in all.
PATTERN = np.repeat([0.0, 0.0, 0.1, 0.05, 0.0], 10)


def waypoints(ages, children):
    ages = np.array(ages, dtype=int)
    return Waypoints(progress_at(PATTERN, ages, 0 * ages), np.array(children, dtype=float))


def test_remaining_births_follow_the_pattern():
    [rates] = cohort_rates(
        PATTERN, np.array([2.8]), np.array([0.8]), np.array([25]), waypoints([], [[]])
    )
    assert_allclose(rates, np.repeat([0, 0.16, 0.2, 0.1, 0], [20, 5, 5, 10, 10]), atol=1e-14)


def test_a_waypoint_is_met_and_a_missing_one_is_skipped():
    rates = cohort_rates(
        PATTERN, np.full(2, 3.0), np.zeros(2), np.zeros(2, int), waypoints([30], [[2.5], [np.nan]])
    )
    assert_allclose(rates[0], np.repeat([0, 0, 0.25, 0.05, 0], 10), atol=1e-14)
    assert_allclose(rates[1], 2 * PATTERN, atol=1e-14)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.integers(0, 2**32))
def test_each_cohorts_rates_add_up_to_its_completed_fertility(seed):
    """Even where waypoints and births to date contradict each other."""
    random = np.random.default_rng(seed)
    patterns = PATTERN * random.uniform(0.1, 2, (3, 50))
    ages, points = np.arange(51), np.array([10, 25, 30, 45])
    completed, to_date = random.uniform(0, 6, (2, 51))
    children = np.where(random.random((51, 4)) < 0.3, np.nan, random.uniform(0, 6, (51, 4)))
    known = Waypoints(progress_at(patterns, points, 0 * points), children)
    rates = cohort_rates(patterns, completed, to_date, ages, known)
    assert rates.min() >= 0
    assert_allclose(rates.sum(axis=-1), np.broadcast_to(completed, (3, 51)), atol=1e-12)
    fertile = ages[21:40]
    borne = cumulate(rates)[:, fertile, fertile]
    assert_allclose(borne - np.minimum(to_date, completed)[fertile], 0, atol=1e-12)


def test_births_to_date_run_on_from_the_last_waypoint_and_stop_at_the_next():
    known = waypoints([25, 30], [[0.7, 1.4], [0.7, 0.8], [np.nan, np.nan]])
    assert_allclose(estimate_births_to_date(PATTERN, np.full(3, 27), known), [0.9, 0.8, 0.7])


def test_progress_of_an_age_group_is_the_mean_of_its_women():
    found = progress_at(PATTERN, np.array([20, 25, 25]), np.array([5, 10, 0]))
    assert_allclose(found, [0.25, (0.75 + 1.125) / 2, 0.5])


def test_unchanging_cohorts_give_the_same_period_rates():
    rates = period_rates(np.tile(PATTERN, (3, 1)), 1950, np.array([1900, 1980, 2100]))
    assert_allclose(rates, np.tile(PATTERN, (3, 1)))


def test_a_cohort_bears_half_of_each_ages_births_in_each_of_two_steps():
    rates = np.zeros((3, 50))
    rates[1] = PATTERN
    period = period_rates(rates, 1949, np.arange(1950, 2001))
    assert_allclose(period.sum(), 1.5)
    # Born in the step from 1950, the women turn 20 in the step from 1970.
    assert_allclose(period[:, 20], np.isin(np.arange(1950, 2001), [1970, 1971]) * 0.05)
