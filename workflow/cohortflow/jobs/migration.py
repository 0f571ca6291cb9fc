"""Make a scenario's net migrants."""

from cohortflow import store
from cohortflow.jobs.context import rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.migration import migration
from cohortflow.settings.migration import Migration


def run(task: Task) -> None:
    settings = Migration.model_validate(task.settings["assumptions"])
    datasets = migration(settings, rates_context(task))
    store.write_folder(datasets, task.outputs[0])
