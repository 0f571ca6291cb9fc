"""Split counts by age group into single years of age, keeping every group's total.

`edges` holds each group's first age and then the age at which the last group ends, so an open
group must be given an end. Results run from the first edge to the last.
"""

from collections.abc import Iterator
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from cohortflow.axes import Array, Integers

SplitMethod = Literal["monotone", "beers", "karup_king"]

# Multipliers for fifths of a group, from the first panel to the middle one; the last panels
# mirror the first. Rows are single ages, columns are consecutive five-year groups.
_PANELS = {
    "karup_king": np.array([
        [[.344, -.208, .064], [.248, -.056, .008], [.176, .048, -.024],
         [.128, .104, -.032], [.104, .112, -.016]],
        [[.064, .152, -.016], [.008, .224, -.032], [-.024, .248, -.024],
         [-.032, .224, .008], [-.016, .152, .064]],
    ]),
    "beers": np.array([
        [[.3333, -.1636, -.0210, .0796, -.0283], [.2595, -.0780, .0130, .0100, -.0045],
         [.1924, .0064, .0184, -.0256, .0084], [.1329, .0844, .0054, -.0356, .0129],
         [.0819, .1508, -.0158, -.0284, .0115]],
        [[.0404, .2000, -.0344, -.0128, .0068], [.0093, .2268, -.0402, .0028, .0013],
         [-.0108, .2272, -.0248, .0112, -.0028], [-.0198, .1992, .0172, .0072, -.0038],
         [-.0191, .1468, .0822, -.0084, -.0015]],
        [[-.0117, .0804, .1570, -.0284, .0027], [-.0020, .0160, .2200, -.0400, .0060],
         [.0050, -.0280, .2460, -.0280, .0050], [.0060, -.0400, .2200, .0160, -.0020],
         [.0027, -.0284, .1570, .0804, -.0117]],
    ]),
}  # fmt: skip

_RIDGE_ROUNDS = 40
_FIT_ROUNDS = 2000
_FIT_TOLERANCE = 1e-12


def split_counts(counts: ArrayLike, edges: ArrayLike, method: SplitMethod = "monotone") -> Array:
    """Return counts [..., group] by single age. Every age takes its group's sign.

    monotone: a monotone cubic (PCHIP) through the cumulative counts, for groups of any width.
    beers, karup_king: Beers's ordinary and the Karup-King multipliers, for runs of at least five
    and three five-year groups. Finer groups such as 0 and 1-4 count towards a run and keep their
    own totals. They, groups outside a run, and groups in which the multipliers would give an age
    the wrong sign are split by the monotone method.
    """
    totals, bounds = np.asarray(counts, dtype=np.float64), _checked_edges(edges)
    widths = np.diff(bounds)
    if totals.shape[-1] != widths.size:
        raise ValueError(f"{totals.shape[-1]} groups need one edge more, not {bounds.size}")
    if np.all(widths == 1):
        return totals.copy()
    monotone = _split_monotone(totals, bounds)
    if method == "monotone":
        return monotone
    osculatory = monotone.copy()
    panels = _PANELS[method]
    for run in _five_year_runs(bounds, shortest=panels.shape[-1]):
        ages = slice(run[0] - bounds[0], run[-1] - bounds[0])
        multipliers = _multipliers(panels, groups=run.size - 1)
        osculatory[..., ages] = sum_groups(monotone[..., ages], run) @ multipliers.T
    wrong_sign = osculatory * np.repeat(totals, widths, axis=-1) <= 0
    usable = (widths == 5) & ~np.logical_or.reduceat(wrong_sign, bounds[:-1] - bounds[0], axis=-1)
    return np.where(np.repeat(usable, widths, axis=-1), osculatory, monotone)


def sum_groups(counts: Array, edges: ArrayLike, axis: int = -1) -> Array:
    """Return group totals of single-age counts that start at the first edge."""
    bounds = _checked_edges(edges)
    return np.add.reduceat(counts, bounds[:-1] - bounds[0], axis=axis)


def split_grid(counts: ArrayLike, husband_edges: ArrayLike, wife_edges: ArrayLike) -> Array:
    """Return non-negative counts [..., husband group, wife group] by single ages of both.

    Spouses' ages move together, so counts form a ridge along the diagonal, which splitting each
    axis alone would turn into a staircase. Following Tobler's pycnophylactic interpolation, the
    surface is smoothed and rescaled to its cells in turn; the smoothing runs along the diagonal.
    Each spouse's own age distribution is held close to its monotone split.
    """
    cells = np.asarray(counts, dtype=np.float64)
    rows, columns = _checked_edges(husband_edges), _checked_edges(wife_edges)
    husbands = split_counts(cells.sum(axis=-1), rows)
    wives = split_counts(cells.sum(axis=-2), columns)

    def to_cells(surface: Array) -> Array:
        factors = _ratio(cells, sum_groups(sum_groups(surface, columns), rows, axis=-2))
        return surface * factors.repeat(np.diff(rows), axis=-2).repeat(np.diff(columns), axis=-1)

    grid = to_cells(husbands[..., :, None] * wives[..., None, :])
    for _ in range(_RIDGE_ROUNDS):
        grid = to_cells(_to_margins(_smooth_along_diagonal(grid), husbands, wives))
    return grid


def fit_margins(grid: ArrayLike, row_totals: ArrayLike, column_totals: ArrayLike) -> Array:
    """Return grid [..., row, column] scaled to both margins (iterative proportional fitting).

    Empty cells stay empty. Where the margins cannot both be met, because their sums differ or
    too many cells are empty, the columns are met and the rows come as near as they can.
    """
    fitted = np.asarray(grid, dtype=np.float64)
    rows = np.asarray(row_totals, dtype=np.float64)
    columns = np.asarray(column_totals, dtype=np.float64)
    previous = fitted.sum(axis=-1)
    for _ in range(_FIT_ROUNDS):
        fitted = _to_margins(fitted, rows, columns)
        reached = fitted.sum(axis=-1)
        if np.all(np.abs(reached - previous) <= _FIT_TOLERANCE * rows):
            break
        previous = reached
    return fitted


def _checked_edges(edges: ArrayLike) -> Integers:
    bounds = np.asarray(edges, dtype=np.int64)
    if bounds.ndim != 1 or bounds.size < 2 or np.any(np.diff(bounds) <= 0):
        raise ValueError(f"age edges must be two or more rising ages, not {bounds.tolist()}")
    return bounds


def _ratio(wanted: Array, found: Array) -> Array:
    return wanted / np.where(found == 0, np.inf, found)


def _split_monotone(totals: Array, edges: Integers) -> Array:
    # Slow to import, and inputs by single age never get here.
    from scipy.interpolate import PchipInterpolator

    widths = np.diff(edges)
    cumulative = np.insert(totals.cumsum(axis=-1), 0, 0.0, axis=-1)
    curve = PchipInterpolator(edges, cumulative, axis=-1)
    shape = np.abs(np.diff(curve(np.arange(edges[0], edges[-1] + 1)), axis=-1))
    # A tiny group after large ones is lost in the cumulative sum, so totals are put back exactly.
    shape += np.repeat(sum_groups(shape, edges) == 0, widths, axis=-1)
    shares = shape / np.repeat(sum_groups(shape, edges), widths, axis=-1)
    return shares * np.repeat(totals, widths, axis=-1)


def _five_year_runs(edges: Integers, shortest: int) -> Iterator[Integers]:
    """Yield the edges of each unbroken run of at least `shortest` five-year blocks."""
    for phase in np.unique(edges[:-1][np.diff(edges) == 5] % 5):
        aligned = edges[edges % 5 == phase]
        for run in np.split(aligned, np.flatnonzero(np.diff(aligned) != 5) + 1):
            if run.size > shortest:
                yield run


def _multipliers(panels: Array, groups: int) -> Array:
    """Return the matrix [single age, group] that splits a run of five-year groups."""
    span = panels.shape[-1]
    every_panel = np.concatenate([panels, panels[-2::-1, ::-1, ::-1]])
    group = np.arange(groups)
    first_used = np.clip(group - span // 2, 0, groups - span)
    matrix = np.zeros((groups, 5, groups))
    used = first_used[:, None, None] + np.arange(span)
    np.put_along_axis(matrix, used, every_panel[group - first_used], axis=-1)
    return matrix.reshape(5 * groups, groups)


def _to_margins(grid: Array, rows: Array, columns: Array) -> Array:
    grid = grid * _ratio(rows, grid.sum(axis=-1))[..., :, None]
    return grid * _ratio(columns, grid.sum(axis=-2))[..., None, :]


def _smooth_along_diagonal(grid: Array) -> Array:
    """Average each count with those of couples a year older and younger, and a little across."""
    padded = np.pad(grid, [(0, 0)] * (grid.ndim - 2) + [(1, 1), (1, 1)], mode="edge")
    along = padded[..., :-2, :-2] + padded[..., 2:, 2:]
    beside = padded[..., :-2, 1:-1] + padded[..., 2:, 1:-1]
    beside += padded[..., 1:-1, :-2] + padded[..., 1:-1, 2:]
    return 0.32 * grid + 0.3 * along + 0.02 * beside
