"""Record how every input was understood. No projection starts before this has run."""

from cohortflow.jobs.task import Task


def run(task: Task) -> None:
    lines = [
        f"{kind[:-1]}: {text}\n"
        for kind in ("warnings", "notes")
        for receipt in task.earlier_receipts()
        for text in receipt[kind]
    ]
    task.outputs[0].write_text("".join(dict.fromkeys(lines)), "utf-8")
