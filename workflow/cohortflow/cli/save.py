"""`cohortflow save`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import Folder
from cohortflow.pipeline.saving import save_project


def save(name: Annotated[str, typer.Argument(metavar="NAME")], folder: Folder = Path()) -> None:
    """Keep the results, settings and inputs, as last built, in saved/NAME."""
    studies = save_project(folder.resolve(), name, lambda text: typer.echo(text, err=True))
    typer.echo(f"Saved {', '.join(studies)} in {folder / 'saved' / name}")
