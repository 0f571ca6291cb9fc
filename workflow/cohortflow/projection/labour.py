"""Migration that answers the demand for labour."""

import numpy as np

from cohortflow.arithmetic import ratio, single_axes
from cohortflow.axes import Array


def labour_migration(population: Array, participation: Array, jobs: Array) -> Array:
    """Return the net migrants [..., sex, age] that make the labour force equal to the jobs.

    `jobs` has length 1 on each axis that shares one labour market: always sex and age, and group
    too unless jobs are given by group. Migrants have the make-up of the resident labour force, or
    of the participation rates where there is none, and work at the residents' rates. Outflows are
    not capped here.
    """
    shared = single_axes(jobs)
    workers = population * participation
    supply = workers.sum(axis=shared, keepdims=True)
    profile = np.where(supply > 0, workers, participation)
    working = (profile * participation).sum(axis=shared, keepdims=True)
    return profile * ratio(jobs - supply, working)
