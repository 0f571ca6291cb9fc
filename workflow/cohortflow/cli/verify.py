"""`cohortflow verify`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import BuiltStudies, Folder
from cohortflow.pipeline.verification import verify_project


def verify(
    studies: BuiltStudies = None,
    rebuild: Annotated[
        bool, typer.Option("--rebuild", help="Also recompute elsewhere, and compare the bytes.")
    ] = False,
    folder: Folder = Path(),
) -> None:
    """Check results, inputs, settings and code against the manifest."""
    verify_project(folder.resolve(), studies or (), rebuild, typer.echo)
