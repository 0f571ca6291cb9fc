"""Write the report as a web page."""

from cohortflow.jobs.task import Task
from cohortflow.render.context import Context
from cohortflow.render.page import write_page


def run(task: Task) -> None:
    _, drawings = task.inputs("figures")
    write_page(
        task.input("tabulate"), drawings, Context.load(task.input("annotate")), *task.outputs
    )
