"""Write the page that links the studies."""

from cohortflow.jobs.task import Task
from cohortflow.render.index import write_index


def run(task: Task) -> None:
    write_index(task.settings["studies"], task.outputs[0])
