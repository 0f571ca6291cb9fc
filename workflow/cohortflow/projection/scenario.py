"""Runs the engine on one scenario's labelled rates."""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import one_step_older
from cohortflow.axes import SEXES, SPOUSES
from cohortflow.notes import Notes
from cohortflow.projection.aligner import Aligner, Rates, Schedule
from cohortflow.projection.marital_scenario import marital_results
from cohortflow.projection.step import StepRates
from cohortflow.projection.totals import Totals, project_totals


def step_rates(rates: Rates, align: Aligner) -> StepRates:
    """Return the rates of the totals, with the step as first axis."""
    schedule = align.schedule
    boys = align(rates["sex_ratio"]["males_per_female"], "sex ratios")
    migrants = (
        align(rates["migrants"]["net_migration"], "migrants") * schedule.conventions.step_years
    )
    early = None
    if schedule.arrival == "halves":
        early = migrants = migrants / 2
    elif schedule.migrant_ages_at == "start":
        migrants = one_step_older(migrants)
    return StepRates(
        survival=align(rates["survival"]["survival"], "death rates"),
        newborn_survival=align(rates["newborn_survival"]["survival"], "death rates"),
        birth_rate=align(rates["birth_rates"]["asfr"], "birth rates"),
        sex_shares=np.stack([boys / (1 + boys), 1 / (1 + boys)], axis=-1),
        early_migrants=early,
        late_migrants=migrants,
    )


def project_scenario(rates: Rates, schedule: Schedule, notes: Notes) -> dict[str, xr.Dataset]:
    """Return `population`, `events` and `events_by_sex`, and with a base of couples also
    `couples`, `unions` (marriages and divorces by ages at the step's end) and `widowings`."""
    base = rates["base"]["persons"]
    align = Aligner(base, schedule)
    with_couples = "base_couples" in rates
    drivers = step_rates(rates, align)
    start = base.sum("marital_status") if with_couples else base
    totals = project_totals(start.to_numpy(), drivers, schedule.conventions)
    _warn_of_caps(totals, align, notes)

    years, step_years, ages = schedule.years, schedule.step_years, base["age"].to_numpy().tolist()
    by_sex = xr.Dataset(
        {
            name: align.label(getattr(totals, name), step_years, sex=SEXES)
            for name in ("births", "deaths", "net_migration")
        }
    )
    results = {"events": by_sex.sum("sex"), "events_by_sex": by_sex}
    if not with_couples:
        persons = align.label(totals.persons, years, sex=SEXES, age=ages)
        return results | {"population": persons.to_dataset(name="persons")}

    results |= marital_results(rates, align, totals.persons, drivers.survival)
    results["events"] = results["events"].assign(results["unions"].sum(SPOUSES).data_vars)
    results["events"]["widowings"] = results["widowings"]["widowings"].sum(["sex", "age"])
    return results


def _warn_of_caps(totals: Totals, align: Aligner, notes: Notes) -> None:
    capped = align.label(totals.capped, align.schedule.step_years, sex=SEXES)
    if capped.sum() >= 0.5:
        worst = capped.isel(capped.argmax(...))
        where = ", ".join(f"{dim} {worst[dim].item()}" for dim in capped.dims)
        notes.warn(
            f"Emigration was capped where more people would leave than were there: "
            f"{capped.sum().item():,.0f} in all, most in {where}."
        )
