"""Learn a scenario's adjustment factors and migration rates from its history."""

import xarray as xr

from cohortflow import store
from cohortflow.jobs.context import rates_context
from cohortflow.jobs.project import schedule_of
from cohortflow.jobs.task import Task
from cohortflow.notes import Notes
from cohortflow.projection.parents import pooled_rates
from cohortflow.projection.past import calibrate
from cohortflow.rates.context import Context, Datasets, in_order
from cohortflow.rates.fertility import fertility
from cohortflow.rates.history import History, censuses, history, past_survival
from cohortflow.rates.mortality import mortality
from cohortflow.rates.pooling import parents_of
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.mortality import Mortality
from cohortflow.settings.population import Population
from cohortflow.settings.regions import Calibration, Controls

# Beyond this factor either way, a place differs from its borrowed rates more than places do.
_PLAUSIBLE = 2.0


def _past_rates(task: Task, settings: Calibration, past: History, context: Context) -> Datasets:
    """Return the rates that the inputs give for the history's steps and the projection's first."""
    frame, years = context.frame, past.persons.indexes["year"].tolist()
    first_date = frame.base_date.replace(year=years[0], day=min(frame.base_date.day, 28))
    span = {"base_date": first_date, "last_year": years[-1], "events_in_last_year": True}
    then = Context(frame.model_copy(update=span), context.table)
    base = past.persons.isel(year=-1, drop=True)
    rates = fertility(Fertility.model_validate(task.settings["fertility"]), then)
    rates |= mortality(Mortality.model_validate(task.settings["mortality"]), then, base)
    for note in then.notes.notes:
        if "hold before" in note and not (settings.survival and note.startswith("Death")):
            context.notes.warn(f"The history starts in {years[0]}. {note}")
    if settings.survival:
        given = past_survival(settings.survival, context)
        for name, ratios in zip(("survival", "newborn_survival"), given, strict=True):
            modelled = rates[name]["survival"]
            ratios, modelled = xr.align(ratios, modelled)
            mixed = modelled.where(modelled["year"] >= years[-1], ratios)
            rates[name] = in_order(mixed).to_dataset(name="survival")
    return rates


def _warn_of_noise(datasets: Datasets, notes: Notes) -> None:
    remedy = "Check the inputs; if the area is small, use more years or merge it with another."
    for name, factors in datasets["factors"].isel(year=-1, drop=True).items():
        if (odd := (factors > _PLAUSIBLE) | (factors < 1 / _PLAUSIBLE)).any():
            first = factors.isel(odd.argmax(...)) if factors.dims else factors
            place = "".join(f" in {dim} {first[dim].item()}" for dim in factors.dims)
            notes.warn(
                f"The {str(name).replace('_', ' ')} is {first.item():.2f}{place} "
                f"({odd.sum().item()} of {odd.size} are as far from 1). {remedy}"
            )
    if (highest := datasets["past_migration_rates"]["rate"].max().item()) > _PLAUSIBLE:
        notes.warn(f"Past migration adds {highest:.1f} times its size to a cohort. {remedy}")


def run(task: Task) -> None:
    settings = Calibration.model_validate(task.settings["assumptions"])
    population = Population.model_validate(task.settings["population"])
    context, schedule = rates_context(task), schedule_of(task.settings)
    counts = censuses(population, context)
    past = history(settings, counts, population, context)
    rates = _past_rates(task, settings, past, context)
    datasets = calibrate(past, rates, schedule)
    _warn_of_noise(datasets, task.notes)
    if task.settings["parents"] is not None:
        base = past.persons.isel(year=-1, drop=True)
        parents = parents_of(Controls.model_validate(task.settings["parents"]), base)
        pooled = calibrate(past.pooled(parents), pooled_rates(rates, base, parents), schedule)
        datasets |= {f"parent_{name}": data for name, data in pooled.items()}
    datasets["observed"] = counts.sum(["sex", "age"]).to_dataset(name="persons")
    store.write_folder(datasets, task.outputs[0])
