"""Saved runs: saved/<name>/ is a project folder as it stood when its results were built.

Every later release must open them. Format 1 is saved.json, and for each study its results with
their manifest and the inputs and settings that the manifest names.
"""

import json
import re
import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from cohortflow.audit.manifest import Manifest, altered, kept_name
from cohortflow.errors import InputError, Problem, refuse, suggest
from cohortflow.receipts import PARTIAL

FORMAT = 1
SAVE_RECORD = "saved.json"
_NAME = r"\w[\w.+ -]{0,99}"


@dataclass(frozen=True)
class Build:
    """A study's results under `root`, and the folder that holds its inputs as they then were."""

    root: Path
    manifest: Manifest
    originals: Path

    def original(self, file: str) -> Path:
        kept = self.originals / kept_name(file)
        return kept if kept.exists() else self.originals / file


def new_folder(root: Path, name: str) -> Path:
    if not re.fullmatch(_NAME, name):
        remedy = "Start with a letter or digit, and use up to 100 of those, spaces and . _ + -"
        raise refuse(f"'{name}' is not a usable name", remedy)
    folder = root / "saved" / name
    if folder.exists() or folder.is_symlink():
        cause = "that name is taken, and a save is never overwritten"
        raise refuse(cause, "Choose another.", file=f"saved/{name}")
    return folder


def write(folder: Path, files: Mapping[str, Path], about: Mapping[str, object]) -> None:
    """Copy files into a new save, which appears whole or not at all."""
    partial = folder.with_name(PARTIAL + folder.name)
    try:
        shutil.rmtree(partial, ignore_errors=True)
        for name, source in files.items():
            (partial / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, partial / name)
        record = json.dumps({"format": FORMAT, **about}, indent=1)
        (partial / SAVE_RECORD).write_text(record + "\n", "utf-8")
        partial.rename(folder)
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def read(root: Path, name: str) -> dict[str, Build]:
    """Return each study of a save, once its files are shown to be as they were saved."""
    records = (root / "saved").glob(f"*/{SAVE_RECORD}")
    names = sorted(path.parent.name for path in records if not path.parent.name.startswith("."))
    if name not in names:
        remedy = suggest(name, names) or "Make one with `cohortflow save NAME`."
        raise refuse(f"there is no save '{name}'", remedy)
    folder = root / "saved" / name
    try:
        builds = {s: Build(folder, Manifest.read(folder, s), folder) for s in _studies(folder)}
        problems = [problem for build in builds.values() for problem in _damage(build)]
    except InputError as error:
        problems = list(error.problems)
    if problems:
        raise InputError(*(_in_save(name, problem) for problem in problems))
    return builds


def _studies(folder: Path) -> list[str]:
    try:
        record = json.loads((folder / SAVE_RECORD).read_bytes())
        if record["format"] > FORMAT:
            cause = f"a newer cohortflow saved this, in format {record['format']}"
            raise refuse(cause, "Upgrade cohortflow.", file=SAVE_RECORD)
        studies = dict(record["studies"])
    except (ValueError, KeyError, TypeError):
        raise refuse("damaged", file=SAVE_RECORD) from None
    manifests = {f"results/{study}/manifest.json": mark for study, mark in studies.items()}
    if problems := list(altered(folder, manifests, "changed since it was saved")):
        raise InputError(*problems)
    return list(studies)


def _damage(build: Build) -> list[Problem]:
    inputs = {kept_name(file): checksum for file, checksum in build.manifest.inputs.items()}
    return list(altered(build.root, inputs | build.manifest.outputs, "changed since it was saved"))


def _in_save(name: str, problem: Problem) -> Problem:
    newer = problem.remedy.startswith("Upgrade")
    remedy = problem.remedy if newer else "Restore the save from a backup."
    return Problem(problem.cause, remedy, f"saved/{name}/{problem.file}")
