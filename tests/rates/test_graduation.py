import numpy as np
import pytest
from numpy.testing import assert_allclose

from cohortflow.rates.graduation import graduate_groups, whittaker_henderson

AGES = np.arange(101)
FIRST_AGES = np.array([0, 1, *range(5, 90, 5)])
EXPOSURE = np.exp(-((AGES / 80.0) ** 6))
GOMPERTZ = 5e-5 * np.exp(0.09 * AGES)


def group_rates(rates, exposure=EXPOSURE):
    deaths = np.add.reduceat(rates * exposure, FIRST_AGES, axis=-1)
    return deaths / np.add.reduceat(exposure, FIRST_AGES, axis=-1)


@pytest.fixture
def noisy():
    random = np.random.default_rng(1)
    return random.normal(size=(3, 2, 20)), random.uniform(0.5, 2, size=(3, 2, 20))


def test_three_points_match_the_closed_form():
    # Minimising v0^2 + (v1 - 7)^2 + v2^2 + (v0 - 2 v1 + v2)^2 gives 2, 3, 2.
    smooth = whittaker_henderson(np.array([0.0, 7, 0]), np.ones(3), smoothness=1, order=2)
    assert_allclose(smooth, [2, 3, 2])


@pytest.mark.parametrize("order", [1, 2, 3])
def test_weighted_moments_below_the_order_are_kept(noisy, order):
    observed, weights = noisy
    powers = np.vander(np.arange(20), order)
    smooth = whittaker_henderson(observed, weights, 50, order)
    assert_allclose((weights * smooth) @ powers, (weights * observed) @ powers, atol=1e-7)


def test_the_limits_are_the_data_and_the_least_squares_polynomial(noisy):
    observed, weights = noisy[0][0, 0], noisy[1][0, 0]
    x = np.arange(20)
    parabola = np.polyval(np.polyfit(x, observed, 2, w=np.sqrt(weights)), x)
    assert_allclose(whittaker_henderson(observed, weights, 0), observed)
    assert_allclose(whittaker_henderson(observed, weights, 1e9), parabola, atol=1e-4)


def test_a_point_without_weight_is_interpolated():
    squares = np.arange(8.0) ** 2
    known = np.arange(8) != 3
    assert_allclose(whittaker_henderson(squares * known, 1.0 * known, 10), squares, atol=1e-9)


def test_a_gompertz_curve_is_recovered_from_its_groups():
    rates = graduate_groups(group_rates(GOMPERTZ), FIRST_AGES, EXPOSURE)
    assert_allclose(rates, GOMPERTZ, rtol=1e-7)


def test_uneven_groups_are_given_back_in_every_batch():
    grouped = group_rates(GOMPERTZ) * np.random.default_rng(2).uniform(0.3, 3, size=(4, 2, 19))
    grouped[0, 0, 3] = 0
    rates = graduate_groups(grouped, FIRST_AGES, EXPOSURE)
    assert_allclose(group_rates(rates), grouped, rtol=1e-12)
    assert_allclose(rates[2, 1], graduate_groups(grouped[2, 1], FIRST_AGES, EXPOSURE), rtol=1e-8)


def test_infant_deaths_do_not_leak_into_childhood():
    true = np.where(AGES == 0, 0.1, GOMPERTZ)
    assert_allclose(graduate_groups(group_rates(true), FIRST_AGES, EXPOSURE), true, rtol=1e-7)


def test_groups_with_nobody_in_them_are_weighted_equally():
    grouped = group_rates(GOMPERTZ, np.ones(101))
    assert_allclose(graduate_groups(grouped, FIRST_AGES, np.zeros(101)), GOMPERTZ, rtol=1e-7)
