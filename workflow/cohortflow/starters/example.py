"""The files of a shipped study, with any inputs that it borrows from another."""

from pathlib import Path

from cohortflow.checksums import files_under
from cohortflow.errors import refuse, suggest
from cohortflow.pipeline.plan import StudyPlan
from cohortflow.resources import SHIPPED
from cohortflow.settings.loading import study_names


def example_files(study: str) -> dict[str, Path | str]:
    """Return each file's source, by its path in the new project."""
    if study not in study_names(SHIPPED):
        raise refuse(f"there is no example '{study}'", suggest(study, study_names(SHIPPED)))
    inputs = [SHIPPED / file for job in StudyPlan(SHIPPED, study).jobs for file in job.files]
    paths = [
        SHIPPED / f"config/studies/{study}.yaml",
        SHIPPED / f"config/reports/{study}.yaml",
        *files_under(SHIPPED / "raw" / study),
        *inputs,
        *(path.with_name("sources.yaml") for path in inputs),
    ]
    return {path.relative_to(SHIPPED).as_posix(): path for path in paths if path.is_file()}
