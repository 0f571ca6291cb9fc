"""What the jobs of the rates stage start from."""

import pandas as pd

from cohortflow import store
from cohortflow.jobs.task import Task
from cohortflow.rates.context import Context
from cohortflow.settings.frame import Frame


def rates_context(task: Task) -> Context:
    return Context(
        Frame.model_validate(task.settings["frame"]),
        lambda file: pd.read_parquet(task.input("ingest", file.tidy_name())),
        task.notes,
    )


def base(task: Task) -> store.Folder:
    """Return the scenario's base population."""
    return store.Folder(task.input("base_population"))
