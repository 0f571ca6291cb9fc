"""Marriage-parity progression (Grabill's method) under fixed schedules.

Single women marry at rates by age. Wives then have a first child at rates by years since marriage,
mothers of one a second at rates by years since the first, and so on. Every rate is a probability
among the women still waiting. Results are events per woman, whatever her state, at each age.
"""

import numpy as np

from cohortflow.axes import Array


def first_occurrences(probabilities: Array) -> Array:
    """Return the share of all women whose event falls at each age or interval [..., time]."""
    waiting = np.cumprod(1.0 - probabilities, axis=-1)
    return -np.diff(waiting, prepend=1.0)


def next_births(events: Array, probabilities: Array) -> Array:
    """Return births [..., age] that follow `events` [..., age] at rates [..., interval].

    Events are spread evenly over a year of age, so half of the births of each 12-month interval
    come one birthday later than the rest. Births past the last age are lost.
    """
    ages = np.arange(events.shape[-1])
    waits = first_occurrences(probabilities)
    padded = np.pad(waits, [(0, 0)] * (waits.ndim - 1) + [(1, ages.size)])
    by_birthdays = (padded[..., 1:] + padded[..., :-1]) / 2
    gap = ages - ages[:, None]
    transition = by_birthdays[..., np.maximum(gap, 0)] * (gap >= 0)
    return (events[..., None, :] @ transition)[..., 0, :]


def births_by_order(marriages: Array, probabilities: Array) -> Array:
    """Return births [..., order, age] from first marriages [..., age].

    probabilities: [..., order, interval], from first births upwards.
    """
    births, events = [], marriages
    for schedule in np.moveaxis(probabilities, -2, 0):
        events = next_births(events, schedule)
        births.append(events)
    return np.stack(births, axis=-2)
