"""Check one raw file and save it as tidy Parquet."""

from cohortflow.ingest import read
from cohortflow.jobs.task import Task
from cohortflow.settings.source import Source


def run(task: Task) -> None:
    source = Source.model_validate(task.settings["source"])
    reading = read(source, task.settings["kind"], task.root)
    reading.frame.to_parquet(task.outputs[0], index=False)
    for note in reading.notes:
        task.notes.note(f"{source.file}: {note}")
    for warning in reading.warnings:
        task.notes.warn(f"{source.file}: {warning}")
