"""Measures of fertility, mortality, marriage and divorce as assumed."""

import xarray as xr

from cohortflow.errors import refuse
from cohortflow.indicators.run import (
    Keys,
    Measure,
    Run,
    Series,
    add_up,
    age_span,
    positions,
    quotient,
    select,
    series,
)


def birth_rate(run: Run, keys: Keys) -> Series:
    return series(run.mean(run.array("birth_rates", "asfr"), {**keys, "sex": "female"}))


def total_fertility(run: Run, keys: Keys) -> Series:
    rates = run.mean(run.array("birth_rates", "asfr"), {**keys, "sex": "female"}, keep=("age",))
    return series(rates.sum("age") * run.frame.step)


def death_rate(run: Run, keys: Keys) -> Series:
    """The assumed rate of one of the input's groups; for other ages, the population's mean rate."""
    if "marital_status" in keys:
        return series(run.mean(run.array("death_rates_by_status", "mx"), keys))
    if "death_rates" in run.data:
        groups = run.array("death_rates", "mx")
        if keys.get("age") in groups.indexes["age"]:
            return series(run.mean(groups.sel(age=keys["age"], drop=True), keys))
    return mean_death_rate(run, keys)


def mean_death_rate(run: Run, keys: Keys) -> Series:
    """The life table's rates at that year's mix of ages: it rises as a group grows older."""
    return series(run.mean(run.array("life_table", "mx"), keys))


def adjusted_death_rate(run: Run, keys: Keys) -> Series:
    """The crude death rate of the standard population.

    One sex's rates are weighted by the ages of both, so that the sexes can be compared.
    """
    if "sex" in keys:
        return series(run.mean(run.array("adjusted_death_rates", "age_adjusted"), keys))
    parts = run.array("adjusted_death_rates", "part_of_age_sex_adjusted")
    return series(run.mean(parts.sum("sex"), keys))


def life_table_column(run: Run, keys: Keys, column: xr.DataArray, ages: str) -> Series:
    """Return a column's sum over some ages. Sexes and areas are mixed as the youngest are."""
    own = {key: label for key, label in keys.items() if key in column.dims and key != "age"}
    counts = dict(column.sizes)
    for key, label in own.items():
        counts[key] = len(positions(column.indexes[key].tolist(), key, label))
    if all(count == 1 for dim, count in counts.items() if dim not in ("year", "age")):
        # One life table needs no weights, and plain numpy is far quicker for its many cells.
        return series(column, add_up(column, own | {"age": ages}))
    return series(
        run.mean(select(column, {"age": ages}).sum("age"), {**keys, "age": _group(run, 0)})
    )


def _group(run: Run, first: int) -> str:
    frame = run.frame
    if first not in frame.ages:
        raise refuse(f"the life table has no row for age {first}", "Use an age group's first age.")
    return f"{first}+" if first == frame.open_age else f"{first}-{first + frame.step - 1}"


def survivors(run: Run, keys: Keys) -> Series:
    first = age_span(keys.get("age", "0")).first
    return life_table_column(run, keys, run.array("life_table", "lx"), _group(run, first))


def person_years(run: Run, keys: Keys) -> Series:
    return life_table_column(run, keys, run.array("life_table", "nLx"), keys.get("age", "0+"))


def person_years_remaining(run: Run, keys: Keys) -> Series:
    return person_years(run, {**keys, "age": f"{age_span(keys.get('age', '0')).first}+"})


def life_expectancy(run: Run, keys: Keys) -> Series:
    return quotient(person_years_remaining(run, keys), survivors(run, keys))


def life_table_deaths(run: Run, keys: Keys) -> Series:
    alive, dying = run.array("life_table", "lx"), run.array("life_table", "qx")
    deaths = alive.copy(deep=False, data=alive.to_numpy() * dying.to_numpy())
    return life_table_column(run, keys, deaths, keys.get("age", "0+"))


def death_probability(run: Run, keys: Keys) -> Series:
    return quotient(life_table_deaths(run, keys), survivors(run, keys))


def survival_ratio(run: Run, keys: Keys) -> Series:
    """The share of an age group alive one step later."""
    return series(run.mean(run.array("survival", "survival"), keys))


def _index(label: str, dataset: str) -> Measure:
    return Measure(
        label,
        "",
        (),
        lambda run, keys: series(run.mean(run.array(dataset, "index"), keys)),
        dataset,
        "mean",
    )


_PERSON = ("sex", "age")
_RATE = "deaths per person a year"

MEASURES = {
    "total_fertility": Measure(
        "Total fertility", "children per woman", ("age",), total_fertility, "birth_rates", "mean"
    ),
    "birth_rate": Measure(
        "Birth rate", "births per woman a year", ("age",), birth_rate, "birth_rates", "mean"
    ),
    "death_rate": Measure(
        "Death rate", _RATE, (*_PERSON, "marital_status"), death_rate, "life_table", "mean"
    ),
    "mean_death_rate": Measure("Death rate", _RATE, _PERSON, mean_death_rate, "life_table", "mean"),
    "adjusted_death_rate": Measure(
        "Age-adjusted death rate", _RATE, ("sex",), adjusted_death_rate, "life_table", "mean"
    ),
    "life_expectancy": Measure(
        "Life expectancy", "years", _PERSON, life_expectancy, "life_table", "mean"
    ),
    "survivors": Measure("Survivors", "of 100,000 born", _PERSON, survivors, "life_table", "mean"),
    "life_table_deaths": Measure(
        "Deaths", "of 100,000 born", _PERSON, life_table_deaths, "life_table", "mean"
    ),
    "person_years": Measure(
        "Years lived", "by 100,000 born", _PERSON, person_years, "life_table", "mean"
    ),
    "person_years_remaining": Measure(
        "Years to live", "by 100,000 born", _PERSON, person_years_remaining, "life_table", "mean"
    ),
    "death_probability": Measure(
        "Probability of death", "", _PERSON, death_probability, "life_table", "mean"
    ),
    "survival_ratio": Measure("Survival ratio", "", _PERSON, survival_ratio, "survival", "mean"),
    "marriage_index": _index("Marriage index", "marriage_level"),
    "divorce_index": _index("Divorce index", "divorce_level"),
}
