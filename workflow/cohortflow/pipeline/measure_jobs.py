"""What a job needs in order to answer cells, as tables and validation both do."""

from dataclasses import dataclass
from typing import Any

from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job


@dataclass(frozen=True)
class Answering:
    """The settings and earlier jobs from which `jobs.answers.lookup` is built."""

    settings: dict[str, Any]
    needs: list[Job]


def answering(data: DataJobs) -> Answering:
    study = data.study
    measures = {name: m.model_dump(mode="json") for name, m in study.outline.measures.items()}
    settings = {
        "frame": data.frame,
        "scenarios": list(study.scenarios),
        "measures": measures,
        "demand": {name: d.model_dump(mode="json") for name, d in study.outline.demand.items()},
        "inputs": {job.settings["source"]["file"]: name for name, job in data.ingested.items()},
    }
    rates = [job for jobs in data.rates.values() for job in jobs.values()]
    rates += data.demand
    needs = [*data.ingested.values(), *rates, *data.projections.values(), data.history]
    needs += data.quantiles
    return Answering(settings, needs)
