"""The lookup through which tables, figures and validation ask for numbers."""

from functools import partial

import pandas as pd

from cohortflow import store
from cohortflow.indicators.catalogue import MEASURES
from cohortflow.indicators.demand import demand_measures
from cohortflow.indicators.lookup import StudyLookup
from cohortflow.indicators.reprints import History, Inputs
from cohortflow.indicators.run import Run
from cohortflow.jobs.task import Task
from cohortflow.settings.demand import Demand
from cohortflow.settings.frame import Frame
from cohortflow.settings.measures import DerivedMeasure


def lookup(task: Task, history_in_base_year: bool) -> StudyLookup:
    """Build it from a job planned with `pipeline.measure_jobs.answering`."""
    settings = task.settings
    frame = Frame.model_validate(settings["frame"])
    runs = {
        name: Run(frame, store.Folder(*(path for path in task.inputs(name=name) if path.is_dir())))
        for name in settings["scenarios"]
    }
    inputs = {
        file: partial(pd.read_parquet, task.input("ingest", name))
        for file, name in settings["inputs"].items()
    }
    demands = {name: Demand.model_validate(d) for name, d in settings["demand"].items()}
    return StudyLookup(
        frame,
        runs,
        MEASURES | demand_measures(demands, [*MEASURES, *settings["measures"], "input"]),
        {name: DerivedMeasure.model_validate(m) for name, m in settings["measures"].items()},
        History(pd.read_parquet(task.input("ingest_cells", "history"))),
        Inputs(inputs),
        history_until=frame.base_date.year - (not history_in_base_year),
    )
