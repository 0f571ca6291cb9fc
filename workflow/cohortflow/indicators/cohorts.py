"""Measures that follow birth cohorts, of women through childbearing and of everyone through life.

A cohort's fertility is an assumption of the whole run, so it is the same in every year.
"""

from collections.abc import Callable

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.indicators.derived import year_span
from cohortflow.indicators.run import Keys, Measure, Run, Series, age_span, quotient, select, series
from cohortflow.indicators.structure import population
from cohortflow.rates.cohort_fertility import cumulate, progress_at


def _cohorts(keys: Keys) -> range:
    if "cohort" not in keys:
        raise refuse("this measure needs a cohort", "Add, say, cohort: 1950 or 1950-1955.")
    first, last = year_span(keys["cohort"])
    return range(first, max(last, first + 1))


def _one_place(rates: xr.DataArray, keys: Keys) -> Array:
    places = [dim for dim in ("area", "group") if dim in rates.dims]
    chosen = select(rates, {dim: keys[dim] for dim in places if dim in keys})
    if several := [dim for dim in places if chosen.sizes[dim] > 1]:
        raise refuse(f"cohorts' birth rates differ by {several[0]}", f"Name one {several[0]}.")
    return chosen.squeeze(places).to_numpy()


def _of_cohorts(
    label: str, unit: str, value: Callable[[Run, Keys, Array], float], *own: str
) -> Measure:
    """Make a measure of the assumed rates [cohort, age]. The last cohort stands for later ones."""

    def compute(run: Run, keys: Keys) -> Series:
        cohorts = _cohorts(keys)
        if "cohort_birth_rates" not in run.data:
            return {}
        rates = run.array("cohort_birth_rates", "asfr")
        rows = np.array(cohorts) - rates.indexes["cohort"][0]
        if rows[0] < 0:
            return {}
        chosen = _one_place(rates, keys).take(rows, axis=0, mode="clip")
        return dict.fromkeys(run.frame.years, float(value(run, keys, chosen)))

    return Measure(label, unit, ("cohort", *own), compute, "cohort_birth_rates", "mean")


def _cumulative(run: Run, keys: Keys, rates: Array) -> float:
    """By an exact age, as the mean of an age group, or without an age in all."""
    if "age" not in keys:
        return rates.sum(axis=-1).mean()
    first, width = age_span(keys["age"])
    width = 0 if width in (1, None) else width
    padded = np.pad(rates.mean(axis=0), (0, first + (width or 0)))
    return progress_at(padded, np.array([first]), np.array([width]))[0]


def _to_date(run: Run, keys: Keys, rates: Array) -> float:
    ages = np.clip(run.frame.base_date.year - np.array(_cohorts(keys)) - 1, 0, rates.shape[-1])
    return cumulate(rates)[np.arange(ages.size), ages].mean()


def _median_age(run: Run, keys: Keys, rates: Array) -> float:
    borne = cumulate(rates.mean(axis=0))
    return float(np.interp(borne[-1] / 2, borne, np.arange(borne.size)))


def births_to_come(run: Run, keys: Keys) -> Series:
    """What cohorts bear from their last birthday before the base date, at the projected rates."""
    frame = run.frame
    rates = _one_place(run.array("birth_rates", "asfr"), keys)
    ages = np.arange(frame.open_age)
    elapsed = np.add.outer(_cohorts(keys), ages) + 1 - frame.base_date.year
    # A year of age falls in two successive years.
    steps = np.clip(np.stack([elapsed - 1, elapsed]) // frame.step, 0, len(rates) - 1)
    borne = rates[steps, ages // frame.step].mean(axis=0) * (elapsed >= 0)
    return dict.fromkeys(frame.years, float(borne.sum(axis=-1).mean()))


def _younger(run: Run, keys: Keys, years: int) -> Series:
    """Count the people who will be of the cell's age in `years`, or who are born meanwhile."""
    first, width = age_span(keys.get("age", "0+"))
    if first >= years:
        return population(run, {**keys, "age": str(AgeGroup(first - years, width))})
    if (first, width) != (0, years):
        raise refuse(f"this measure needs the ages {AgeGroup(0, years)}, or ages from {years} up")
    births = run.total("events_by_sex", "births", {k: v for k, v in keys.items() if k != "age"})
    steps = range(0, years, run.frame.step)
    return {y: sum(births.get(y + later, np.nan) for later in steps) for y in births}


def reaching_age(run: Run, keys: Keys) -> Series:
    """The mean of a cohort's size before and after the year in which it has that birthday."""
    before, after = _younger(run, keys, 1), population(run, keys)
    return {y: (before[y] + after[y + 1]) / 2 for y in before if y + 1 in after}


def cohort_change_ratio(run: Run, keys: Keys) -> Series:
    """An age group five years on, over the same people now (Hamilton and Perry 1962)."""
    later = {year - 5: persons for year, persons in population(run, keys).items()}
    return quotient(later, _younger(run, keys, 5))


def _of_women(dataset: str) -> Callable[[Run, Keys], Series]:
    """Return a count of events at single-age rates, among the mean of each step's women."""

    def compute(run: Run, keys: Keys) -> Series:
        step, rates = run.frame.step, run.array(dataset, "rate")
        if "order" in rates.dims:
            rates = select(rates, {k: v for k, v in keys.items() if k == "order"}).sum("order")
        per_step = rates.coarsen(age=step, coord_func="min").sum()
        where = {k: v for k, v in keys.items() if k != "order"} | {"sex": "female"}
        women = select(run.array("population", "persons"), where)
        events = (women * per_step).sum([dim for dim in women.dims if dim != "year"])
        return series(((events + events.shift(year=-1)) / 2).dropna("year"))

    return compute


_CHILDREN = "children per woman"

MEASURES = {
    "cohort_fertility": _of_cohorts("Cumulative fertility", _CHILDREN, _cumulative, "age"),
    "births_to_date": _of_cohorts("Births to date", _CHILDREN, _to_date),
    "median_age_at_birth": _of_cohorts("Median age of mothers", "years", _median_age),
    "births_to_come": Measure(
        "Births to come", _CHILDREN, ("cohort",), births_to_come, "cohort_birth_rates", "mean"
    ),
    "reaching_age": Measure(
        "Persons reaching an age", "persons a year", ("sex", "age"), reaching_age, span="mean"
    ),
    "cohort_change_ratio": Measure(
        "Five-year cohort change ratio", "", ("sex", "age"), cohort_change_ratio
    ),
    "first_marriages": Measure(
        "First marriages", "women", ("age",), _of_women("first_marriage_rates"), span="sum"
    ),
    "births_by_order": Measure(
        "Births by order",
        "persons",
        ("age", "order"),
        _of_women("birth_order_rates"),
        "birth_order_rates",
        "sum",
    ),
}
