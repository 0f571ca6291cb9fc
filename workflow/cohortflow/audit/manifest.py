"""manifest.json: what a study's results were made from, and what they are."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from pathlib import Path, PurePosixPath
from typing import Any

from cohortflow import checksums
from cohortflow.errors import Problem, refuse, suggest

FORMAT = 1
# Written by `diff`. Each holds the checksum of the manifest that it speaks of.
CHANGES = ("changes.parquet", "changes.html")
# Links the studies, and so is in the manifest of none.
INDEX = "results/index.html"
REBUILD = "Run `cohortflow run` to rebuild."


@dataclass(frozen=True)
class Manifest:
    """Paths are from the project folder, and checksums are SHA-256."""

    format: int
    study: str
    overrides: list[str]
    # Every setting in force, defaults included.
    settings: dict[str, Any]
    inputs: dict[str, str]
    # Checksums of what further YAML and JSON files say, so that their comments do not count.
    documents: dict[str, str]
    code: dict[str, str]
    packages: dict[str, str]
    outputs: dict[str, str]
    sources: dict[str, dict[str, Any]]
    # What each rule does, and the code that it runs.
    rules: dict[str, dict[str, Any]]
    # The DAG, each job after those it needs.
    jobs: dict[str, dict[str, Any]]

    @classmethod
    def read(cls, root: Path, study: str) -> "Manifest":
        file = manifest_file(study)
        try:
            data = json.loads((root / file).read_bytes())
            if data["format"] > FORMAT:
                raise refuse("a newer cohortflow wrote this", "Upgrade cohortflow.", file=file)
            parts = {field.name: data[field.name] for field in fields(cls)}
            shapes = {"format": int, "study": str, "overrides": list}
            if data["study"] == study and all(
                isinstance(part, shapes.get(name, dict)) for name, part in parts.items()
            ):
                return cls(**parts)
        except FileNotFoundError:
            raise refuse("missing, so the last run did not finish", REBUILD, file=file) from None
        except (ValueError, KeyError, TypeError):
            pass
        raise refuse("damaged, or not this study's", REBUILD, file=file)

    def altered_results(self, root: Path) -> list[Problem]:
        """Return each result that is missing, or is not as it was built."""
        return list(altered(root, self.outputs, "changed since it was built"))

    def unexpected_results(self, root: Path) -> list[Problem]:
        folder = f"results/{self.study}"
        known = {*self.outputs, manifest_file(self.study), *(f"{folder}/{c}" for c in CHANGES)}
        present = (
            path.relative_to(root).as_posix() for path in checksums.files_under(root / folder)
        )
        return [
            *(
                Problem("unexpected: the manifest does not list it", "Move it away.", file)
                for file in present
                if file not in known
            ),
            *(
                Problem("unexpected: it speaks of other results", "Run `diff` again.", file)
                for file in outdated_changes(root, self.study)
            ),
        ]


def manifest_file(study: str) -> str:
    return f"results/{study}/manifest.json"


def as_built_folder(study: str) -> str:
    """Where a build keeps copies of its inputs and settings, which may be edited afterwards."""
    return f"intermediate/{study}/as_built"


def kept_name(file: str) -> str:
    """Return where a copy of an input goes, since one from outside the project has no place."""
    return f"raw/_outside{file}" if PurePosixPath(file).is_absolute() else file


def built_studies(root: Path, wanted: Sequence[str] = ()) -> list[str]:
    """Return the wanted studies, or else all that have results."""
    folders = sorted(path for path in (root / "results").glob("*") if path.is_dir())
    names = [folder.name for folder in folders if checksums.files_under(folder)]
    if not names:
        raise refuse("there are no results yet", "Run `cohortflow run`.", file=str(root))
    for name in wanted:
        if name not in names:
            raise refuse(f"there are no results of '{name}'", suggest(name, names))
    return list(wanted) or names


def altered(root: Path, recorded: dict[str, str], change: str) -> Iterator[Problem]:
    for file, checksum in recorded.items():
        if not (root / file).is_file():
            yield Problem("missing", file=file)
        elif checksums.of_file(root / file) != checksum:
            yield Problem(change, file=file)


def outdated_changes(root: Path, study: str) -> list[str]:
    """Return the files of a `diff` that was made before the last build."""
    manifest = root / manifest_file(study)
    mark = checksums.of_file(manifest).encode() if manifest.is_file() else None
    files = (f"results/{study}/{name}" for name in CHANGES)
    return [
        file
        for file in files
        if (root / file).is_file() and (mark is None or mark not in (root / file).read_bytes())
    ]
