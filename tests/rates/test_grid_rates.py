import numpy as np

from cohortflow.rates.grid_rates import spread_divorce_rates, spread_marriage_rates
from cohortflow.rates.splitting import sum_groups

EDGES = np.array([14, 20, 25, 30, 35])
CELLS = np.array([[12, 3, 1, 0], [22, 54, 12, 3], [5, 40, 43, 14], [2, 14, 32, 27]]) / 1000


def cells_of(grid):
    return sum_groups(sum_groups(grid, EDGES), EDGES, axis=0)


def base(married_teenagers):
    persons = np.zeros((4, 2, 40))
    persons[0] = np.random.default_rng(0).uniform(900, 1100, (2, 40))
    persons[1, :, 19] = married_teenagers
    return persons


def test_marriage_rates_regroup_to_their_cells():
    persons = base(120)
    men, women = persons[0, :, 14:35]
    marriages = spread_marriage_rates(CELLS, EDGES, EDGES, persons) * np.sqrt(np.outer(men, women))
    exposure = np.sqrt(np.outer(sum_groups(men, EDGES), sum_groups(women, EDGES)))
    np.testing.assert_allclose(cells_of(marriages) / exposure, CELLS)


def test_few_married_teenagers_mean_that_marriage_sets_in_late():
    def mean_age_of_teenage_brides(married):
        rates = spread_marriage_rates(CELLS, EDGES, EDGES, base(married)).sum(axis=0)[:6]
        return np.average(np.arange(14, 20), weights=rates)

    assert mean_age_of_teenage_brides(200) > mean_age_of_teenage_brides(500) + 0.5


def test_divorce_rates_regroup_to_their_cells():
    couples = np.random.default_rng(0).uniform(0, 100, (21, 21))
    divorces = spread_divorce_rates(CELLS, EDGES, EDGES, couples) * couples
    np.testing.assert_allclose(cells_of(divorces) / cells_of(couples), CELLS)
