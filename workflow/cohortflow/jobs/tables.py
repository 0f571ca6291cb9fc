"""Write the numbered tables."""

from cohortflow.jobs.task import Task
from cohortflow.render.tables import write_tables


def run(task: Task) -> None:
    write_tables(task.input("tabulate"), task.outputs[0])
