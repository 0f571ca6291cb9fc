"""Fail the build if a printed result is missed by more than its tolerance; else sum up."""

import pandas as pd

from cohortflow.audit.validation import agreement
from cohortflow.errors import InputError, Problem
from cohortflow.jobs.task import Task


def run(task: Task) -> None:
    summary = agreement(pd.read_parquet(task.input("validate")))
    problems = [
        Problem(
            f"{row['check']}: {row['failed']} of {row['cells']} printed results are outside their "
            f"tolerance. Worst: table {row['table']}, {row['scenario']}, {row['year']}, "
            f"{row['item']}: printed {row['printed']:.7g}, computed {row['computed']:.7g}, "
            f"tolerance {row['tolerance']:.4g}",
            file=f"results/{task.study}/validation.parquet",
        )
        for row in summary.to_dict("records")
        if row["failed"]
    ]
    if problems:
        raise InputError(*problems)
    task.outputs[0].write_text(summary.to_string(index=False) + "\n", "utf-8")
