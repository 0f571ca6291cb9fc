"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Folder = Annotated[Path, typer.Option("--dir", metavar="DIR", help="The project folder.")]
Studies = Annotated[
    list[str] | None,
    typer.Argument(metavar="[STUDY]...", help="By default, those in config/config.yaml."),
]
Overrides = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Change a setting, for this run only."),
]
BuiltStudies = Annotated[
    list[str] | None, typer.Argument(metavar="[STUDY]...", help="By default, all that are built.")
]
