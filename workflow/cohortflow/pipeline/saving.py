"""Saves a project's results with the inputs and settings that they were built from."""

from collections.abc import Callable
from pathlib import Path

from cohortflow import checksums
from cohortflow.audit import saves
from cohortflow.audit.manifest import (
    CHANGES,
    REBUILD,
    Manifest,
    altered,
    as_built_folder,
    built_studies,
    kept_name,
    manifest_file,
    outdated_changes,
)
from cohortflow.errors import InputError, Problem, refuse
from cohortflow.pipeline import lock
from cohortflow.pipeline.audit_jobs import settings_files
from cohortflow.pipeline.sharing import share_with_group
from cohortflow.pipeline.verification import replan


def last_build(root: Path, study: str, warn: Callable[[str], None]) -> saves.Build:
    """Return a study as last built, or raise whatever keeps that from being known."""
    manifest = Manifest.read(root, study)
    problems = manifest.altered_results(root)
    edits = replan(root, manifest)[1]
    copies = root / as_built_folder(study)
    inputs = {kept_name(file): checksum for file, checksum in manifest.inputs.items()}
    has_copies = copies.is_dir() and not any(altered(copies, inputs, "changed"))
    problems += [] if has_copies else edits
    if problems:
        raise InputError(*(Problem(p.cause, REBUILD, p.file, p.line, p.key) for p in problems))
    if edits:
        files = ", ".join(dict.fromkeys(problem.file for problem in edits))
        warn(f"warning: {study}: edits since the last run are left out: {files}.")
    return saves.Build(root, manifest, copies if has_copies else root)


def save_project(root: Path, name: str, warn: Callable[[str], None]) -> list[str]:
    """Return the studies that were saved."""
    with lock.hold(root):
        folder = saves.new_folder(root, name)
        builds = {study: last_build(root, study, warn) for study in built_studies(root)}
        files: dict[str, Path] = {}
        inputs: dict[str, str] = {}
        for study, build in builds.items():
            manifest = build.manifest
            for file, checksum in manifest.inputs.items():
                if inputs.setdefault(file, checksum) != checksum:
                    raise refuse("studies were built from different versions", REBUILD, file=file)
            originals = (*manifest.inputs, *manifest.documents, *settings_files(study))
            files |= {kept_name(file): build.original(file) for file in originals}
            changes = {f"results/{study}/{file}" for file in CHANGES}
            changes -= set(outdated_changes(root, study))
            results = (*manifest.outputs, manifest_file(study), *sorted(changes))
            files |= {file: root / file for file in results if (root / file).is_file()}
        who = lock.who_runs()
        about = {
            "saved": who["since"],
            "by": who["user"],
            "studies": {s: checksums.of_file(root / manifest_file(s)) for s in builds},
        }
        share_with_group(root, "saved")
        saves.write(folder, files, about)
    return list(builds)
