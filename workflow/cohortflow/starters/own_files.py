"""A study of a user's own files: copies of them, short settings and a standard report."""

import re
import shlex
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import pandas as pd
import yaml
from jinja2 import Environment, PackageLoader, StrictUndefined

from cohortflow.errors import InputError, Problem
from cohortflow.ingest import KINDS, read
from cohortflow.pipeline.checking import check_study
from cohortflow.settings.source import Source
from cohortflow.starters.folder import create_project

STUDY = "main"
Sources = dict[str, list[Source]]
# Beyond this many areas, the standard report has only their totals; the data has them all.
_MOST_TABULATED = 100
_MOST_DRAWN = 8


def own_files(
    sources: Sources, base_date: date, last_year: int
) -> tuple[dict[str, Path | str], list[str]]:
    """Return the project's files and any warnings, or raise whatever `check` would find."""
    population = _read_all(sources)["population"]
    places = {key: population[key].nunique() for key in ("area", "group") if key in population}
    copies = _copies(sources)
    span = last_year - base_date.year
    values = {
        "files": {
            role: _as_yaml([_as_setting(source, copies) for source in given])
            for role, given in sources.items()
        },
        "base_date": base_date,
        "last_year": last_year,
        "every": 1 if span <= 15 else 5 if span <= 50 else 10,
        "unit": _unit(population, base_date.year),
        "tabulated": [key for key, count in places.items() if 1 < count <= _MOST_TABULATED],
        "drawn": [key for key, count in places.items() if 1 < count <= _MOST_DRAWN],
    }
    templates = Environment(
        loader=PackageLoader("cohortflow.starters"),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    files: dict[str, Path | str] = {name: path for path, name in copies.items()}
    for folder, template in (("studies", "study.yaml.j2"), ("reports", "report.yaml.j2")):
        files[f"config/{folder}/{STUDY}.yaml"] = templates.get_template(template).render(values)
    return files, _try_out(files)


def _unit(population: pd.DataFrame, year: int) -> str:
    """Return the unit that keeps a chart's numbers short."""
    base = population[population["year"] == year] if "year" in population else population
    size = base["persons"].sum()
    return "millions" if size >= 1e7 else "thousands" if size >= 1e5 else "plain"


def _read_all(sources: Sources) -> dict[str, pd.DataFrame]:
    frames, problems = {}, []
    for role, given in sources.items():
        kind = role if role in KINDS else "couples"
        for source in given:
            try:
                frames[role] = read(source, kind, Path()).frame
            except InputError as error:
                # Among several files in one role, an option must name its file.
                target = Path(source.file).name if given[1:] else role
                flag = re.compile(rf"--option '?{kind}\.(\w+=(?:{{.*?}}|[^\s']+))'?")
                problems += [_addressed(problem, flag, target) for problem in error.problems]
    if problems:
        raise InputError(*problems)
    return frames


def _addressed(problem: Problem, flag: re.Pattern[str], target: str) -> Problem:
    remedy = flag.sub(lambda old: f"--option {shlex.quote(f'{target}.{old[1]}')}", problem.remedy)
    return replace(problem, remedy=remedy)


def _copies(sources: Sources) -> dict[Path, str]:
    """Give each file a place under its own name; namesakes get a number."""
    copies: dict[Path, str] = {}
    for path in (Path(source.file) for given in sources.values() for source in given):
        name = f"raw/{STUDY}/{path.name}"
        if name.casefold() in map(str.casefold, copies.values()):
            name = f"raw/{STUDY}/{len(copies) + 1}_{path.name}"
        copies.setdefault(path.resolve(), name)
    return copies


def _as_setting(source: Source, copies: dict[Path, str]) -> object:
    setting = source.model_dump(exclude_defaults=True)
    setting["file"] = copies[Path(source.file).resolve()]
    return setting if len(setting) > 1 else setting["file"]


def _as_yaml(settings: list[object]) -> str:
    """Write one setting, or a list of several, on one line."""
    text = yaml.safe_dump(
        settings, default_flow_style=True, sort_keys=False, allow_unicode=True, width=100_000
    ).strip()
    return text if settings[1:] else text[1:-1]


def _try_out(files: dict[str, Path | str]) -> list[str]:
    """Check the project in a scratch folder, so that a refusal leaves nothing to clear away."""
    with tempfile.TemporaryDirectory(prefix="cohortflow-") as scratch:
        create_project(Path(scratch), STUDY, files)
        problems, notes = check_study(Path(scratch), STUDY, ())
    if problems:
        raise InputError(*(_as_given(problem, files) for problem in problems))
    return notes.warnings


def _as_given(problem: Problem, files: dict[str, Path | str]) -> Problem:
    """Point at the user's own file, since the copy and the settings were never kept."""
    origin = files.get(problem.file)
    if isinstance(origin, str):
        return replace(problem, file="", line=None)
    return replace(problem, file=str(origin)) if origin else problem
