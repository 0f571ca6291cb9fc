"""Fits to simulated histories, whose true parameters and futures are known."""

import numpy as np
import pytest

from cohortflow.rates.lee_carter import fit_lee_carter
from cohortflow.rates.time_series import Process, deviations, fit_autoregression, fit_random_walk

TRIALS, PAST, AHEAD = 1500, 80, 20


def spread(process, years):
    """The closed form of the standard deviation after some years."""
    weights = process.persistence ** np.arange(years)
    return np.hypot(process.sd * np.linalg.norm(weights), process.drift_sd * weights.sum())


def covered(errors, spreads):
    return np.mean(np.abs(errors) < 1.28155 * np.array(spreads))


@pytest.mark.parametrize("process", [Process(0.1, 0.8), Process(0.02, 1.0, 0.01)])
def test_paths_spread_as_the_closed_form_says(process):
    random = np.random.default_rng(0)
    paths = np.array([deviations(process, AHEAD, random) for _ in range(8000)])
    np.testing.assert_allclose(
        paths.std(axis=0), [spread(process, n) for n in range(AHEAD + 1)], rtol=0.03
    )


@pytest.mark.parametrize("persistence", [0.3, 0.7, 0.9])
def test_an_autoregression_is_recovered_and_its_intervals_cover(persistence):
    random, true = np.random.default_rng(1), Process(0.04, persistence)
    fits = [
        fit_autoregression(0.7 + deviations(true, 50 + PAST, random)[50:]) for _ in range(TRIALS)
    ]
    assert np.mean(fits, axis=0)[:2] == pytest.approx(true[:2], rel=0.025)
    outcomes = [deviations(true, AHEAD, random)[-1] for _ in fits]
    assert 0.75 < covered(outcomes, [spread(fit, AHEAD) for fit in fits]) < 0.85


def test_a_walk_seen_in_uneven_years_is_recovered():
    random, years = np.random.default_rng(2), np.array([0.0, 10, 20, 25, 30, 31, 32, 33, 40])
    walks = (
        deviations(Process(0.02), 40, random)[years.astype(int)] - 0.01 * years
        for _ in range(TRIALS)
    )
    drifts, fits = zip(*(fit_random_walk(walk, years) for walk in walks), strict=True)
    assert np.mean(drifts) == pytest.approx(-0.01, rel=0.02)
    assert np.mean([fit.sd**2 for fit in fits]) == pytest.approx(0.02**2, rel=0.05)
    assert np.mean([fit.drift_sd**2 for fit in fits]) == pytest.approx(np.var(drifts), rel=0.1)


def test_lee_carter_is_recovered_and_covers_only_with_the_drifts_error():
    random, past, ahead = np.random.default_rng(3), 40, 40
    a, b = np.linspace(-7, -1, 12).reshape(2, 6), np.linspace(1.6, 0.4, 12).reshape(2, 6)
    years = np.arange(past + ahead, dtype=float)
    fits, errors = [], []
    for _ in range(TRIALS):
        k = deviations(Process(0.02), len(years) - 1, random) - 0.012 * years
        logs = a + np.multiply.outer(k, b) + random.normal(0, 0.005, (len(years), 2, 6))
        fit = fit_lee_carter(np.exp(logs[:past]), years[:past])
        fits.append(fit)
        errors.append((logs[-1] - logs[past - 1] - fit.b * fit.drift * ahead).mean())
    np.testing.assert_allclose(np.mean([fit.b for fit in fits], axis=0), b, atol=0.005)
    assert np.mean([fit.drift for fit in fits]) == pytest.approx(-0.012, rel=0.02)
    assert np.mean([fit.walk.sd for fit in fits]) == pytest.approx(0.02, rel=0.02)
    assert 0.75 < covered(errors, [spread(fit.walk, ahead) for fit in fits]) < 0.85
    assert covered(errors, [spread(Process(fit.walk.sd), ahead) for fit in fits]) < 0.7
