"""Death rates recovered from survival ratios."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from cohortflow.rates.life_table import RADIX, abridge, life_table, survival_ratios
from cohortflow.rates.survival_rates import death_rates_from_survival, group_survival_ratios

AGES = np.arange(120)


def siler(level):
    """Death rates [sex, age] from Siler's law; level 1 gives lives of about 70 years."""
    rates = 0.03 * np.exp(-2.5 * AGES) + 0.0006 + 0.00006 * np.exp(0.09 * AGES)
    return level * np.outer([1.2, 0.8], rates)


def test_ratios_of_a_constant_death_rate_are_exponential():
    person_years = np.exp(-0.1 * np.arange(600)) * (1 - np.exp(-0.1)) / 0.1
    ratios = group_survival_ratios(person_years, groups=10, width=5)
    assert_allclose(ratios, [(1 - np.exp(-0.5)) / 0.5] + [np.exp(-0.5)] * 9)


@pytest.mark.parametrize(("width", "open_age"), [(5, 85), (5, 100), (10, 80)])
def test_the_engines_life_table_gives_the_ratios_back(width, open_age):
    truth = life_table(np.stack([siler(level) for level in (0.3, 1, 5)]))
    firsts = list(range(0, open_age + 1, width))
    given = group_survival_ratios(truth.nLx / RADIX, len(firsts), width)
    table = life_table(death_rates_from_survival(given, width, AGES.size))
    survival, newborn = survival_ratios(abridge(table, firsts).nLx, width)
    assert_allclose(newborn, given[..., 0], rtol=1e-8)
    assert_allclose(survival[..., :-1], given[..., 1:], rtol=1e-7)
    assert_allclose(table.mx[..., 30:85], truth.mx[..., 30:85], rtol=0.03)


@pytest.mark.parametrize("wrong", [0.0, 1.02, 0.099])
def test_impossible_ratios_are_refused(wrong):
    ratios = group_survival_ratios(life_table(siler(1)).nLx / RADIX, 18, 5)
    ratios[0, 5] = wrong
    with pytest.raises(ValueError, match="survival ratios"):
        death_rates_from_survival(ratios, 5, AGES.size)
