"""The quantities that have probability intervals, and the cells that ask for them."""

from cohortflow.axes import SEXES, STATUSES
from cohortflow.errors import refuse
from cohortflow.indicators.run import Keys, Run, Series

QUANTILES = (0.025, 0.1, 0.5, 0.9, 0.975)
BROAD_AGES = {"population_0_19": "0-19", "population_20_64": "20-64", "population_65_plus": "65+"}

# Each name in uncertainty.parquet, with the measure and keys of the same quantity in a table.
INTERVALS: dict[str, tuple[str, dict[str, str]]] = {
    **{
        name: (name, {})
        for name in (
            *("population", "births", "deaths", "net_migration", "marriages", "divorces"),
            *("old_age_dependency", "total_fertility", "life_expectancy"),
        )
    },
    **{name: ("population", {"age": ages}) for name, ages in BROAD_AGES.items()},
    **{f"life_expectancy_{sex}": ("life_expectancy", {"sex": sex}) for sex in SEXES},
    **{status: ("population", {"marital_status": status}) for status in STATUSES},
}


def quantile_series(run: Run, measure: str, keys: Keys) -> Series:
    """Return one quantile of a measure. A scenario without paths has none."""
    others = {key: label for key, label in keys.items() if key != "quantile"}
    if measure == "life_expectancy" and others.get("age") == "0":
        del others["age"]
    names = [name for name, quantity in INTERVALS.items() if quantity == (measure, others)]
    if not names:
        asked = ", ".join([measure, *(f"{key} {label}" for key, label in others.items())])
        raise refuse(
            f"there are no intervals for {asked}", f"They exist for: {', '.join(INTERVALS)}."
        )
    if "uncertainty" not in run.data:
        return {}
    return run.total("uncertainty", "value", {"measure": names[0], "quantile": keys["quantile"]})
