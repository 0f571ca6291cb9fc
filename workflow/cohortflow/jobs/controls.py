"""Make a scenario's control totals."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.control_totals import control_totals
from cohortflow.settings.regions import Controls


def run(task: Task) -> None:
    settings = Controls.model_validate(task.settings["assumptions"])
    datasets = control_totals(settings, rates_context(task), base(task)["base"]["persons"])
    store.write_folder(datasets, task.outputs[0])
