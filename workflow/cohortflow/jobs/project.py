"""Project one scenario."""

from typing import Any

from cohortflow import store
from cohortflow.jobs.task import Task
from cohortflow.projection.aligner import Schedule
from cohortflow.projection.scenario import project_scenario
from cohortflow.projection.step import Conventions
from cohortflow.settings.frame import Frame


def schedule_of(settings: dict[str, Any]) -> Schedule:
    frame, chosen = Frame.model_validate(settings["frame"]), settings["conventions"]
    conventions = Conventions(frame.step, chosen["mothers"], chosen["arrival"] == "throughout")
    return Schedule(
        frame.years,
        frame.step_years,
        frame.next_year_weight,
        conventions,
        chosen["arrival"],
        chosen["migrant_ages_at"],
        frame.events_by_age,
    )


def run(task: Task) -> None:
    results = project_scenario(store.Folder(*task.inputs()), schedule_of(task.settings), task.notes)
    store.write_folder(results, task.outputs[0])
