"""The project's own settings file, config/config.yaml."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from cohortflow.errors import refuse
from cohortflow.settings.document import Document
from cohortflow.settings.model import Model
from cohortflow.settings.types import NAME_PATTERN

PROJECT_FILE = "config/config.yaml"


class Slurm(Model):
    """Where jobs go under the Slurm profile. What is left empty is the cluster's default."""

    account: str = Field(default="", pattern=r"^[\w.@-]*$")
    partition: str = Field(default="", pattern=r"^[\w.,-]*$")


class Project(Model):
    studies: list[Annotated[str, Field(pattern=f"^{NAME_PATTERN}$")]] = Field(min_length=1)
    """The studies that a run builds when none is named."""
    common: dict[str, Any] = {}
    """Study settings that hold wherever a study's own file is silent."""
    slurm: Slurm = Slurm()


def load_project(root: Path) -> Project:
    if not (root / PROJECT_FILE).is_file():
        raise refuse(
            f"this is not a project folder: it has no {PROJECT_FILE}",
            "Name one with --dir, or make one with `cohortflow init`.",
            file=str(root),
        )
    document = Document.load(root, PROJECT_FILE)
    return document.check(Project, document.data)
