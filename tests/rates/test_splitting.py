"""Splitting age groups: totals, signs, and curves that each method must reproduce."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortflow.rates.splitting import fit_margins, split_counts, split_grid, sum_groups

METHODS = ["monotone", "beers", "karup_king"]
FIVES = np.arange(0, 55, 5)
GROUPS = st.lists(
    st.tuples(st.sampled_from([1, 4, 5, 5, 5, 5, 10]), st.integers(-(10**9), 10**9)),
    min_size=1,
    max_size=14,
)


@pytest.mark.parametrize("method", METHODS)
@settings(derandomize=True, max_examples=60, deadline=None)
@given(groups=GROUPS)
def test_every_group_keeps_its_total_and_its_sign(method, groups):
    widths, signed = np.array(groups).T
    edges = 14 + np.insert(widths.cumsum(), 0, 0)
    counts = np.stack([signed, np.abs(signed), np.maximum(signed, 0)])
    single = split_counts(counts, edges, method)
    np.testing.assert_allclose(sum_groups(single, edges), counts, rtol=1e-9)
    assert np.all(single * np.repeat(np.sign(counts), widths, axis=-1) == np.abs(single))


@pytest.mark.parametrize(
    ("method", "degree", "tolerance"),
    # Beers's multipliers are published to four decimals.
    [("monotone", 0, 1e-12), ("karup_king", 1, 1e-12), ("beers", 3, 1e-4)],
)
def test_polynomials_up_to_the_order_of_the_method_come_back(method, degree, tolerance):
    curve = 1 + (np.arange(50) / 30 - 0.4) ** degree
    single = split_counts(sum_groups(curve, FIVES), FIVES, method)
    np.testing.assert_allclose(single, curve, rtol=tolerance)


def test_infants_are_kept_and_count_towards_the_first_five_year_group():
    curve = 200.0 - 3 * np.arange(50)
    edges = np.insert(FIVES, 1, 1)
    single = split_counts(sum_groups(curve, edges), edges, "karup_king")
    assert single[0] == curve[0]
    np.testing.assert_allclose(single[5:], curve[5:])


def test_a_tiny_group_after_large_ones_keeps_its_total():
    single = split_counts([1e12, 1e12, 1e-9], [0, 5, 10, 15])
    assert single[10:].sum() == pytest.approx(1e-9, rel=1e-9, abs=0)


@pytest.mark.parametrize("method", METHODS)
def test_a_batch_is_split_like_its_members(method):
    counts = np.random.default_rng(1).gamma(1, 100, (2, 3, 10))
    together = split_counts(counts, FIVES, method)
    np.testing.assert_allclose(together[1, 2], split_counts(counts[1, 2], FIVES, method))


@pytest.mark.parametrize("edges", [[0, 5], [0, 5, 5], [10, 5, 0]])
def test_edges_that_do_not_fit_are_refused(edges):
    with pytest.raises(ValueError, match="edge"):
        split_counts([1, 2], edges)


def test_grid_keeps_its_cells_and_recovers_a_ridge():
    husband, wife = np.ogrid[15:80, 15:75]
    truth = np.exp(-(((husband - wife - 2.5) / 3.5) ** 2) / 2 - ((wife - 40) / 14) ** 2 / 2)
    rows, columns = np.arange(15, 85, 5), np.array([*range(15, 70, 5), 75])
    cells = sum_groups(sum_groups(truth, columns), rows, axis=0)
    grid = split_grid(cells, rows, columns)
    np.testing.assert_allclose(sum_groups(sum_groups(grid, columns), rows, axis=0), cells)
    even = (cells / np.outer(np.diff(rows), np.diff(columns))).repeat(np.diff(rows), axis=0)
    assert np.abs(even.repeat(np.diff(columns), axis=1) - truth).sum() > 0.3 * truth.sum()
    assert np.abs(grid - truth).sum() < 0.06 * truth.sum()


def test_empty_cells_of_a_grid_stay_empty():
    grid = split_grid([[4, 0], [0, 0]], [0, 5, 10], [0, 2, 10])
    assert grid[:5, :2].sum() == pytest.approx(4)
    assert np.count_nonzero(grid) == 10


def test_fitting_meets_both_margins_and_keeps_the_odds_ratio():
    fitted = fit_margins([[1, 2], [3, 4]], [10, 20], [18, 12])
    np.testing.assert_allclose(fitted.sum(axis=1), [10, 20])
    np.testing.assert_allclose(fitted.sum(axis=0), [18, 12])
    assert fitted[0, 0] * fitted[1, 1] / (fitted[0, 1] * fitted[1, 0]) == pytest.approx(4 / 6)


def test_margins_that_disagree_are_settled_for_the_columns():
    fitted = fit_margins([[1, 1], [1, 1], [0, 0]], [1, 3, 5], [4, 4])
    np.testing.assert_allclose(fitted, [[1, 1], [3, 3], [0, 0]])
