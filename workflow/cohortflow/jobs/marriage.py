"""Make a scenario's marriage rates."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.marriage import marriage
from cohortflow.settings.nuptiality import Marriage


def run(task: Task) -> None:
    settings = Marriage.model_validate(task.settings["assumptions"])
    start = base(task)
    youngest = start["base_couples"].attrs["youngest_spouse"]
    datasets = marriage(settings, rates_context(task), start["base"]["persons"], youngest)
    store.write_folder(datasets, task.outputs[0])
