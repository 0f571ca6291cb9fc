"""Typeset the report."""

from cohortflow.jobs.task import Task
from cohortflow.render.context import Context
from cohortflow.render.pdf import write_pdf


def run(task: Task) -> None:
    _, drawings = task.inputs("figures")
    write_pdf(task.input("tabulate"), drawings, Context.load(task.input("annotate")), *task.outputs)
