"""Death rates by single age through a Whittaker-Henderson graduation of their groups."""

from collections.abc import Sequence

import numpy as np

from cohortflow.ages import AgeGroup
from cohortflow.axes import Array
from cohortflow.rates.graduation import graduate_groups
from cohortflow.rates.life_table import life_table
from cohortflow.rates.regrouping import END_OF_LIFE, group_of_age

_ROUNDS = 8


def graduated_rates(
    group_rates: Array, groups: Sequence[AgeGroup], population: Array | None = None
) -> Array:
    """Return rates for ages 0 to the end of life, from groups of which the last is open.

    They average to their group's rate when weighted by `population` (single ages, to the end of
    life), or else by the life table's own person-years, which are found in turns.
    """
    first_ages = np.array([group.first for group in groups])
    rates = group_rates[..., group_of_age(groups, range(END_OF_LIFE))]
    for _ in range(_ROUNDS if population is None else 1):
        # The floor keeps an open group without deaths for the caller to refuse.
        weights = life_table(np.maximum(rates, 1e-9)).nLx
        if population is not None:
            # The life table's weights decide only in groups where nobody lives.
            weights = population + 1e-15 * weights
        rates = graduate_groups(group_rates, first_ages, weights)
    return rates
