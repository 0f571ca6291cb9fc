"""Settle how each of a scenario's components varies."""

import pandas as pd

from cohortflow import store
from cohortflow.indicators.run import Series
from cohortflow.jobs.context import rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.context import Context
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.mortality import Mortality
from cohortflow.settings.uncertainty import Uncertainty
from cohortflow.uncertainty.input_history import fertility_history, mortality_history
from cohortflow.uncertainty.variation import history_series, variation


def run(task: Task) -> None:
    context = rates_context(task)
    cells = pd.read_parquet(task.input("ingest_cells"))
    # The rates' own jobs have said how these files are read.
    quiet = Context(context.frame, context.table)

    def history(component: str) -> Series:
        if series := history_series(cells, component):
            return series
        if component == "fertility":
            return fertility_history(Fertility.model_validate(task.settings[component]), quiet)
        if component == "mortality":
            return mortality_history(Mortality.model_validate(task.settings[component]), quiet)
        return {}

    rates = store.Folder(*task.inputs(name=task.name))
    found = variation(
        Uncertainty.model_validate(task.settings["assumptions"]), context, rates, history
    )
    if task.settings["controlled"]:
        task.notes.warn("Control totals do not vary, so they narrow or close the intervals.")
    store.write_folder({"variation": found}, task.outputs[0])
