"""Runs the marital layer on labelled arrays."""

import xarray as xr

from cohortflow.arithmetic import by_end_age
from cohortflow.axes import SEXES, SPOUSES, STATUSES, Array
from cohortflow.projection.aligner import Aligner, Rates
from cohortflow.projection.couples import UNMARRIED, MaritalState
from cohortflow.projection.marital import MaritalRates, project_marital


def by_cohort(grid: Array) -> Array:
    """Turn a grid of rates by ages at the event into one by ages at the step's end."""
    return by_end_age(by_end_age(grid, -1), -2)


def marital_rates(rates: Rates, align: Aligner) -> MaritalRates:
    """Return the rates of the marital layer."""
    return MaritalRates(
        death_risk=align(rates["death_risk"]["risk"], "death rates"),
        propensity=align(rates["marriage_propensity"]["risk"], "marriage rates"),
        marriage_rate=by_cohort(align(rates["marriage_rates"]["rate"], "marriage rates")),
        marriage_level=align(rates["marriage_level"]["level"], "marriage rates"),
        divorce_rate=by_cohort(align(rates["divorce_rates"]["rate"], "divorce rates")),
        divorce_level=align(rates["divorce_level"]["level"], "divorce rates"),
    )


def marital_base(rates: Rates) -> MaritalState:
    persons, couples = rates["base"]["persons"], rates["base_couples"]["couples"]
    return MaritalState(persons.to_numpy()[..., UNMARRIED, :, :], couples.to_numpy())


def marital_results(
    rates: Rates, align: Aligner, totals: Array, survival: Array
) -> dict[str, xr.Dataset]:
    """Return `population` by status, `couples`, `unions` (marriages and divorces) and `widowings`.

    Events are by ages at the step's end.
    """
    marital = project_marital(marital_base(rates), totals, survival, marital_rates(rates, align))
    years, step_years = align.schedule.years, align.schedule.step_years
    ages = rates["base"]["age"].to_numpy().tolist()
    grid = dict.fromkeys(SPOUSES, ages)
    persons = align.label(marital.persons, years, marital_status=STATUSES, sex=SEXES, age=ages)
    widowings = align.label(marital.widowings, step_years, sex=SEXES, age=ages)
    return {
        "population": persons.transpose(..., "marital_status").to_dataset(name="persons"),
        "couples": align.label(marital.couples, years, **grid).to_dataset(name="couples"),
        "unions": xr.Dataset(
            {
                "marriages": align.label(marital.marriages, step_years, **grid),
                "divorces": align.label(marital.divorces, step_years, **grid),
            }
        ),
        "widowings": widowings.to_dataset(name="widowings"),
    }
