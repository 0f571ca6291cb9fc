import pytest
from typer.testing import CliRunner

from cohortflow.cli import app
from outside_data import input_cases, public_data  # noqa: F401


@pytest.fixture
def command():
    """Run a command in this process. A refusal is raised as InputError."""

    def run(*arguments):
        done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
        assert done.exit_code == 0, done.output
        return done

    return run


@pytest.fixture
def init(command, tmp_path):
    """Make a project from files given by flag, and return its folder and any warnings."""

    def run(*more, base_date="2020-01-01", last_year=2030, **files):
        flags = [
            word
            for role, paths in files.items()
            for word in (
                f"--{role.replace('_', '-')}",
                *(paths if type(paths) is list else [paths]),
            )
        ]
        dates = ("--base-date", base_date, "--last-year", last_year)
        return tmp_path / "new", command("init", tmp_path / "new", *flags, *dates, *more).stderr

    return run
