"""`cohortflow init`."""

import shlex
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from cohortflow.cli.options import Folder
from cohortflow.cli.read import ReadingOptions
from cohortflow.errors import refuse
from cohortflow.starters.example import example_files
from cohortflow.starters.folder import create_project
from cohortflow.starters.sources import sources_for

_DEFAULT_SPAN = 50


def _file(text: str) -> typer.models.OptionInfo:
    return typer.Option(metavar="FILE", help=text)


def init(
    targets: Annotated[list[Path], typer.Argument(metavar="DIR", help="The new project folder.")],
    example: Annotated[
        str | None, typer.Option(metavar="STUDY", help="Start from a shipped study.")
    ] = None,
    population: Annotated[Path | None, _file("Persons by sex and age.")] = None,
    mortality: Annotated[
        list[Path] | None, _file("Death rates or probabilities; one or more files.")
    ] = None,
    fertility: Annotated[Path | None, _file("Birth rates by age of mother.")] = None,
    migration: Annotated[Path | None, _file("Net migrants a year. By default, none.")] = None,
    sex_ratio: Annotated[Path | None, _file("Boys born per girl. By default, 1.05.")] = None,
    marital_status: Annotated[
        Path | None, _file("Persons by marital status, if the population file lacks it.")
    ] = None,
    marriages: Annotated[Path | None, _file("A year's marriages, by the spouses' ages.")] = None,
    divorces: Annotated[Path | None, _file("A year's divorces, by the spouses' ages.")] = None,
    base_date: Annotated[
        str | None, typer.Option(metavar="YYYY-MM-DD", help="The date of the population.")
    ] = None,
    last_year: Annotated[
        int | None, typer.Option(metavar="YEAR", help=f"By default, {_DEFAULT_SPAN} years on.")
    ] = None,
    options: ReadingOptions = None,
    folder: Folder = Path(),
) -> None:
    """Make a project folder, from your own files or from a shipped study."""
    target, more_mortality = _folder_and_files(targets, bool(mortality))
    target = folder / target
    single = {
        "population": population,
        "fertility": fertility,
        "migration": migration,
        "sex_ratio": sex_ratio,
        "marital_status": marital_status,
        "marriages": marriages,
        "divorces": divorces,
    }
    files = {role: [path] for role, path in single.items() if path}
    files |= {"mortality": [*mortality, *more_mortality]} if mortality else {}
    if example is not None:
        if files or base_date or last_year or options:
            raise refuse("--example brings its own files and years", "Give it alone.")
        create_project(target, example, example_files(example))
    else:
        from cohortflow.starters.own_files import STUDY, own_files

        start = _start(files, base_date)
        end = start.year + _DEFAULT_SPAN if last_year is None else last_year
        contents, warnings = own_files(sources_for(files, options or []), start, end)
        create_project(target, STUDY, contents)
        for warning in warnings:
            typer.echo(f"warning: {warning}", err=True)
    typer.echo(f"Made {target}. Build it with: cohortflow run --dir {shlex.quote(str(target))}")


def _folder_and_files(arguments: list[Path], has_mortality: bool) -> tuple[Path, list[Path]]:
    """An option takes one word, so `--mortality A B` leaves B among the arguments."""
    folder = next((path for path in arguments if not path.is_file()), arguments[0])
    rest = [path for path in arguments if path is not folder]
    if rest and not has_mortality:
        raise refuse(f"'{rest[0]}' follows no option", "Name one folder.")
    return folder, rest


def _start(files: dict[str, list[Path]], base_date: str | None) -> date:
    """Check that the options are complete, and return the base date."""
    needed = ["population", "mortality", "fertility"]
    if files.keys() & {"marital_status", "marriages", "divorces"}:
        needed += ["marriages", "divorces"]
    missing = [f"--{role}" for role in needed if role not in files]
    if missing or base_date is None:
        names = ", ".join(missing + ["--base-date"] * (base_date is None))
        raise refuse(f"init needs {names}", "" if files else "Or start from --example STUDY.")
    try:
        return date.fromisoformat(base_date)
    except ValueError:
        remedy = "Write it as 2025-07-01."
        raise refuse(f"'{base_date}' is not a date", remedy, key="--base-date") from None
