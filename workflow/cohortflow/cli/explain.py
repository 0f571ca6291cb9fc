"""`cohortflow explain`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortflow.audit.explanation import explanation
from cohortflow.cli.options import Folder


def explain(
    path: Annotated[Path, typer.Argument(metavar="PATH", help="A result, or a raw file.")],
    folder: Folder = Path(),
) -> None:
    """Say how a result was made: rules, methods, settings, raw files and sources."""
    typer.echo("\n".join(explanation(folder.resolve(), path)))
