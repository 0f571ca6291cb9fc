"""Run one chunk of a scenario's random paths."""

from cohortflow import store
from cohortflow.jobs.project import schedule_of
from cohortflow.jobs.task import Task
from cohortflow.uncertainty.chunks import write_chunk
from cohortflow.uncertainty.paths import Sampler


def run(task: Task) -> None:
    settings = task.settings
    sampler = Sampler(store.Folder(*task.inputs()), schedule_of(settings), settings["seed"])
    write_chunk(map(sampler.run, range(*settings["paths"])), task.outputs[0])
