"""Death rates by single age from survival ratios by age group.

A survival ratio is the share of a life table's population that is alive one group's width later
(Preston, Heuveline and Guillot, Demography, 2001, chapter 6). Ratios are named after the group that
the survivors reach: the first is from births, the last from the two oldest groups together.
"""

import numpy as np

from cohortflow.axes import Array
from cohortflow.rates.life_table import RADIX, life_table

# Between ages 1 and 5, death rates fall roughly as this power of age.
_CHILDHOOD_POWER = -0.7
_CHILDHOOD_END = 5
_ROUNDS = 60
_TOLERANCE = 1e-9
_NUDGE = 1e-6


def group_survival_ratios(person_years: Array, groups: int, width: int) -> Array:
    """Return ratios [..., group] from person-years [..., age] per birth. The last group is open."""
    lived = np.add.reduceat(person_years, np.arange(groups) * width, axis=-1)
    before = np.insert(lived[..., :-1], 0, width, axis=-1)
    before[..., -1] += lived[..., -1]
    return lived / before


def death_rates_from_survival(ratios: Array, width: int, ages: int) -> Array:
    """Return smooth death rates [..., sex, age] whose life table has `ratios` [..., sex, group].

    Age 0 has a rate of its own. Above it the log rate is linear between the groups' first ages,
    where each ratio is most sensitive, and up to the last age. Newton's method finds the values.
    Raises ValueError where no such rates exist.
    """
    groups = ratios.shape[-1]
    if np.any((ratios <= 0) | (ratios >= 1)):
        raise ValueError("survival ratios must lie between 0 and 1")
    if groups < 4 or (groups - 1) * width >= ages:
        raise ValueError(f"survival ratios need four or more groups, all starting below age {ages}")
    basis, shape = _log_rate_basis(groups, width, ages)
    wanted = np.log(-np.log(ratios))

    def miss(levels: Array) -> Array:
        person_years = life_table(np.exp(levels @ basis + shape)).nLx / RADIX
        found = group_survival_ratios(person_years, groups, width)
        return np.log(-np.log(found)) - wanted

    levels = wanted - np.log(np.where(np.arange(groups) == 0, 1, width))
    nudges = _NUDGE * np.eye(groups).reshape(groups, *[1] * (ratios.ndim - 1), groups)
    with np.errstate(all="ignore"):
        for _ in range(_ROUNDS):
            error = miss(levels)
            if np.abs(error).max() < _TOLERANCE:
                return np.exp(levels @ basis + shape)
            slopes = np.moveaxis(miss(levels + nudges) - error, 0, -1) / _NUDGE
            if not np.isfinite(slopes).all():
                break
            step = (np.linalg.pinv(slopes) @ error[..., None])[..., 0]
            levels = levels - step / np.maximum(1.0, np.abs(step).max(axis=-1, keepdims=True))
    raise ValueError("no life table has these survival ratios")


def _log_rate_basis(groups: int, width: int, ages: int) -> tuple[Array, Array]:
    """Return the weights [group, age] of each level in the log death rates, and a fixed shape."""
    age = np.arange(ages)
    knots = np.append(np.arange(1, groups - 1) * width, ages)
    adults = np.array([np.interp(age + 0.5, knots, unit) for unit in np.eye(groups - 1)])
    basis = np.vstack([age == 0, adults * (age > 0)])
    childhood = np.minimum((age + 0.5) / _CHILDHOOD_END, 1.0)
    return basis, _CHILDHOOD_POWER * np.log(childhood) * (age > 0)
