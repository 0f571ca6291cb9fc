"""Migration that closes the gap between jobs and workers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from cohortflow.projection.labour import labour_migration

PARTICIPATION = np.array([[0.0, 0.9, 0.3], [0.0, 0.7, 0.2]])


@pytest.mark.parametrize("shared", [(2, 3), (1, 2, 3)])
def test_the_labour_force_comes_to_equal_the_jobs(shared):
    random = np.random.default_rng(0)
    population = random.uniform(100, 1000, (6, 2, 2, 3))
    supply = (population * PARTICIPATION).sum(axis=shared, keepdims=True)
    jobs = supply * random.uniform(0.7, 1.3, supply.shape)
    migrants = labour_migration(population, PARTICIPATION, jobs)
    assert_allclose(((population + migrants) * PARTICIPATION).sum(shared, keepdims=True), jobs)
    assert not migrants[..., 0].any()


def test_jobs_draw_people_to_an_empty_area():
    migrants = labour_migration(np.zeros((2, 3)), PARTICIPATION, np.array([[50.0]]))
    assert (migrants * PARTICIPATION).sum() == pytest.approx(50)


def test_nobody_moves_where_nobody_works():
    assert not labour_migration(np.ones((2, 3)), np.zeros((2, 3)), np.array([[50.0]])).any()
