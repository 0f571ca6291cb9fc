"""Death rates by single age from those of age groups, [..., sex, age]."""

from collections.abc import Sequence

import numpy as np

from cohortflow.ages import AgeGroup
from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.rates.life_table import death_probabilities, life_table
from cohortflow.rates.regrouping import END_OF_LIFE, edges_of
from cohortflow.rates.splitting import SplitMethod, split_counts, sum_groups

# The lowest ratio of successive death probabilities in old age, for men and women, and the ages
# over which the ratio falls to it (Bell and Kumar 1996, after Bayo and Faber 1983).
_OLD_AGE_RATIO = np.array([[1.05], [1.06]])
_OLD_AGE, _AGES_TO_FALL = 95, 5
_STEEPEST_RATIO = 1.13
_HIGHEST_PROBABILITY = 0.9
_ROUNDS = 12


def old_age_rates(death_rate: Array) -> Array:
    """Continue single-age rates to the end of life.

    The ratio q(x + 1) / q(x) keeps its last value until age 95, then falls in five equal steps to
    1.05 for men and 1.06 for women. The last value is taken over five ages, to damp noise.
    """
    known = death_rate.shape[-1]
    qx = death_rate[..., -6:] / (1 + death_rate[..., -6:] / 2)
    last_ratio = ratio(qx[..., -1:], qx[..., :1], 1.0) ** (1 / 5)
    last_ratio = np.clip(last_ratio, _OLD_AGE_RATIO, _STEEPEST_RATIO)
    ages = np.arange(known, END_OF_LIFE)
    fallen = np.clip((ages - _OLD_AGE + 1) / _AGES_TO_FALL, 0, 1)
    ratios = last_ratio + fallen * (_OLD_AGE_RATIO - last_ratio)
    older = np.minimum(qx[..., -1:] * np.cumprod(ratios, axis=-1), _HIGHEST_PROBABILITY)
    return older / (1 - older / 2)


def single_age_rates(
    group_rates: Array,
    groups: Sequence[AgeGroup],
    method: SplitMethod = "monotone",
    population: Array | None = None,
) -> Array:
    """Return rates for ages 0 to the end of life that give each group's rate back.

    The groups' cumulative hazards are split smoothly and adjusted in turn, until the single-age
    rates average to the group's when weighted by `population` (single ages, to the end of life) or
    else by the life table's own person-years. Ages past the last closed group follow the old-age
    rule, at the level that gives an open group its rate.
    """
    has_open_group = groups[-1].width is None
    closed = len(groups) - has_open_group
    edges = edges_of(groups[:closed])
    all_edges = np.append(edges, END_OF_LIFE) if has_open_group else edges
    widths = np.diff(all_edges)

    def smooth(levels: Array) -> Array:
        rates = split_counts(levels[..., :closed] * widths[:closed], edges, method)
        older = old_age_rates(rates)
        if has_open_group:
            # A flat tail stands in where the rates below the open group are zero.
            older = ratio(older, older[..., :1], 1.0) * levels[..., -1:]
        return np.concatenate([rates, older], axis=-1)

    def shortfall(rates: Array) -> Array:
        weights = life_table(rates).nLx
        if population is not None:
            # The life table's weights decide only in groups where nobody lives.
            weights = population + 1e-15 * weights
        deaths, exposed = (
            sum_groups(a[..., : all_edges[-1]], all_edges) for a in (rates * weights, weights)
        )
        return ratio(group_rates, ratio(deaths, exposed), 1.0)

    levels = group_rates
    for _ in range(_ROUNDS if widths.max() > 1 else 0):
        levels = levels * shortfall(smooth(levels))
    return smooth(levels)


def rates_from_probabilities(
    probabilities: Array, groups: Sequence[AgeGroup], method: SplitMethod
) -> Array:
    """Return single-age rates whose life table has the given closed groups' probabilities."""
    hazards = split_counts(
        -np.log1p(-np.minimum(probabilities, 1 - 1e-9)), edges_of(groups), method
    )
    qx = -np.expm1(-hazards)
    # The inverse of death_probabilities, in which a(0) depends on the rate sought.
    rates = np.where(qx <= 2 / 3, qx / (1 - qx / 2), qx / (2 * (1 - qx)))
    for _ in range(8):
        rates[..., :1] *= ratio(qx[..., :1], death_probabilities(rates[..., :1]), 1.0)
    return rates
