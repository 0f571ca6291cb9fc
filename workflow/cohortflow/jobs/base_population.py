"""Split a scenario's base population to the engine's ages."""

from cohortflow import store
from cohortflow.jobs.context import rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.base_population import base_population
from cohortflow.settings.population import Population


def run(task: Task) -> None:
    settings = Population.model_validate(task.settings["assumptions"])
    datasets = base_population(settings, rates_context(task), task.settings["with_couples"])
    store.write_folder(datasets, task.outputs[0])
