"""`cohortflow check`."""

from pathlib import Path

import typer

from cohortflow.cli.options import Folder, Overrides, Studies
from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.checking import check_study
from cohortflow.settings.project import load_project


def check(studies: Studies = None, overrides: Overrides = None, folder: Folder = Path()) -> None:
    """Check all inputs and settings, say how they are understood, and list every problem."""
    root = folder.resolve()
    problems: list[Problem] = []
    for name in studies or load_project(root).studies:
        found, notes = check_study(root, name, overrides or (), with_report=True)
        for note in notes.notes:
            typer.echo(f"{name}: {note}")
        for warning in notes.warnings:
            typer.echo(f"warning: {name}: {warning}", err=True)
        if not found:
            typer.echo(f"{name}: inputs and settings are in order.")
        problems += found
    if problems:
        raise InputError(*problems)
