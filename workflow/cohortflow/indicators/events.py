"""Measures of what happens during a step."""

from collections.abc import Callable

from cohortflow.errors import refuse
from cohortflow.indicators.run import Keys, Measure, Run, Series, quotient
from cohortflow.indicators.structure import population


def _count(label: str, unit: str, dataset: str, variable: str, *keys: str) -> Measure:
    return Measure(
        label, unit, keys, lambda run, k: run.total(dataset, variable, k), dataset, "sum"
    )


def net_migration(run: Run, keys: Keys) -> Series:
    """Migrants as projected. By age, counts are as assumed unless events are kept by age."""
    if "age" not in keys:
        return run.total("events_by_sex", "net_migration", keys)
    if "flows" in run.data:
        return run.total("flows", "net_migration", keys)
    assumed, places = run.data["migrants"], run.data["events"].dims
    if not assumed.attrs["counts_only"] or not set(places) <= set(assumed.dims):
        raise refuse("this study keeps no migrants by age", "Set `events_by_age: true`.")
    yearly = run.total("migrants", "net_migration", keys)
    return {year: yearly[year] * run.frame.step for year in run.frame.step_years}


def natural_increase(run: Run, keys: Keys) -> Series:
    births, deaths = (run.total("events_by_sex", name, keys) for name in ("births", "deaths"))
    return {year: births[year] - deaths[year] for year in births}


def population_change(run: Run, keys: Keys) -> Series:
    flows = run.data["events_by_sex"]
    totals = {str(name): run.total("events_by_sex", str(name), keys) for name in flows.data_vars}
    signs = {name: -1 if name == "deaths" else 1 for name in totals}
    return {y: sum(signs[name] * totals[name][y] for name in totals) for y in totals["births"]}


def _crude(label: str, events: Callable[[Run, Keys], Series]) -> Measure:
    def rate(run: Run, keys: Keys) -> Series:
        start, change = population(run, keys), population_change(run, keys)
        person_years = {y: run.frame.step * (start[y] + change[y] / 2) for y in change}
        return quotient(events(run, keys), person_years)

    return Measure(label, "per person a year", ("sex",), rate, "events_by_sex", "mean")


_BIRTHS = _count("Births", "persons", "events_by_sex", "births", "sex")
_DEATHS = _count("Deaths", "persons", "events_by_sex", "deaths", "sex")

MEASURES = {
    "births": _BIRTHS,
    "deaths": _DEATHS,
    "net_migration": Measure(
        "Net migration", "persons", ("sex", "age"), net_migration, "events_by_sex", "sum"
    ),
    "natural_increase": Measure(
        "Natural increase", "persons", ("sex",), natural_increase, "events_by_sex", "sum"
    ),
    "population_change": Measure(
        "Population change", "persons", ("sex",), population_change, "events_by_sex", "sum"
    ),
    "marriages": _count("Marriages", "couples", "unions", "marriages", "husband_age", "wife_age"),
    "divorces": _count("Divorces", "couples", "unions", "divorces", "husband_age", "wife_age"),
    "widowings": _count("Widowings", "persons", "widowings", "widowings", "sex", "age"),
    "crude_birth_rate": _crude("Crude birth rate", _BIRTHS.compute),
    "crude_death_rate": _crude("Crude death rate", _DEATHS.compute),
    "net_migration_rate": _crude("Net migration rate", net_migration),
    "growth_rate": _crude("Growth rate", population_change),
}
