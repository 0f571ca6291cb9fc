"""Period birth rates from the completed fertility of birth cohorts.

What a cohort has still to bear is spread over its remaining ages in proportion to one age pattern
(Whelpton's cohort method, as the US Census Bureau applied it from 1964). Cohort c is born between
the stock dates of years c and c + 1, so on the stock date of year t it is aged t - c - 1.

A cohort's *progress* is the pattern's cumulative rate at its age. Its own cumulative fertility is
linear in progress between known points: birth, any waypoints, births to date and completion.
"""

from typing import NamedTuple

import numpy as np

from cohortflow.axes import Array, Integers


class Waypoints(NamedTuple):
    """Cumulative births per woman [..., cohort, point], NaN where a cohort has none."""

    progress: Array  # [..., point]
    children: Array


def cumulate(rates: Array) -> Array:
    """Return the births per woman by each exact age, from 0 to one past the last age of `rates`."""
    return np.insert(rates.cumsum(axis=-1), 0, 0.0, axis=-1)


def progress_at(pattern: Array, first_ages: Integers, widths: Integers) -> Array:
    """Return progress [..., point] at exact ages (width 0), or as the mean of age groups."""
    reached = cumulate(pattern)
    area = cumulate((reached[..., 1:] + reached[..., :-1]) / 2)
    average = (area[..., first_ages + widths] - area[..., first_ages]) / np.maximum(widths, 1)
    return np.where(widths == 0, reached[..., first_ages], average)


def estimate_births_to_date(pattern: Array, ages: Integers, waypoints: Waypoints) -> Array:
    """Return births per woman [..., cohort] by the exact `ages` [cohort], where none are recorded.

    A cohort is taken to have borne children at the pattern's rates since the last waypoint that it
    passed, or all its life, but not to have overshot the next waypoint.
    """
    now = cumulate(pattern)[..., ages, None]
    progress, children = _with_origin(waypoints)
    passed = progress <= now
    last = np.where(passed, progress, 0.0).max(axis=-1)
    borne = np.where(passed, children, 0.0).max(axis=-1)
    return np.minimum(borne + now[..., 0] - last, np.where(passed, np.inf, children).min(axis=-1))


def cohort_rates(
    pattern: Array, completed: Array, to_date: Array, ages: Integers, waypoints: Waypoints
) -> Array:
    """Return birth rates [..., cohort, age], past and future, that add up to `completed`.

    pattern: birth rates [..., age] from age 0; only their proportions matter.
    completed, to_date: births per woman [..., cohort], in all and by the exact `ages` [cohort].
    No rate is negative: births to date are held within 0 and `completed`, and each waypoint between
    its neighbours and on its own side of births to date.
    """
    reached = cumulate(pattern)
    now, end, total = reached[..., ages, None], reached[..., -1, None, None], completed[..., None]
    borne = np.where(now >= end, total, np.clip(to_date[..., None], 0.0, total) * (now > 0))
    progress, children = _with_origin(waypoints)
    children = np.clip(
        children, np.where(progress >= now, borne, 0.0), np.where(progress <= now, borne, total)
    )
    children = np.where(progress >= end, total, children * (progress > 0))
    progress, children = _in_order((progress, children), (now, borne), (end, total))
    width = np.diff(progress)[..., None]
    covered = np.clip(reached[..., None, None, :] - progress[..., :-1, None], 0.0, width)
    share = np.diff(covered) / np.where(width > 0, width, np.inf)
    return (np.diff(children)[..., None] * share).sum(axis=-2)


def period_rates(rates: Array, first_cohort: int, years: Integers) -> Array:
    """Return birth rates [..., year, age] for the steps that start in `years`.

    rates: [..., cohort, age] for consecutive cohorts; the first and last stand for all beyond them.
    In the course of a step each age passes from one cohort to the next, so it takes their mean.
    """
    cohorts, ages = rates.shape[-2], np.arange(rates.shape[-1])
    younger = years[:, None] - ages - first_cohort
    leaving = rates[..., np.clip(younger - 1, 0, cohorts - 1), ages]
    return (leaving + rates[..., np.clip(younger, 0, cohorts - 1), ages]) / 2


def _with_origin(waypoints: Waypoints) -> tuple[Array, Array]:
    """Add the point (0, 0) to each cohort, and move its missing waypoints there too."""
    missing = np.isnan(waypoints.children)
    progress = np.where(missing, 0.0, waypoints.progress[..., None, :])
    children = np.where(missing, 0.0, waypoints.children)
    return np.insert(progress, 0, 0.0, axis=-1), np.insert(children, 0, 0.0, axis=-1)


def _in_order(*points: tuple[Array, Array]) -> tuple[Array, Array]:
    """Join sets of points. Both coordinates rise together, so each can be sorted alone."""
    batch = np.broadcast_shapes(*(part.shape[:-1] for point in points for part in point))
    progress, children = (
        np.concatenate([np.broadcast_to(part, (*batch, part.shape[-1])) for part in parts], axis=-1)
        for parts in zip(*points, strict=True)
    )
    return np.sort(progress), np.sort(children)
