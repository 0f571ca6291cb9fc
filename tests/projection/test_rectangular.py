"""Schoen's rectangular marriage rates, applied and derived."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortflow.projection import rectangular
from cohortflow.rates.rectangular import rectangular_rates

AGES = 12
seeded = settings(derandomize=True, max_examples=40, deadline=None)
seeds = st.integers(0, 10**6)


def rectangular_marriages(rates, men, women):
    return rectangular.rectangular_marriages(rates, np.stack([men, women], axis=-2))


def market(seed, batch=()):
    """Return rates with empty cells and ages, and uneven numbers of unmarried men and women."""
    random = np.random.default_rng(seed)
    rates = random.uniform(-0.01, 0.02, (*batch, AGES, AGES)).clip(min=0)
    rates[..., :2, :] = rates[..., :, :2] = 0
    return rates, *random.lognormal(10, 1, (2, *batch, AGES))


@seeded
@given(seeds)
def test_a_rectangular_population_marries_at_the_rectangular_rates(seed):
    rates, _, _ = market(seed)
    everyone = np.full(AGES, 100_000.0)
    marriages = rectangular_marriages(rates, everyone, everyone)
    np.testing.assert_allclose(marriages / 100_000, rates, rtol=1e-12)
    np.testing.assert_allclose(rectangular_rates(marriages, everyone, everyone), rates, rtol=1e-12)


def test_one_age_of_each_sex_gives_the_harmonic_mean():
    marriages = rectangular_marriages(np.array([[0.1]]), np.array([300.0]), np.array([100.0]))
    assert marriages.item() == pytest.approx(0.1 * 2 / (1 / 300 + 1 / 100))


def test_a_cell_follows_the_published_formula():
    rates = np.array([[0.1, 0.2], [0.05, 0.0]])
    marriages = rectangular_marriages(rates, np.array([100.0, 200.0]), np.array([400.0, 50.0]))
    weights = (0.1 + 0.05) + (0.1 + 0.2)
    rivals = (100 * 0.1 + 200 * 0.05) + (400 * 0.1 + 50 * 0.2)
    assert marriages[0, 0] == pytest.approx(0.1 * 100 * 400 * weights / rivals)


@seeded
@given(seeds)
def test_deriving_and_then_applying_returns_the_observed_marriages(seed):
    shares, men, women = market(seed, batch=(2,))
    observed = shares * np.minimum(men[..., :, None], women[..., None, :])
    rates = rectangular_rates(observed, men, women)
    np.testing.assert_allclose(rectangular_marriages(rates, men, women), observed, rtol=1e-10)


@seeded
@given(seeds, st.sampled_from([0, 1e-12, 1e-3, 1, 1e3, 1e12]), st.sampled_from([1, 30, 1000]))
def test_nobody_marries_more_often_than_there_are_unmarried_people(seed, sex_ratio, level):
    rates, men, women = market(seed)
    men *= sex_ratio
    marriages = rectangular_marriages(rates * level, men, women)
    assert np.all(marriages >= 0)
    assert np.all(marriages.sum(axis=1) <= men * (1 + 1e-12))
    assert np.all(marriages.sum(axis=0) <= women * (1 + 1e-12))
    assert (marriages.sum() > 0) == (sex_ratio > 0)


def test_the_sexes_are_treated_alike_and_size_does_not_matter():
    rates, men, women = market(3)
    np.testing.assert_allclose(
        rectangular_marriages(20 * rates.T, 7 * women, 7 * men).T,
        7 * rectangular_marriages(20 * rates, men, women),
    )


def test_one_grid_of_rates_serves_a_batch_of_populations():
    rates, men, women = market(4, batch=(3,))
    together = rectangular_marriages(rates[0], men, women)
    np.testing.assert_allclose(together[2], rectangular_marriages(rates[0], men[2], women[2]))
