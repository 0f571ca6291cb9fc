"""Reductions by cause, against closed forms."""

import numpy as np
from numpy.testing import assert_allclose

from cohortflow.rates.causes import reduced_death_rates, scaled_reductions, yearly_reductions

YEARS = np.arange(2001, 2201)


def by_cause(*values):
    return np.reshape(values, (1, 1, -1))


def steady(*reductions):
    return yearly_reductions(by_cause(*reductions), by_cause(*reductions), YEARS, 2000, 2010)


def test_falls_and_rises_take_their_own_factor():
    assert_allclose(scaled_reductions(np.array([0.02, 0, -0.02]), 1.5, 0.5), [0.03, 0, -0.01])


def test_reductions_hold_then_move_in_a_straight_line():
    path = yearly_reductions(by_cause(0.05), by_cause(0.01), YEARS[:8], 2002, 2006)
    assert_allclose(path.ravel(), [0.05, 0.05, 0.04, 0.03, 0.02, 0.01, 0.01, 0.01])


def test_a_transition_of_no_length_is_a_step():
    path = yearly_reductions(by_cause(0.05), by_cause(0.01), YEARS[:3], 2002, 2002)
    assert_allclose(path.ravel(), [0.05, 0.01, 0.01])


def test_each_cause_falls_geometrically_from_its_share():
    rates = reduced_death_rates(np.array([[0.01]]), by_cause(30.0, 10.0), steady(0.02, -0.01))
    elapsed = YEARS - 2000
    assert_allclose(rates.ravel(), 0.0075 * 0.98**elapsed + 0.0025 * 1.01**elapsed)


def test_the_slowest_cause_comes_to_set_the_pace():
    rates = reduced_death_rates(np.array([[0.01]]), by_cause(9.0, 1.0), steady(0.1, 0.01)).ravel()
    pace = 1 - rates[1:] / rates[:-1]
    assert np.all(np.diff(pace) < 0)
    assert_allclose(pace[-1], 0.01, atol=1e-6)


def test_a_batch_gives_what_its_members_give_alone():
    random = np.random.default_rng(0)
    base, mix = random.uniform(0.01, 0.1, (3, 2, 5)), random.uniform(size=(2, 5, 4))
    starting, ultimate = random.uniform(-0.02, 0.05, (2, 3, 2, 5, 4))

    def project(member):
        path = yearly_reductions(starting[member], ultimate[member], YEARS, 2005, 2020)
        return reduced_death_rates(base[member], mix, path)

    assert_allclose(project(slice(None)), [project(member) for member in range(3)])
