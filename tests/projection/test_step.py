import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from cohortflow.projection.step import Conventions, StepRates, advance
from cohortflow.projection.totals import project_totals
from cohortflow.rates.life_table import abridge, life_table, survival_ratios

HALVES = np.array([0.5, 0.5])


def held(rates, steps):
    return StepRates._make(
        None if r is None else np.broadcast_to(r, (steps, *r.shape)) for r in rates
    )


def test_a_step_worked_by_arithmetic():
    persons = np.array([[100.0, 80, 50], [90, 70, 60]])
    rates = StepRates(
        survival=np.array([[0.9, 0.8, 0.5], [1.0, 0.9, 0.5]]),
        newborn_survival=np.array([0.9, 1.0]),
        birth_rate=np.array([0, 0.5, 0]),
        sex_shares=HALVES,
        late_migrants=np.array([[0.0, 0, 5], [0, 10, 0]]),
    )
    step = advance(persons, rates, Conventions())
    # Mothers: (70 + 90 + 10) / 2 = 85, who have 42.5 children.
    np.testing.assert_allclose(step.births, [21.25, 21.25])
    np.testing.assert_allclose(step.persons, [[19.125, 90, 64 + 25 + 5], [21.25, 100, 63 + 30]])
    np.testing.assert_allclose(step.deaths.sum(axis=-1), [2.125 + 10 + 16 + 25, 7 + 30])
    assert advance(persons, rates, Conventions(migrants_give_birth=False)).births.sum() == 40
    assert advance(persons, rates, Conventions(mothers="start")).births.sum() == 35


@pytest.mark.parametrize("step_years", [1, 5])
def test_constant_rates_reach_lotkas_stable_population(step_years):
    single = np.arange(120)
    mx = np.tile(0.001 + 0.00004 * np.exp(0.095 * single), (2, 1))
    asfr = np.exp(-0.5 * ((single - 28) / 5) ** 2) * (single >= 15) * (single < 50)
    asfr *= 3.0 / asfr.sum()
    complete = life_table(mx)
    maternity = 0.5 * asfr * complete.nLx[1] / 1e5
    r = brentq(lambda r: (np.exp(-r * (single + 0.5)) * maternity).sum() - 1, -0.1, 0.1)

    ages = list(range(0, 101, step_years))
    survival, newborn = survival_ratios(abridge(complete, ages).nLx, step_years)
    rates = StepRates(survival, newborn, np.add.reduceat(asfr, ages) / step_years, HALVES)
    base = np.zeros((2, len(ages)))
    base[:, : 30 // step_years] = 1000
    persons = project_totals(base, held(rates, 800 // step_years), Conventions(step_years)).persons

    growth = np.log(persons[-1].sum() / persons[-2].sum()) / step_years
    assert growth == pytest.approx(r, abs=2e-6 * step_years**2)
    stable = np.add.reduceat(np.exp(-r * (single + 0.5)) * complete.nLx[1], ages)
    shares = persons[-1, 1] / persons[-1, 1].sum()
    np.testing.assert_allclose(shares, stable / stable.sum(), atol=2e-6 * step_years**3)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(0, 2**32 - 1), st.sampled_from([0, 1, 50, 1e4]), st.booleans())
def test_books_balance_and_batches_are_independent(seed, migration, migrants_give_birth):
    random = np.random.default_rng(seed)
    shape = (3, 2, 12)
    persons = random.uniform(0, 100, shape) * (random.random(shape) > 0.3)
    rates = StepRates(
        random.random(shape),
        random.random(shape[:2]),
        random.random((3, 12)),
        np.tile(HALVES, (3, 1)),
        random.normal(0, migration, shape),
        random.normal(0, migration, shape),
    )
    conventions = Conventions(migrants_give_birth=migrants_give_birth)
    step = advance(persons, rates, conventions)
    assert (step.persons >= 0).all() and (step.deaths >= 0).all() and (step.capped >= 0).all()
    change = step.births - step.deaths.sum(-1) + step.net_migration.sum(-1)
    np.testing.assert_allclose(step.persons.sum(-1) - persons.sum(-1), change, atol=1e-8)
    wanted = (rates.early_migrants + rates.late_migrants).sum(-1)
    np.testing.assert_allclose(step.net_migration.sum(-1) - step.capped.sum(-1), wanted, atol=1e-8)
    alone = advance(
        persons[1], StepRates._make(None if r is None else r[1] for r in rates), conventions
    )
    np.testing.assert_array_equal(alone.persons, step.persons[1])
