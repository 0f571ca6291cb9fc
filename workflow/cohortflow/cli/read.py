"""`cohortflow read`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import Folder
from cohortflow.starters.sources import sources_for

ReadingOptions = Annotated[
    list[str] | None,
    typer.Option(
        "--option",
        metavar="KIND.NAME=VALUE",
        help="Say what a file cannot, such as mortality.measure=qx or population.unit=thousands.",
    ),
]


class Kind(StrEnum):
    POPULATION = "population"
    MORTALITY = "mortality"
    FERTILITY = "fertility"
    MIGRATION = "migration"


def read(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    kind: Annotated[Kind, typer.Option("--as", help="What the file holds.")],
    options: ReadingOptions = None,
    folder: Folder = Path(),
) -> None:
    """Print a file as it was understood, as tidy CSV. Interpretations go to standard error."""
    from cohortflow import ingest

    (source,) = sources_for({kind.value: [file]}, options or [])[kind.value]
    frame, notes, warnings = ingest.read(source, kind.value, folder)
    if "year_width" in frame:
        notes.append("Each period is shown by its first year.")
        frame = frame.drop(columns="year_width")
    if "marital_status" in frame:
        notes.append("Marital statuses are added up here; the couples model keeps them apart.")
        keys = [key for key in frame.columns[:-1] if key != "marital_status"]
        frame = frame.groupby(keys, sort=False, dropna=False)[["persons"]].sum().reset_index()
    for label, texts in (("note", notes), ("warning", warnings)):
        for text in texts:
            typer.echo(f"{label}: {text}", err=True)
    frame.to_csv(sys.stdout.buffer, index=False, float_format="%.15g", lineterminator="\n")
