"""Draw the numbered figures."""

from cohortflow.jobs.task import Task
from cohortflow.render.figures import write_figures


def run(task: Task) -> None:
    write_figures(task.input("tabulate"), *task.outputs)
