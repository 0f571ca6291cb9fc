"""Fit trends to the past totals of a scenario's small areas."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.area_trends import area_trends
from cohortflow.settings.population import Population
from cohortflow.settings.regions import Trends


def run(task: Task) -> None:
    settings = Trends.model_validate(task.settings["assumptions"])
    population = Population.model_validate(task.settings["population"])
    datasets = area_trends(settings, population, rates_context(task), base(task)["base"]["persons"])
    store.write_folder(datasets, task.outputs[0])
