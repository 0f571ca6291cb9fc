"""Make a scenario's divorce rates."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.nuptiality import divorce
from cohortflow.settings.nuptiality import Divorce


def run(task: Task) -> None:
    settings = Divorce.model_validate(task.settings["assumptions"])
    datasets = divorce(settings, rates_context(task), base(task)["base_couples"]["couples"])
    store.write_folder(datasets, task.outputs[0])
