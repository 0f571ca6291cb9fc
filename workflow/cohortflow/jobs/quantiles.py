"""Reduce a scenario's random paths to quantiles."""

from cohortflow import store
from cohortflow.jobs.task import Task
from cohortflow.uncertainty.chunks import quantiles


def run(task: Task) -> None:
    found = quantiles(task.inputs(), task.settings["years"])
    store.write_folder({"uncertainty": found}, task.outputs[0])
