import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortflow.projection.couples import (
    MaritalState,
    divorce,
    marry,
    match_totals,
    spouses,
    survive,
)
from cohortflow.projection.geometric_mean import marriages_and_divorces

AGES = 6


def random_state(random, empty=0.0):
    def counts(*shape):
        return random.uniform(0, 1000, shape) * (random.random(shape) >= empty)

    return MaritalState(counts(3, 2, AGES), counts(AGES, AGES) / AGES)


def test_spouses_die_independently():
    couples = np.zeros((AGES, AGES))
    couples[3, 2] = 1000
    survival = np.array([[0.9] * AGES, [0.8] * AGES])
    state, widowed = survive(
        MaritalState(np.zeros((3, 2, AGES)), couples), survival, np.ones((4, 2, AGES))
    )
    np.testing.assert_allclose(state.couples[3, 2], 720)
    np.testing.assert_allclose([widowed[0, 3], widowed[1, 2]], [180, 80])


def test_deaths_follow_relative_risks_and_keep_their_total():
    unmarried = np.zeros((3, 2, AGES))
    unmarried[0], unmarried[2] = 600, 400
    risk = np.ones((4, 2, AGES))
    risk[3] = 3.5
    state, _ = survive(
        MaritalState(unmarried, np.zeros((AGES, AGES))), np.full((2, AGES), 0.9), risk
    )
    # 100 deaths, shared as 600 : 400 * 3.5.
    np.testing.assert_allclose(state.unmarried[:, 0, 0], [570, 0, 330])


def test_central_rates_hold_at_mid_step():
    random = np.random.default_rng(1)
    start, end = random_state(random), random_state(random)
    marriage_rate, divorce_rate = random.uniform(0, 0.03, (2, AGES, AGES))
    marriages, divorces = marriages_and_divorces(start, end, marriage_rate, divorce_rate)
    final = divorce(marry(end, marriages, np.ones((3, 2, AGES))), divorces)
    men, women = (start.unmarried + final.unmarried).sum(axis=0) / 2
    np.testing.assert_allclose(marriages, marriage_rate * np.sqrt(np.outer(men, women)), rtol=1e-6)
    np.testing.assert_allclose(divorces, divorce_rate * (start.couples + final.couples) / 2)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.integers(0, 2**32 - 1), st.sampled_from([0, 0.5, 0.95]), st.sampled_from([0.01, 1, 50]))
def test_the_layer_keeps_the_totals_whatever_the_rates(seed, empty, level):
    random = np.random.default_rng(seed)
    start = random_state(random, empty)
    survival = random.random((2, AGES))
    survivors, _ = survive(start, survival, random.uniform(0.01, 5, (4, 2, AGES)))
    np.testing.assert_allclose(
        survivors.by_status().sum(0), start.by_status().sum(0) * survival, atol=1e-9
    )

    totals = random.uniform(0, 3000, (2, AGES)) * (random.random((2, AGES)) >= empty)
    end = match_totals(survivors.one_step_older(), totals)
    rates = level * random.random((2, AGES, AGES))
    marriages, divorces = marriages_and_divorces(start.one_step_older(), end, *rates)
    assert (spouses(marriages) <= end.unmarried.sum(0) * (1 + 1e-12)).all()
    final = divorce(marry(end, marriages, random.uniform(0, 5, (3, 2, AGES))), divorces)
    assert (final.unmarried >= 0).all() and (final.couples >= 0).all()
    np.testing.assert_allclose(final.by_status().sum(0), totals, atol=1e-8)
