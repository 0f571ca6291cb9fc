"""Survival that treats everyone in an age group as being exactly its first age."""

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.rates.life_table import LifeTable


def exact_age_survival(table: LifeTable, survival: Array) -> Array:
    """Return survival ratios [..., age] with L(x + 1) / L(x) replaced by 1 - q(x).

    People aged x are on average half a year older than x, so this understates deaths in old age;
    it is for reproducing projections that were made so. Infants have already met the risks of
    birth, and survive to exact age 1. The open group keeps its ratio.
    """
    exact = 1 - table.qx
    exact[..., 0] = ratio(table.lx[..., 1], table.nLx[..., 0])
    exact[..., -1] = survival[..., -1]
    return exact
