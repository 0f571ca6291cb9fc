"""The compiled loops give what the plain formulas do, and both what another engine does."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortflow.projection.couples import MaritalState
from cohortflow.projection.fast_marital import project_marital_fast
from cohortflow.projection.fast_totals import project_totals_fast
from cohortflow.projection.marital import MaritalRates, project_marital
from cohortflow.projection.step import Conventions, StepRates
from cohortflow.projection.totals import project_totals

SEEDS = st.integers(0, 2**32 - 1)
STEPS, AGES = 6, 11


@pytest.mark.parametrize("engine", [project_totals, project_totals_fast])
def test_the_engine_agrees_with_leapfrog(engine):
    pytest.importorskip("leapfrog_py", reason="leapfrog-py is installed only on x86-64")
    from benchmarks.peer import peer_inputs, random_projections, run_peer

    base, rates = random_projections(3)
    ours = engine(base, rates, Conventions(migrants_give_birth=False))
    for one in range(3):
        theirs = run_peer(peer_inputs(base, rates, one))
        np.testing.assert_allclose(ours.persons[:, one], theirs["p_totpop"].T, rtol=1e-9)
        np.testing.assert_allclose(ours.births[:, one].sum(-1), theirs["births"][1:], rtol=1e-9)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(SEEDS, st.sampled_from([1, 5]), st.sampled_from(["mean", "start"]), st.booleans())
def test_compiled_totals_equal_the_plain_ones(seed, step_years, mothers, migrants_give_birth):
    random = np.random.default_rng(seed)

    def rate(*own, spread=None, optional=False):
        shape = (STEPS, *[(1, 1), (3, 1), (1, 2), (3, 2)][random.integers(4)], *own)
        if optional and random.random() < 0.3:
            return None
        return random.random(shape) if spread is None else random.normal(0, spread, shape)

    rates = StepRates(
        rate(2, AGES),
        rate(2),
        rate(AGES) / 10,
        rate(2),
        rate(2, AGES, spread=30, optional=True),
        rate(2, AGES, spread=30, optional=True),
        rate(optional=True),
        rate(optional=True),
    )
    base = random.uniform(0, 100, (3, 2, 2, AGES))
    conventions = Conventions(step_years, mothers, migrants_give_birth)
    plain, fast = (f(base, rates, conventions) for f in (project_totals, project_totals_fast))
    for expected, found in zip(plain[:6], fast[:6], strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-11, atol=1e-10)
    assert (fast.persons >= 0).all()


@settings(max_examples=60, derandomize=True, deadline=None)
@given(SEEDS, st.sampled_from([0, 3]), st.sampled_from([0.01, 0.3, 20]), st.booleans())
def test_the_compiled_marital_layer_equals_the_plain_one(seed, youngest, level, exodus):
    random = np.random.default_rng(seed)
    adults = np.outer(*[np.arange(AGES) >= youngest] * 2)
    base = MaritalState(
        random.uniform(0, 1000, (3, 2, AGES)), 100 * random.random(adults.shape) * adults
    )
    totals = random.uniform(1500, 3000, (STEPS + 1, 2, AGES))
    totals[:, 1, 5] *= 0.02 if exodus else 1
    totals[0] = base.by_status().sum(axis=0)
    survival = random.uniform(0.6, 1, (STEPS, 2, AGES))
    rates = MaritalRates(
        random.uniform(0.7, 1.3, (4, 2, AGES)),
        random.uniform(0.1, 3, (3, 2, AGES)),
        random.random(adults.shape) * adults / AGES,
        level * random.random(STEPS),
        random.random(adults.shape) / 10,
        level * random.random(STEPS),
    )
    plain = project_marital(base, totals, survival, rates)
    fast = project_marital_fast(base, totals, survival, rates)
    np.testing.assert_allclose(fast.persons.sum(axis=1), totals, rtol=1e-11)
    np.testing.assert_allclose(fast.marriages, plain.marriages.sum((1, 2)), rtol=1e-9)
    np.testing.assert_allclose(fast.divorces, plain.divorces.sum((1, 2)), rtol=1e-9)
    np.testing.assert_allclose(fast.persons, plain.persons, rtol=1e-9, atol=1e-8)
