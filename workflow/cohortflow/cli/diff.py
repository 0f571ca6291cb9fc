"""`cohortflow diff`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import BuiltStudies, Folder


def diff(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A saved run.")],
    studies: BuiltStudies = None,
    folder: Folder = Path(),
) -> None:
    """Say what changed since a save, and which assumption caused how much."""
    from cohortflow.pipeline.comparison import compare_project

    compare_project(folder.resolve(), name, studies or (), typer.echo)
