"""Make a scenario's birth rates."""

from cohortflow import store
from cohortflow.jobs.context import rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.fertility import fertility
from cohortflow.rates.plausibility import warn_if_implausible
from cohortflow.settings.fertility import Fertility


def run(task: Task) -> None:
    settings = Fertility.model_validate(task.settings["assumptions"])
    datasets = fertility(settings, rates_context(task))
    warn_if_implausible(datasets, rates_context(task))
    store.write_folder(datasets, task.outputs[0])
