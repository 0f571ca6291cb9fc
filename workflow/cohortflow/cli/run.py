"""`cohortflow run`."""

import os
import time
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from cohortflow import receipts
from cohortflow.cli.options import Folder, Overrides, Studies
from cohortflow.pipeline.launch import launch
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.settings.loading import masked_overrides


class Part(StrEnum):
    DATA = "data"


def run(
    studies: Studies = None,
    overrides: Overrides = None,
    only: Annotated[Part | None, typer.Option(help="Build no tables, figures or report.")] = None,
    cores: Annotated[int | None, typer.Option(min=1, help="By default, up to 4.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only list the jobs.")] = False,
    folder: Folder = Path(),
) -> None:
    """Build whatever is out of date."""
    started = time.monotonic()
    plan = Plan(folder.resolve(), Request(studies or (), overrides or (), only is not None))
    for name in plan.studies:
        for warning in masked_overrides(plan.root, name, plan.request.overrides):
            typer.echo(f"warning: {name}: {warning}", err=True)
    stale = plan.stale_jobs()
    if dry_run:
        for job in stale:
            typer.echo(f"{job.study}: {job.rule} {job.name}".rstrip())
        typer.echo(f"{len(stale)} of {len(plan.jobs)} jobs would run.")
        return

    done = iter(range(1, len(plan.jobs) + 1))

    def show(outcome: dict[str, Any]) -> None:
        job = outcome["job"].replace(".", " ", 1)
        typer.echo(f"[{next(done, len(stale))}/{len(stale)}] {outcome['study']}: {job}")

    if stale:
        # A shared server may have a hundred cores, and they are not all ours.
        launch(plan, cores or min(os.cpu_count() or 1, 4), show)
    plan.sweep()
    _show_warnings(plan)
    places = ", ".join(str(folder / "results" / name) for name in plan.studies)
    ran = (
        f"Ran {len(stale)} jobs in {time.monotonic() - started:.0f} s" if stale else "Nothing to do"
    )
    typer.echo(f"{ran}. Up to date: {places}")


def _show_warnings(plan: Plan) -> None:
    lines = (
        f"warning: {job.study}: {warning}"
        for job in plan.jobs
        for warning in (receipts.read(plan.root, job.study, job.id) or {}).get("warnings", [])
    )
    for line in dict.fromkeys(lines):
        typer.echo(line, err=True)
