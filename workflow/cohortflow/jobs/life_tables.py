"""Make a scenario's life tables and survival ratios."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.mortality import mortality
from cohortflow.rates.plausibility import warn_if_implausible
from cohortflow.settings.mortality import Mortality


def run(task: Task) -> None:
    settings = Mortality.model_validate(task.settings["assumptions"])
    datasets = mortality(settings, rates_context(task), base(task)["base"]["persons"])
    warn_if_implausible(datasets, rates_context(task))
    store.write_folder(datasets, task.outputs[0])
