"""Measures of the population's size and structure."""

import numpy as np

from cohortflow.arithmetic import ratio
from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.indicators.run import Keys, Measure, Run, Series, add_up, age_span, quotient, series

WORKING_AGE, RETIREMENT_AGE = 20, 65


def population(run: Run, keys: Keys) -> Series:
    return run.total("population", "persons", keys)


def _by_age(run: Run, keys: Keys) -> Array:
    return add_up(run.array("population", "persons"), keys, keep=("year", "age"))


def median_age(run: Run, keys: Keys) -> Series:
    """The age that halves the selected people, who are spread evenly within each age group."""
    persons = _by_age(run, keys)
    first = age_span(keys.get("age", "0+")).first
    edges = first + run.frame.step * np.arange(persons.shape[1] + 1)
    below = np.insert(persons.cumsum(axis=1), 0, 0.0, axis=1)
    medians = [np.interp(row[-1] / 2, row, edges) if row[-1] else np.nan for row in below]
    return series(run.array("population", "persons"), np.array(medians))


def sex_ratio(run: Run, keys: Keys) -> Series:
    men, women = (population(run, {**keys, "sex": sex}) for sex in ("male", "female"))
    return quotient(men, women)


def _dependency(run: Run, keys: Keys, young: bool, old: bool) -> Series:
    threshold = age_span(keys.get("age", str(RETIREMENT_AGE))).first
    children, workers, retired = (
        population(run, {**keys, "age": ages})
        for ages in (f"0-{WORKING_AGE - 1}", f"{WORKING_AGE}-{threshold - 1}", f"{threshold}+")
    )
    return quotient({y: young * children[y] + old * retired[y] for y in workers}, workers)


def retirement_age(run: Run, keys: Keys) -> Series:
    """The lowest age at which old-age dependency is no more than `ratio`."""
    try:
        target = float(keys["ratio"])
    except (KeyError, ValueError):
        raise refuse(
            "retirement_age needs a number as its `ratio`", "Add, say, ratio: 0.25."
        ) from None
    ages = np.array(run.frame.ages)
    adults = _by_age(run, {k: v for k, v in keys.items() if k != "ratio"})[:, ages >= WORKING_AGE]
    workers = adults.cumsum(axis=1)
    met = ratio(workers[:, -1:] - workers, workers, np.inf)[:, :-1] <= target
    found = np.where(met.any(axis=1), ages[ages > WORKING_AGE][met.argmax(axis=1)], np.nan)
    return series(run.array("population", "persons"), found)


_PERSON = ("sex", "age", "marital_status")
_PER_WORKER = "per person of working age"

MEASURES = {
    "population": Measure("Population", "persons", _PERSON, population),
    "couples": Measure(
        "Married couples",
        "couples",
        ("husband_age", "wife_age"),
        lambda run, keys: run.total("couples", "couples", keys),
        "couples",
    ),
    "median_age": Measure("Median age", "years", _PERSON, median_age),
    "sex_ratio": Measure("Sex ratio", "males per female", ("age", "marital_status"), sex_ratio),
    "old_age_dependency": Measure(
        "Old-age dependency ratio",
        _PER_WORKER,
        ("sex", "age"),
        lambda run, keys: _dependency(run, keys, young=False, old=True),
    ),
    "child_dependency": Measure(
        "Child dependency ratio",
        _PER_WORKER,
        ("sex", "age"),
        lambda run, keys: _dependency(run, keys, young=True, old=False),
    ),
    "total_dependency": Measure(
        "Total dependency ratio",
        _PER_WORKER,
        ("sex", "age"),
        lambda run, keys: _dependency(run, keys, young=True, old=True),
    ),
    "retirement_age": Measure("Retirement age", "years", ("sex", "ratio"), retirement_age),
}
