import numpy as np
from numpy.testing import assert_allclose

from cohortflow.rates.prices import unit_prices

# Three ages; spending is known for the first, and for the other two together.
GROUPS = np.array([[0, 1, 1], [0, 1, 1]])
USE = np.array([[1.0, 2, 6], [1, 2, 6]])
SPENDING = np.array([[10.0, 90, 90], [10, 90, 90]])
POPULATION = np.array([[50.0, 30, 10], [50, 30, 10]])


def test_prices_are_spending_over_use_in_each_group():
    assert_allclose(unit_prices(SPENDING, USE, POPULATION, GROUPS), [[10, 30, 30]] * 2)


def test_spending_follows_use_when_a_group_ages_without_growing():
    prices = unit_prices(SPENDING, USE, POPULATION, GROUPS)
    populations = np.stack([POPULATION, [[50, 10, 30]] * 2])
    spending = (prices * USE * populations)[..., 1:].sum(axis=(1, 2))
    assert_allclose(spending, [90 * 80, 90 * 80 * 200 / 120])


def test_spending_without_use_has_no_price():
    unused = USE * [0, 1, 1]
    assert np.isnan(unit_prices(SPENDING, unused, POPULATION, GROUPS)[:, 0]).all()
    assert_allclose(unit_prices(SPENDING * [0, 1, 1], unused, POPULATION, GROUPS)[:, 0], 0)
