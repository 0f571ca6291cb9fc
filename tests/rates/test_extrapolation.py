import numpy as np
from numpy.testing import assert_allclose

from cohortflow.rates.extrapolation import extrapolate, yearly_reduction


def test_the_published_example_for_men_aged_65_to_69():
    """Rice and others (1983), chapter 3: 1.5% a year takes 3,586.9 to 2,384.5 in 27 years."""
    reduction = yearly_reduction(np.array([4172.5]), np.array([3586.9]), 10)
    assert_allclose(reduction, 0.015, atol=0.0005)
    assert_allclose(extrapolate(np.array([3586.9]), reduction, np.array([27])), 2384.5, atol=0.05)


def test_the_path_passes_through_both_dates():
    earlier, later = np.random.default_rng(3).uniform(0.001, 0.2, size=(2, 2, 19))
    path = extrapolate(later, yearly_reduction(earlier, later, 7), np.array([-7, 0, 7]))
    assert_allclose(path, [earlier, later, later**2 / earlier])


def test_a_rate_of_zero_at_either_date_has_no_pace():
    assert_allclose(yearly_reduction(np.array([0, 0.1, 0]), np.array([0.1, 0, 0]), 10), 0)
