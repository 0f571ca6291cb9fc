"""Compiled passes over a grid of pairs [husband, wife]. Each writes into arrays that it is given.

`by_sex` arguments are [sex, age] over the grid's own ages.
"""

from cohortflow.axes import FEMALE, MALE, Array
from cohortflow.projection.compiled import compiled


@compiled
def count_spouses(grid: Array, by_sex: Array) -> None:
    size = len(grid)
    for wife in range(size):
        by_sex[FEMALE, wife] = 0.0
    for husband in range(size):
        total = 0.0
        for wife in range(size):
            total += grid[husband, wife]
            by_sex[FEMALE, wife] += grid[husband, wife]
        by_sex[MALE, husband] = total


@compiled
def survive_and_age(grid: Array, surviving: Array, older: Array) -> None:
    """Keep the pairs of which both survive, each one age up."""
    last = len(grid) - 1
    for wife in range(last + 1):
        older[0, wife] = 0.0
    for husband in range(last):
        older[husband + 1, 0] = 0.0
        share = surviving[MALE, husband]
        for wife in range(last):
            older[husband + 1, wife + 1] = grid[husband, wife] * share * surviving[FEMALE, wife]
        older[husband + 1, last] += grid[husband, last] * share * surviving[FEMALE, last]
    for wife in range(last + 1):
        kept = grid[last, wife] * surviving[MALE, last] * surviving[FEMALE, wife]
        older[last, min(wife + 1, last)] += kept


@compiled
def keep_within(grid: Array, available: Array, by_sex: Array) -> None:
    """`couples.within`, in place. Leaves the grid's spouses in `by_sex`."""
    size, thinned = len(grid), False
    count_spouses(grid, by_sex)
    for sex in range(2):
        for age in range(size):
            thinned |= by_sex[sex, age] > available[sex, age]
    if not thinned:
        return
    for sex in range(2):
        for age in range(size):
            wanted = by_sex[sex, age]
            by_sex[sex, age] = available[sex, age] / wanted if wanted > available[sex, age] else 1.0
    for husband in range(size):
        room = by_sex[MALE, husband]
        for wife in range(size):
            grid[husband, wife] *= min(room, by_sex[FEMALE, wife])
    count_spouses(grid, by_sex)


@compiled
def pull_of_other_sex(rate: Array, root: Array, pull: Array) -> None:
    """Sum each person's marriage rates over the other sex, weighted by `root`."""
    size = len(rate)
    for wife in range(size):
        pull[FEMALE, wife] = 0.0
    for husband in range(size):
        total, man = 0.0, root[MALE, husband]
        for wife in range(size):
            total += rate[husband, wife] * root[FEMALE, wife]
            pull[FEMALE, wife] += rate[husband, wife] * man
        pull[MALE, husband] = total
