"""The jobs that make rates of demand. No projection reads them, so an edit reruns none."""

from collections.abc import Callable, Mapping

from cohortflow.pipeline.job import Job
from cohortflow.settings.study import Study


def demand_jobs(
    study: Study,
    rates: Mapping[str, Mapping[str, Job]],
    ingest_all: Callable[[object], list[Job]],
) -> list[Job]:
    """Return a job for each scenario, given their other rates jobs, if the study has demand."""
    demands = study.outline.demand
    settings = {
        "frame": study.frame.model_dump(mode="json"),
        "demand": {
            name: demand.model_dump(mode="json", exclude={"label", "unit"})
            for name, demand in demands.items()
        },
    }
    return [
        Job(
            "demand_rates",
            study.name,
            scenario,
            [f"intermediate/{study.name}/rates/{scenario}/demand_rates"],
            settings,
            needs=[*ingest_all(demands), jobs["base_population"]],
        )
        for scenario, jobs in rates.items()
        if demands
    ]
