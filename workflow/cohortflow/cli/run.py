"""`cohortflow run`."""

import time
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import Folder, Overrides, Studies
from cohortflow.pipeline import running
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.pipeline.profiles import MOST_CORES


class Part(StrEnum):
    DATA = "data"


def run(
    studies: Studies = None,
    overrides: Overrides = None,
    only: Annotated[Part | None, typer.Option(help="Build no tables, figures or report.")] = None,
    cores: Annotated[
        int | None, typer.Option(min=1, help=f"By default, up to {MOST_CORES}.")
    ] = None,
    profile: Annotated[
        str | None, typer.Option(metavar="NAME", help="A Snakemake profile, such as slurm.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only list the jobs.")] = False,
    folder: Folder = Path(),
) -> None:
    """Build whatever is out of date."""
    started = time.monotonic()
    root, request = folder.resolve(), Request(studies or (), overrides or (), only is not None)
    plan = (
        Plan(root, request) if dry_run else running.build(root, request, cores, profile, typer.echo)
    )
    for warning in running.warnings(plan):
        typer.echo(f"warning: {warning}", err=True)
    stale = plan.stale_jobs()
    if dry_run:
        for job in stale:
            typer.echo(job.title)
        typer.echo(f"{len(stale)} of {len(plan.jobs)} jobs would run.")
        return
    places = ", ".join(str(folder / "results" / name) for name in plan.studies)
    ran = f"Ran {len(stale)} job{'s' * (len(stale) > 1)} in {time.monotonic() - started:.0f} s"
    typer.echo(f"{ran if stale else 'Nothing to do'}. Up to date: {places}")
