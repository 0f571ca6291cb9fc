"""The jobs that turn a scenario into probability intervals."""

from collections.abc import Sequence

from cohortflow.pipeline.job import Job
from cohortflow.settings.study import Study

# They decide which paths are run, but not how a component varies.
_SAMPLING = {"paths", "seed", "chunk"}


def variation_job(study: Study, scenario: str, needs: Sequence[Job]) -> Job:
    assumed = study.scenarios[scenario]
    settings = {
        "frame": study.frame.model_dump(mode="json"),
        "assumptions": assumed.uncertainty.model_dump(mode="json", exclude=_SAMPLING),
        "controlled": assumed.controls is not None,
    } | assumed.model_dump(mode="json", include={"fertility", "mortality"})
    output = f"intermediate/{study.name}/uncertainty/variation/{scenario}"
    return Job("variation", study.name, scenario, [output], settings, needs=needs)


def quantiles_job(study: Study, projection: Job, variation: Job) -> Job:
    """Return the job that reduces a scenario's paths, with a job for each chunk before it."""
    scenario, folder = projection.name, f"intermediate/{study.name}/uncertainty"
    wanted = study.scenarios[scenario].uncertainty
    chunks = [
        Job(
            "sample",
            study.name,
            f"{scenario}.{first}",
            [f"{folder}/paths/{scenario}.{first}"],
            projection.settings
            | {
                "couples": study.has_couples,
                "seed": wanted.seed,
                "paths": [first, min(first + wanted.chunk, wanted.paths)],
            },
            needs=[*projection.needs, variation],
            after=projection.after,
        )
        for first in range(0, wanted.paths, wanted.chunk)
    ]
    output = f"{folder}/quantiles/{scenario}"
    return Job(
        "quantiles", study.name, scenario, [output], {"years": study.frame.years}, needs=chunks
    )
