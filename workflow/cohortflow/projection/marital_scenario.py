"""Runs the marital layer on labelled arrays."""

import xarray as xr

from cohortflow.arithmetic import by_end_age, by_end_ages
from cohortflow.axes import SEXES, SPOUSES, STATUSES, Array
from cohortflow.projection.aligner import Aligner, Rates
from cohortflow.projection.couples import UNMARRIED, MaritalState
from cohortflow.projection.divorce_share import DivorceAges
from cohortflow.projection.marital import MaritalRates, project_marital


def marital_rates(rates: Rates, align: Aligner) -> MaritalRates:
    """Return the rates of the marital layer."""
    marriage = rates["marriage_rates"]
    rectangular = marriage.attrs["method"] == "rectangular"
    marriage_rate = align(marriage["rate"], "marriage rates")
    divorce_ages = None
    if "divorce_ages" in rates:
        ages = rates["divorce_ages"]
        shares = by_end_age(ages["share"].to_numpy())
        divorce_ages = DivorceAges(shares / shares.sum(), ages.attrs["husbands_under"])
    divorce_level = rates["divorce_level"]["index" if divorce_ages else "level"]
    return MaritalRates(
        death_risk=align(rates["death_risk"]["risk"], "death rates"),
        propensity=align(rates["marriage_propensity"]["risk"], "marriage rates"),
        marriage_rate=marriage_rate if rectangular else by_end_ages(marriage_rate),
        marriage_level=align(rates["marriage_level"]["level"], "marriage rates"),
        divorce_rate=by_end_ages(align(rates["divorce_rates"]["rate"], "divorce rates")),
        divorce_level=align(divorce_level, "divorce rates"),
        divorce_ages=divorce_ages,
        rectangular=rectangular,
        married_move=marriage.attrs["migrants"] == "like_residents",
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
