"""Make a scenario's marriage rates."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.nuptiality import marriage
from cohortflow.settings.nuptiality import Marriage


def run(task: Task) -> None:
    settings = Marriage.model_validate(task.settings["assumptions"])
    datasets = marriage(settings, rates_context(task), base(task)["base"]["persons"])
    store.write_folder(datasets, task.outputs[0])
