import numpy as np
from numpy.testing import assert_allclose

from cohortflow.indicators.demand import demand, unit_prices

# Three ages; spending is known for the first, and for the other two together.
GROUPS = np.array([[0, 1, 1], [0, 1, 1]])
USE = np.array([[1.0, 2, 6], [1, 2, 6]])
SPENDING = np.array([[10.0, 90, 90], [10, 90, 90]])
POPULATION = np.array([[50.0, 30, 10], [50, 30, 10]])


def test_the_published_example_of_physician_visits():
    """Rice and others (1983), Table 6: 4 visits each for 77,154 thousand people under 20."""
    assert_allclose(demand(np.array([[4.0]]), np.array([[77_154e3]])), 308.6e6, atol=0.05e6)


def test_prices_are_spending_over_use_in_each_group():
    assert_allclose(unit_prices(SPENDING, USE, POPULATION, GROUPS), [[10, 30, 30]] * 2)


def test_spending_follows_use_when_a_group_ages_without_growing():
    prices = unit_prices(SPENDING, USE, POPULATION, GROUPS)
    populations = np.stack([POPULATION, [[50, 10, 30]] * 2])
    spending = demand(prices * USE, populations)[..., 1:].sum(axis=(1, 2))
    assert_allclose(spending, [90 * 80, 90 * 80 * 200 / 120])


def test_spending_without_use_has_no_price():
    unused = USE * [0, 1, 1]
    assert np.isnan(unit_prices(SPENDING, unused, POPULATION, GROUPS)[:, 0]).all()
    assert_allclose(unit_prices(SPENDING * [0, 1, 1], unused, POPULATION, GROUPS)[:, 0], 0)
