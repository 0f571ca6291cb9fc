"""Marriage-parity progression against closed forms."""

import numpy as np
from numpy.testing import assert_allclose

from cohortflow.rates.parity import births_by_order, first_occurrences, next_births


def test_a_constant_rate_gives_geometric_ages_at_marriage():
    assert_allclose(first_occurrences(np.full(30, 0.2)), 0.2 * 0.8 ** np.arange(30))


def test_births_of_each_order_are_the_product_of_progression_ratios():
    marriages = first_occurrences(np.repeat([0.0, 0.3, 0.0], [18, 10, 72]))
    rates = np.array([0.4, 0.25, 0.1])
    births = births_by_order(marriages, np.repeat(rates[:, None], 8, axis=1))
    assert_allclose(births.sum(axis=-1), (1 - 0.7**10) * np.cumprod(1 - (1 - rates) ** 8))


def test_mean_age_rises_by_the_mean_interval():
    """A geometric wait lasts (1 - p) / p whole years, and half a year more."""
    ages = np.arange(120)
    births = births_by_order(1.0 * (ages == 20), np.full((2, 45), 0.5))
    assert_allclose(births @ ages, [21.5, 23.0])


def test_births_past_the_last_age_are_lost_and_batches_stay_apart():
    births = next_births(np.array([0.0, 0.0, 1.0]), np.array([[1.0, 0.0], [0.0, 1.0]]))
    assert_allclose(births, [[0, 0, 0.5], [0, 0, 0]])
