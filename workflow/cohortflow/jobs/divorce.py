"""Make a scenario's divorce rates."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.divorce import divorce
from cohortflow.settings.nuptiality import Divorce


def run(task: Task) -> None:
    settings = Divorce.model_validate(task.settings["assumptions"])
    start = base(task)["base_couples"]
    youngest = start.attrs["youngest_spouse"]
    datasets = divorce(settings, rates_context(task), start["couples"], youngest)
    store.write_folder(datasets, task.outputs[0])
