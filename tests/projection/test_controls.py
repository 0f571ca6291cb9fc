"""Scaling areas to their parent."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from cohortflow.projection.controls import control


@pytest.mark.parametrize("summed", [(0,), (0, 1), (0, 1, 3), (0, 1, 2, 3)])
def test_parts_add_up_and_keep_their_proportions(summed):
    parts, other = np.random.default_rng(0).uniform(1, 1e6, (2, 5, 3, 2, 18))
    total = other.sum(axis=summed, keepdims=True)
    scaled = control(parts, total)
    assert_allclose(scaled.sum(axis=summed, keepdims=True), total, rtol=1e-12)
    assert_allclose(scaled[0] / scaled[1], parts[0] / parts[1])


def test_an_age_that_every_area_lacks_is_shared_by_size():
    parts = np.array([[[30.0, 0]], [[10, 0]], [[0, 0]]])
    assert_allclose(control(parts, np.array([[[40.0, 8]]])), [[[30, 6]], [[10, 2]], [[0, 0]]])


def test_wholly_empty_parts_share_evenly():
    assert_allclose(control(np.zeros((2, 1, 2)), np.array([[[4.0, 0]]])), [[[2, 0]], [[2, 0]]])
