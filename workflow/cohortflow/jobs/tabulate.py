"""Work out every cell of a report's tables and figures."""

from cohortflow.jobs.answers import lookup
from cohortflow.jobs.task import Task
from cohortflow.render.tabulate import tabulate
from cohortflow.settings.report import Report


def run(task: Task) -> None:
    report = Report.model_validate(task.settings["report"])
    tabulate(
        report,
        lookup(task, history_in_base_year=True),
        task.outputs[0],
        f"config/reports/{task.study}.yaml",
    )
