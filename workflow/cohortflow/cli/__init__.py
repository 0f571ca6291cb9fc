"""The `cohortflow` command. Each command imports heavy libraries only once it runs."""

import os
import sys
import tempfile
import traceback

import typer

from cohortflow.cli import check, diff, explain, init, read, run, save, verify
from cohortflow.errors import InputError
from cohortflow.pipeline.workers import ONE_THREAD

app = typer.Typer(
    help="Population projections and their reports, as an auditable pipeline.",
    no_args_is_help=True,
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command, summary in (
    (init.init, "Make a project folder."),
    (read.read, "Print a file as it is understood."),
    (check.check, "Check the inputs and settings."),
    (run.run, "Build whatever is out of date."),
    (explain.explain, "Say how a result was made."),
    (verify.verify, "Check the results against their manifest."),
    (save.save, "Keep the last build under a name."),
    (diff.diff, "Say what changed since a save, and why."),
):
    app.command(short_help=summary)(command)


def main() -> None:
    os.environ.update(ONE_THREAD)
    for stream in (sys.stdout, sys.stderr):
        # A terminal that lacks a character must not stop a run.
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        app(prog_name="cohortflow")
    except InputError as error:
        sys.exit(error.report())
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        sys.exit(f"error: {error.filename or 'system'}: {reason}.")
    except Exception as error:
        with tempfile.NamedTemporaryFile("w", prefix="cohortflow-fault-", delete=False) as details:
            traceback.print_exc(file=details)
        fault = f"a fault in cohortflow ({type(error).__name__}: {error})"
        sys.exit(f"error: {fault}. Please report it with {details.name}.")
