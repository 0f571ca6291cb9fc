"""Write the tables as a workbook."""

from cohortflow.jobs.task import Task
from cohortflow.render.workbook import write_workbook


def run(task: Task) -> None:
    write_workbook(task.input("tabulate"), task.outputs[0])
