"""`step.advance` as compiled loops, for many projections at once. Tests hold the two together."""

import math

import numpy as np

from cohortflow.axes import FEMALE, Array
from cohortflow.projection.compiled import compiled
from cohortflow.projection.step import Conventions, StepRates, adjusted_survival
from cohortflow.projection.totals import Totals


def project_totals_fast(base: Array, rates: StepRates, conventions: Conventions) -> Totals:
    """Return what `totals.project_totals` does for a population with no local model."""
    steps, batch, ages = len(rates.survival), base.shape[:-2], base.shape[-1]

    def flat(rate: Array | None, *own: int) -> Array:
        """Return a rate as [step, projection, ...], with one projection if it is common to all."""
        if rate is None:
            return flat(np.zeros((1, *own)), *own)
        given = rate.shape[1 : rate.ndim - len(own)]
        if math.prod(given) > 1 and given != batch:
            spaced = rate.reshape(len(rate), *[1] * (len(batch) - len(given)), *rate.shape[1:])
            rate = np.broadcast_to(spaced, (len(rate), *batch, *own))
        view = np.ascontiguousarray(rate, dtype=float).reshape(len(rate), -1, *own)
        # One type for all, so that the loops are compiled once.
        view.flags.writeable = False
        return view

    survival, newborn_survival = adjusted_survival(rates)
    sex_shares = rates.sex_shares
    if rates.birth_factor is not None:
        sex_shares = sex_shares * rates.birth_factor[..., None]
    persons = np.empty((steps + 1, *base.shape))
    persons[0] = base
    flows = np.zeros((5, steps, *batch, 2))
    _project(
        persons.reshape(steps + 1, -1, 2, ages),
        flows.reshape(5, steps, -1, 2),
        flat(survival, 2, ages),
        flat(newborn_survival, 2),
        flat(rates.birth_rate, ages),
        flat(sex_shares, 2),
        flat(rates.early_migrants, 2, ages),
        flat(rates.late_migrants, 2, ages),
        conventions.step_years,
        0.5 if conventions.mothers == "mean" else 0.0,
        float(conventions.migrants_give_birth),
    )
    births, deaths, net_migration, capped, adjustment = flows
    return Totals(persons, births, deaths, net_migration, capped, adjustment, [])


def warm_up() -> None:
    """Compile the loops now, by running them on next to nothing."""
    rates = StepRates(np.ones((1, 2, 2)), np.ones((1, 2)), np.ones((1, 2)), np.ones((1, 2)))
    project_totals_fast(np.ones((2, 2)), rates, Conventions())


@compiled
def _project(
    persons: Array,
    flows: Array,
    survival: Array,
    newborn_survival: Array,
    birth_rate: Array,
    sex_shares: Array,
    early: Array,
    late: Array,
    step_years: int,
    weight_of_end: float,
    late_mothers: float,
) -> None:
    steps, count, _, ages = persons[1:].shape
    exposed, closed = np.empty((2, ages)), np.empty((2, ages + 1))
    for at in range(steps):
        early_at, late_at = min(at, len(early) - 1), min(at, len(late) - 1)
        for one in range(count):
            # An array that is common to all projections has one row for them.
            s, n = min(one, survival.shape[1] - 1), min(one, newborn_survival.shape[1] - 1)
            b, x = min(one, birth_rate.shape[1] - 1), min(one, sex_shares.shape[1] - 1)
            e, m = min(one, early.shape[1] - 1), min(one, late.shape[1] - 1)

            for sex in range(2):
                deaths = moved = capped = 0.0
                for age in range(ages):
                    present, wanted = persons[at, one, sex, age], early[early_at, e, sex, age]
                    migrants = max(wanted, -present)
                    exposed[sex, age] = present + migrants
                    survivors = (present + migrants) * survival[at, s, sex, age]
                    closed[sex, age + 1] = survivors
                    deaths += present + migrants - survivors
                    moved += migrants
                    capped += migrants - wanted
                closed[sex, 0] = 0.0
                closed[sex, ages - 1] += closed[sex, ages]
                flows[1, at, one, sex] = deaths
                flows[2, at, one, sex] = moved
                flows[3, at, one, sex] = capped

            born = 0.0
            for age in range(ages):
                at_end = max(
                    closed[FEMALE, age] + late_mothers * late[late_at, m, FEMALE, age], 0.0
                )
                women = (1 - weight_of_end) * exposed[FEMALE, age] + weight_of_end * at_end
                born += birth_rate[at, b, age] * women

            for sex in range(2):
                births = step_years * born * sex_shares[at, x, sex]
                closed[sex, 0] = births * newborn_survival[at, n, sex]
                moved = capped = 0.0
                for age in range(ages):
                    wanted = late[late_at, m, sex, age]
                    migrants = max(wanted, -closed[sex, age])
                    persons[at + 1, one, sex, age] = closed[sex, age] + migrants
                    moved += migrants
                    capped += migrants - wanted
                flows[0, at, one, sex] = births
                flows[1, at, one, sex] += births - closed[sex, 0]
                flows[2, at, one, sex] += moved
                flows[3, at, one, sex] += capped
