"""`cohortflow init`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import Folder
from cohortflow.starters.example import example_files
from cohortflow.starters.folder import create_project


def init(
    target: Annotated[Path, typer.Argument(metavar="DIR", help="The new project folder.")],
    example: Annotated[str, typer.Option(metavar="STUDY", help="Start from a shipped study.")],
    folder: Folder = Path(),
) -> None:
    """Make a project folder."""
    create_project(folder / target, example, example_files(example))
    typer.echo(f"Made {folder / target}. Build it with: cohortflow run --dir {folder / target}")
