"""The `cohortflow` command. Each command imports heavy libraries only once it runs."""

import sys

import typer

from cohortflow.cli import check, init, read, run
from cohortflow.errors import InputError

app = typer.Typer(
    help="Population projections and their reports, as an auditable pipeline.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(init.init)
app.command()(read.read)
app.command()(check.check)
app.command()(run.run)


def main() -> None:
    try:
        app(prog_name="cohortflow")
    except InputError as error:
        sys.exit("\n".join(f"error: {problem}" for problem in error.problems))
    except OSError as error:
        sys.exit(f"error: {error.filename or 'system'}: {error.strerror or error}.")
