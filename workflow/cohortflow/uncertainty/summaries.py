"""What is kept of each path: one number a year for each quantity, over all areas and groups."""

import numpy as np

from cohortflow.ages import AgeGroup
from cohortflow.arithmetic import ratio
from cohortflow.axes import FEMALE, SEXES, STATUSES, Array, Integers
from cohortflow.indicators.intervals import BROAD_AGES
from cohortflow.projection.fast_marital import MaritalTotals
from cohortflow.projection.totals import Totals


def _by_time(array: Array) -> Array:
    return array.reshape(len(array), -1).sum(axis=1)


def of_totals(persons: Array, ages: Integers, totals: Totals) -> dict[str, Array]:
    found = {"population": _by_time(persons)}
    for name, label in BROAD_AGES.items():
        group = AgeGroup.parse(label)
        found[name] = _by_time(
            persons[..., (ages >= group.first) & (ages < (group.stop or np.inf))]
        )
    found["old_age_dependency"] = ratio(found["population_65_plus"], found["population_20_64"])
    return found | {n: _by_time(getattr(totals, n)) for n in ("births", "deaths", "net_migration")}


def expectancy_at_birth(survival: Array, newborn: Array, step_years: int) -> Array:
    """Return e(0) [..., sex] from a life table's own survival ratios."""
    lived = np.cumprod(survival[..., :-2], axis=-1)
    in_open_group = lived[..., -1] * ratio(survival[..., -1], 1 - survival[..., -1])
    return step_years * newborn * (1 + lived.sum(axis=-1) + in_open_group)


def of_rates(
    persons: Array, birth_rate: Array, survival: Array, newborn: Array, step_years: int
) -> dict[str, Array]:
    """Places are weighted as in a table: by their women, and by their youngest."""
    expectancy, youngest = (
        expectancy_at_birth(survival, newborn, step_years),
        persons[..., 0] + 1e-12,
    )
    found = {"life_expectancy": _by_time(expectancy * youngest) / _by_time(youngest)}
    for at, sex in enumerate(SEXES):
        weights = youngest[..., at]
        found[f"life_expectancy_{sex}"] = _by_time(expectancy[..., at] * weights) / _by_time(
            weights
        )
    women = persons[..., FEMALE, :] + 1e-12
    shares = women / women.sum(axis=tuple(range(1, women.ndim - 1)), keepdims=True)
    return found | {"total_fertility": step_years * _by_time(birth_rate * shares)}


def of_statuses(marital: MaritalTotals, years: int) -> dict[str, Array]:
    found = {s: _by_time(marital.persons[:years, ..., at, :, :]) for at, s in enumerate(STATUSES)}
    return found | {
        "marriages": _by_time(marital.marriages),
        "divorces": _by_time(marital.divorces),
    }
