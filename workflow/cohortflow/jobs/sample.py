"""Run one chunk of a scenario's random paths."""

from typing import Any

from cohortflow import store
from cohortflow.jobs.project import schedule_of
from cohortflow.jobs.task import Task
from cohortflow.projection import fast_marital, fast_totals
from cohortflow.uncertainty.chunks import write_chunk
from cohortflow.uncertainty.paths import Sampler


def prepare(settings: dict[str, Any]) -> None:
    """Compile before the worker forks, so that it is done once for all chunks."""
    fast_totals.warm_up()
    if settings["couples"]:
        fast_marital.warm_up()


def run(task: Task) -> None:
    settings = task.settings
    sampler = Sampler(store.Folder(*task.inputs()), schedule_of(settings), settings["seed"])
    write_chunk(map(sampler.run, range(*settings["paths"])), task.outputs[0])
