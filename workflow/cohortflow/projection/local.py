"""What ends a step in a regional projection: migration by rates and for work, then controls."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cohortflow.arithmetic import ratio, single_axes
from cohortflow.axes import Array, Integers
from cohortflow.projection.controls import control
from cohortflow.projection.labour import labour_migration
from cohortflow.projection.step import Step, possible_migrants


class LocalRates(NamedTuple):
    """One step's drivers, by age at its end. Totals have length 1 on the axes they sum over."""

    migration_rate: Array | None = None  # net migrants per survivor
    labour_migrants: Array | None = None
    jobs: Array | None = None
    participation: Array | None = None
    net_total: Array | None = None  # of all migration
    control: Array | None = None  # its first axis is the parents', if there are `members`


@dataclass(frozen=True)
class LocalModel:
    """The drivers, with the step as first axis, and the rules for using them."""

    rates: LocalRates
    labour_scale: float = 1.0
    # Whether a step's labour migration joins the rates of all later steps.
    carry_labour: bool = False
    # Each parent's positions on the area axis.
    members: Sequence[Integers] = ()


class Settled(NamedTuple):
    """A finished step, and what was added to it, [..., sex, age]."""

    step: Step
    labour: Array
    adjustment: Array
    # The part of the next step's migration rate that comes from earlier labour migration.
    carried_rate: Array


def settle(step: Step, carried_rate: Array, now: LocalRates, model: LocalModel) -> Settled:
    """Apply a step's local drivers to its survivors and counted migrants."""
    present = step.persons
    rate = carried_rate if now.migration_rate is None else carried_rate + now.migration_rate
    migrants, capped = possible_migrants(rate * present, present)

    wanted = now.labour_migrants
    if now.jobs is not None and now.participation is not None:
        wanted = labour_migration(present + migrants, now.participation, now.jobs)
    labour = np.broadcast_to(0.0, present.shape)
    if wanted is not None:
        labour, short = possible_migrants(wanted * model.labour_scale, present + migrants)
        migrants, capped = np.maximum(migrants + labour, -present), capped + short
        if model.carry_labour:
            carried_rate = carried_rate + ratio(labour, present)
    if now.net_total is not None:
        extra = _gap_to_total(step.net_migration + migrants, present + migrants, now.net_total)
        migrants, short = possible_migrants(migrants + extra, present)
        capped = capped + short

    persons = present + migrants
    adjustment = np.broadcast_to(0.0, present.shape)
    if now.control is not None:
        controlled = _controlled(persons, now.control, model.members)
        persons, adjustment = controlled, controlled - persons
    finished = step._replace(
        persons=persons, net_migration=step.net_migration + migrants, capped=step.capped + capped
    )
    return Settled(finished, labour, adjustment, carried_rate)


def _gap_to_total(migrants: Array, persons: Array, total: Array) -> Array:
    """Share the gap to a net total by the size of each flow, or of each cohort if none flows."""
    axes = single_axes(total)
    gap = total - migrants.sum(axis=axes, keepdims=True)
    # A cohort that migration has already emptied can give no more.
    sizes = np.minimum(np.abs(migrants), np.where(gap < 0, persons, np.inf))
    sizes = np.where(sizes.sum(axis=axes, keepdims=True) > 0, sizes, persons)
    return sizes * ratio(gap, sizes.sum(axis=axes, keepdims=True))


def _controlled(persons: Array, totals: Array, members: Sequence[Integers]) -> Array:
    if len(members) < 2:
        return control(persons, totals)
    result = np.empty_like(persons)
    axis = -totals.ndim
    for parent, areas in enumerate(members):
        scaled = control(persons.take(areas, axis), totals[parent : parent + 1])
        result.swapaxes(0, axis)[areas] = scaled.swapaxes(0, axis)
    return result
