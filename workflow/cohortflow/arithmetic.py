"""Small array operations that the rates and the engine share."""

import numpy as np

from cohortflow.axes import Array


def ratio(top: Array, bottom: Array, otherwise: float = 0.0) -> Array:
    """Return top / bottom, or `otherwise` where the bottom is zero."""
    result = np.full(np.broadcast_shapes(np.shape(top), np.shape(bottom)), otherwise)
    return np.divide(top, bottom, out=result, where=bottom != 0)


def one_step_older(counts: Array, axis: int = -1) -> Array:
    """Move counts up one age group. The first empties and the open one keeps its own."""
    older = np.empty_like(counts)
    source, target = counts.swapaxes(axis, -1), older.swapaxes(axis, -1)
    target[..., 0] = 0.0
    target[..., 1:] = source[..., :-1]
    target[..., -1] += source[..., -1]
    return older


def by_end_age(values: Array, axis: int = -1) -> Array:
    """Turn values by age at an event into values by age at the step's end.

    A cohort spends half of the step one age group lower.
    """
    below = np.maximum(np.arange(values.shape[axis]) - 1, 0)
    return (values + values.take(below, axis=axis)) / 2


def single_axes(total: Array) -> tuple[int, ...]:
    """Return the axes of length 1, counted from the last: those that a total sums over."""
    return tuple(axis for axis in range(-total.ndim, 0) if total.shape[axis] == 1)


def unrepeated(values: Array) -> Array:
    """Return just the first year of an array that is a view of it repeated, to save memory."""
    return values[:1] if values.strides[0] == 0 else values


def by_end_ages(grid: Array) -> Array:
    """Turn a grid by two people's ages at an event into one by their ages at the step's end."""
    return by_end_age(by_end_age(grid, -1), -2)
