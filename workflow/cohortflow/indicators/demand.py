"""Measures of demand: a table of rates per person times the projected population."""

from collections.abc import Collection, Mapping
from functools import partial

from cohortflow.errors import refuse
from cohortflow.indicators.run import Keys, Measure, Run, Series, select, series
from cohortflow.settings.demand import Demand


def demand(name: str, run: Run, keys: Keys) -> Series:
    """The cases, visits or spending of the selected people on the date of each stock."""
    rates = run.array(f"demand_{name}", "per_person")
    persons = select(run.array("population", "persons"), keys)
    rates = select(rates, {key: label for key, label in keys.items() if key in rates.dims})
    persons = persons.sum([dim for dim in persons.dims if dim not in (*rates.dims, "year")])
    return series(persons.dot(rates, dim=[dim for dim in persons.dims if dim != "year"]))


def demand_measures(demands: Mapping[str, Demand], taken: Collection[str]) -> dict[str, Measure]:
    """Return a measure for each demand, none of which may have a name already `taken`."""
    if clashes := [name for name in demands if name in taken]:
        cause = f"there is already a measure '{clashes[0]}'"
        raise refuse(cause, "Choose another name.", key=f"demand.{clashes[0]}")
    return {
        name: Measure(
            settings.label or name.replace("_", " ").capitalize(),
            settings.unit,
            ("sex", "age", "marital_status"),
            partial(demand, name),
        )
        for name, settings in demands.items()
    }
