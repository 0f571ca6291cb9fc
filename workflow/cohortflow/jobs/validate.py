"""Compare every printed result with the computed one."""

import pandas as pd

from cohortflow.audit.validation import validate
from cohortflow.jobs.answers import lookup
from cohortflow.jobs.task import Task
from cohortflow.settings.tolerances import Tolerances


def run(task: Task) -> None:
    changed = task.settings["changed"]
    validation = validate(
        pd.read_parquet(task.input("ingest_cells", "printed")),
        Tolerances.model_validate(task.settings["tolerances"]),
        lookup(task, history_in_base_year=False),
        changed,
    )
    validation.attrs["not_as_published"] = changed
    if changed:
        task.notes.warn(
            f"Not compared with the print, as inputs or assumptions are no longer as published: "
            f"{', '.join(changed)}."
        )
    validation.to_parquet(task.outputs[0], index=False)
