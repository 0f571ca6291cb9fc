"""Check a folder of history or of printed results and save its cells as one table."""

import pandas as pd

from cohortflow.errors import InputError, Problem
from cohortflow.ingest import read_cells
from cohortflow.jobs.task import Task


def run(task: Task) -> None:
    tables, problems = [], list[Problem]()
    for file in task.files:
        try:
            tables.append(read_cells(file, task.root).assign(source_file=file))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    empty = pd.DataFrame(columns=["measure", "value", "unit", "decimals", "line", "source_file"])
    cells = pd.concat(tables, ignore_index=True).fillna("") if tables else empty
    cells.to_parquet(task.outputs[0], index=False)
