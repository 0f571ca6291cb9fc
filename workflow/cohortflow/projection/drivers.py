"""From a scenario's labelled rates to the plain arrays that drive the engine."""

import numpy as np
import xarray as xr

from cohortflow.arithmetic import one_step_older, unrepeated
from cohortflow.axes import Array
from cohortflow.projection.aligner import Aligner, Rates
from cohortflow.projection.local import LocalModel, LocalRates
from cohortflow.projection.step import StepRates


def natural_rates(rates: Rates, align: Aligner) -> StepRates:
    """Return the rates of birth and death, with the step as first axis."""
    boys = align(rates["sex_ratio"]["males_per_female"], "sex ratios")
    return StepRates(
        survival=align(rates["survival"]["survival"], "death rates"),
        newborn_survival=align(rates["newborn_survival"]["survival"], "death rates"),
        birth_rate=align(rates["birth_rates"]["asfr"], "birth rates"),
        sex_shares=np.stack([boys / (1 + boys), 1 / (1 + boys)], axis=-1),
    )


def step_rates(rates: Rates, align: Aligner) -> StepRates:
    """Return the rates of the totals, with the step as first axis."""
    schedule = align.schedule
    yearly = align(rates["migrants"]["net_migration"], "migrants")
    migrants = unrepeated(yearly) * schedule.conventions.step_years
    if schedule.arrival == "halves":
        migrants = migrants / 2
    elif schedule.migrant_ages_at == "start":
        migrants = one_step_older(migrants)
    migrants = np.broadcast_to(migrants, yearly.shape)
    drivers = natural_rates(rates, align)._replace(
        early_migrants=migrants if schedule.arrival == "halves" else None, late_migrants=migrants
    )
    if "factors" not in rates:
        return drivers
    births, deaths = (
        align.per_step(rates["factors"][name], "registered events")[..., 0, 0]
        for name in ("birth_factor", "death_factor")
    )
    return drivers._replace(birth_factor=births, death_factor=deaths)


def local_model(rates: Rates, align: Aligner, control: xr.DataArray | None) -> LocalModel | None:
    """Return what drives the end of each step, or None where migration is by counts alone.

    `control` has the parents on its area axis, if it has one.
    """
    rules = rates["migrants"].attrs
    steps = len(align.schedule.step_years)

    def given(dataset: str, variable: str, what: str) -> Array | None:
        return align.per_step(rates[dataset][variable], what) if dataset in rates else None

    rate = given("migration_rates", "rate", "migration rates")
    if rules.get("from_history"):
        past = align(rates["past_migration_rates"]["rate"], "past migrants") * rules["scale"]
        rate = np.broadcast_to(past, (steps, *past.shape))
    members = []
    if control is not None and "area" in control.dims:
        areas = rates["base"].indexes["area"]
        members = [areas.get_indexer(own) for own in rates["controls"].attrs["parents"].values()]
    drivers = LocalRates(
        migration_rate=rate,
        labour_migrants=given("labour_migrants", "net_migration", "labour migrants"),
        jobs=given("jobs", "jobs", "jobs"),
        participation=given("participation", "rate", "participation rates"),
        net_total=given("migration_total", "net_migration", "migrants"),
        control=None if control is None else align.per_step(control, "control totals", "area"),
    )
    if all(driver is None for driver in drivers):
        return None
    return LocalModel(drivers, rules.get("scale", 1.0), rules.get("carry_labour", False), members)
