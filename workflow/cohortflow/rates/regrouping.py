"""From an input's age groups to the engine's."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.arithmetic import ratio
from cohortflow.axes import Array, Integers
from cohortflow.errors import refuse
from cohortflow.rates.context import age_groups
from cohortflow.rates.splitting import SplitMethod, split_counts
from cohortflow.settings.frame import Frame

# Single ages run from 0 to one below this while inputs are prepared.
END_OF_LIFE = 120
# The yearly rise of the force of mortality in old age, which thins out an open group.
_GOMPERTZ_SLOPE = 0.09


def edges_of(groups: Sequence[AgeGroup], file: str = "", open_until: int = END_OF_LIFE) -> Integers:
    """Return each group's first age and the end of the last. The groups must join up."""
    for group, following in pairwise(groups):
        if group.stop != following.first:
            cause = f"age group {group} is followed by {following}"
            raise refuse(cause, "Give groups that join up without overlapping.", file=file)
    last = groups[-1]
    return np.array([*(g.first for g in groups), last.stop or max(open_until, last.first + 1)])


def group_of_age(groups: Sequence[AgeGroup], ages: Sequence[int]) -> Integers:
    """Return the position of each age's group, or of the nearest group for ages outside them."""
    firsts = [group.first for group in groups]
    return np.maximum(np.searchsorted(firsts, ages, side="right") - 1, 0)


def at_ages(array: xr.DataArray, ages: Sequence[int], key: str = "age") -> xr.DataArray:
    """Give each age the value of its group: for rates, not for counts."""
    return array.isel({key: group_of_age(age_groups(array, key), ages)}).assign_coords({key: ages})


def with_ages(like: xr.DataArray, values: Array, ages: Sequence[object]) -> xr.DataArray:
    """Label values that have the axes of `like`, but other ages on the last."""
    coords = {dim: like[dim] for dim in like.dims[:-1]} | {"age": list(ages)}
    return xr.DataArray(values, coords, like.dims, attrs=like.attrs)


def gather(single: Array, first_age: int, frame: Frame, axis: int = -1) -> Array:
    """Add up single ages, which start at `first_age`, into the frame's groups."""
    moved = np.moveaxis(single, axis, -1)
    after = max(frame.open_age + 1 - first_age - moved.shape[-1], 0)
    padded = np.pad(moved, [(0, 0)] * (moved.ndim - 1) + [(first_age, after)])
    return np.moveaxis(np.add.reduceat(padded, frame.ages, axis=-1), -1, axis)


def spread_open_group(counts: Array, edges: Integers) -> tuple[Array, Integers]:
    """Divide the last, open group of `counts` into five-year groups.

    Numbers fall off with age as the survivors of a Gompertz law do. Its level is the one that
    gives the open group its size relative to the five or more years below it.
    """
    start, end = edges[-2], edges[-1]
    below = max(int(np.searchsorted(edges, start - 5, side="right")) - 1, 0)
    width = start - edges[below]
    exposure = np.expm1(_GOMPERTZ_SLOPE * (np.arange(end - edges[below]) + 0.5)) / _GOMPERTZ_SLOPE
    survivors = np.exp(-np.geomspace(0.8, 0.001, 400)[:, None] * exposure)
    open_shares = survivors[:, width:].sum(axis=1) / survivors.sum(axis=1)
    cuts = np.arange(0, end - start, 5)
    shapes = np.add.reduceat(survivors[:, width:], cuts, axis=1)
    shapes /= shapes.sum(axis=1, keepdims=True)

    sizes = np.abs(counts)
    share = ratio(sizes[..., -1], sizes[..., below:].sum(axis=-1))
    shape = np.stack([np.interp(share, open_shares, column) for column in shapes.T], axis=-1)
    divided = np.concatenate([counts[..., :-1], counts[..., -1:] * shape], axis=-1)
    return divided, np.concatenate([edges[:-2], start + cuts, [end]])


def regroup_counts(
    counts: xr.DataArray, frame: Frame, method: SplitMethod = "monotone", file: str = ""
) -> xr.DataArray:
    """Return counts [..., age group] by the frame's ages, keeping each group's total."""
    groups = age_groups(counts)
    values, edges = counts.to_numpy(), edges_of(groups, file)
    if [group.first for group in groups] == frame.ages:
        return counts.assign_coords(age=frame.ages)
    if groups[-1].width is None and len(groups) > 1:
        values, edges = spread_open_group(values, edges)
    single = split_counts(values, edges, method)
    return with_ages(counts, gather(single, edges[0], frame), frame.ages)
