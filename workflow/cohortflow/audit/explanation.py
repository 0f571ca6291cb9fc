"""How a file was made, read from the DAG that its study's manifest records."""

import os
import re
import shlex
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

from cohortflow.audit.manifest import (
    CHANGES,
    INDEX,
    Manifest,
    altered,
    built_studies,
    manifest_file,
)
from cohortflow.audit.settings_changes import flattened
from cohortflow.blame import remarks_of
from cohortflow.errors import refuse, suggest

Jobs = Mapping[str, Mapping[str, Any]]
# Settings that only pass on what is shown elsewhere, or that are too long to read here.
_UNSHOWN = {"frame", "inputs", "report", "tolerances", "graph", "kind", "scenarios"}
_EXHIBIT = re.compile(r"(table|figure)_(.+?)(_p\d+)?\.\w+")


def explanation(root: Path, path: Path) -> Iterator[str]:
    file = _from_project(root, path)
    studies = built_studies(root)
    parts = PurePosixPath(file).parts
    if file == INDEX and (root / file).is_file():
        yield f"{file} is made by the rule index. It links the reports, and holds no figures."
    elif parts[:1] in (("results",), ("intermediate",)) and parts[1:]:
        (study,) = built_studies(root, [parts[1]])
        yield from _result(root, Manifest.read(root, study), file)
    else:
        yield from _input(root, [Manifest.read(root, study) for study in studies], file)


def _from_project(root: Path, path: Path) -> str:
    """A path may start from the project folder or from the current one."""
    for start in (root, Path.cwd()):
        full = Path(os.path.normpath(start / path))
        for candidate in (full, full.resolve()):
            if candidate.exists() and candidate.is_relative_to(root):
                return candidate.relative_to(root).as_posix()
    return path.as_posix()


def _result(root: Path, manifest: Manifest, file: str) -> Iterator[str]:
    study = manifest.study
    makers = [
        id_
        for id_, job in manifest.jobs.items()
        if any(PurePosixPath(file).is_relative_to(output) for output in job["outputs"])
    ]
    is_there = (root / file).exists()
    yield file
    if is_there and file in (f"results/{study}/{name}" for name in CHANGES):
        yield "  Written by `cohortflow diff`, which compared a save with the build below."
        makers = [f"collect.{name}" for name in ("population", "events")]
    elif file in (manifest_file(study), f"results/{study}"):
        yield "  The rule manifest records all of the build below."
        makers = list(manifest.jobs)
    elif file in manifest.outputs:
        yield f"  sha256 {manifest.outputs[file]}"
        yield f"  {_state(root, file, manifest.outputs) or 'As built'}."
    elif not (makers and is_there) or (file.startswith("results/") and (root / file).is_file()):
        raise refuse("the last build did not make this", suggest(file, manifest.outputs), file=file)
    given = "".join(f" --set {shlex.quote(text)}" for text in manifest.overrides)
    yield f"  Study {study}, set in config/studies/{study}.yaml{f', run with{given}' * bool(given)}"

    jobs = _chain(manifest.jobs, makers)
    yield from _exhibit(jobs, study, PurePosixPath(file).name)
    if frame := next(filter(None, (job["settings"].get("frame") for job in jobs.values())), None):
        yield "\nYears and ages"
        yield from _lines(flattened(frame), 2)
    yield "\nRules, from the raw files to this one"
    for number, rule in enumerate(_rules_in_order(jobs), 1):
        yield from _rule(number, rule, jobs, manifest)
    files = sorted({raw for job in jobs.values() for raw in job["files"]})
    yield "\nRaw files" if files else "\nIt reads no raw file."
    for raw in files:
        yield from _raw_file(root, manifest, raw)
    versions = (f"{name} {version}" for name, version in manifest.packages.items() if version)
    yield f"\nSoftware\n  {', '.join(versions)}"
    yield f"  {manifest_file(study)} has the checksum of each file of code."


def _input(root: Path, manifests: Sequence[Manifest], file: str) -> Iterator[str]:
    readers = [manifest for manifest in manifests if file in manifest.inputs]
    if not readers:
        known = [name for manifest in manifests for name in (*manifest.outputs, *manifest.inputs)]
        raise refuse("neither a result nor an input of one", suggest(file, known), file=file)
    for manifest in readers:
        yield f"An input of study {manifest.study}"
        yield from _raw_file(root, manifest, file)
        reached: set[str] = set()
        yield "Results that rest on it"
        for id_, job in manifest.jobs.items():
            if file in job["files"] or reached.intersection(job["needs"]):
                reached.add(id_)
                yield from (f"  {name}" for name in job["outputs"] if name.startswith("results/"))


def _chain(jobs: Jobs, last: Sequence[str]) -> Jobs:
    wanted = set(last)
    for id_ in reversed(list(jobs)):
        wanted.update(jobs[id_]["needs"] if id_ in wanted else ())
    return {id_: job for id_, job in jobs.items() if id_ in wanted}


def _rules_in_order(jobs: Jobs) -> list[str]:
    """Each rule comes where its last job does, and so after every rule that it needs."""
    return list(dict.fromkeys(job["rule"] for job in reversed(list(jobs.values()))))[::-1]


def _rule(number: int, rule: str, jobs: Jobs, manifest: Manifest) -> Iterator[str]:
    own = sorted((job for job in jobs.values() if job["rule"] == rule), key=lambda job: job["name"])
    names = [job["name"] for job in own if job["name"]]
    which = f"{len(own)} jobs" if len(own) > 1 and own[0]["files"] else ", ".join(names)
    yield f"  {number}. {rule}{f' ({which})' * bool(which)}: {manifest.rules[rule]['does']}"
    if after := dict.fromkeys(jobs[need]["rule"] for job in own for need in job["needs"]):
        yield f"     reads: {', '.join(after)}"
    used = len(manifest.rules[rule]["code"]) - 1
    yield f"     code: cohortflow/jobs/{rule}.py and the {used} files that it uses"

    settings = [flattened(_shown(job["settings"])) for job in own]
    if rule == "ingest":
        # A file with no reading options is listed among the raw files.
        settings = [found if len(found) > 1 else {} for found in settings]
    common = {k: v for k, v in settings[0].items() if all(s.get(k) == v for s in settings)}
    yield from _lines(common, 5)
    for job, found in zip(own, settings, strict=True):
        if particular := {key: value for key, value in found.items() if key not in common}:
            yield f"     {job['name']}:"
            yield from _lines(particular, 7)
    for kind in ("notes", "warnings"):
        # A job that reads raw files is named after them, not after a scenario.
        said = [("" if job["files"] else job["name"], text) for job in own for text in job[kind]]
        yield from (f"     {kind[:-1]}: {text}" for text in remarks_of(said, names))


def _shown(settings: Mapping[str, Any]) -> dict[str, Any]:
    shown = {key: value for key, value in settings.items() if key not in _UNSHOWN}
    return shown.pop("assumptions", {}) | shown


def _exhibit(jobs: Jobs, study: str, name: str) -> Iterator[str]:
    """Quote a numbered table's or figure's own entry in the report's list."""
    if match := _EXHIBIT.fullmatch(name):
        reports = (job["settings"].get("report", {}) for job in jobs.values())
        for entry in (entry for report in reports for entry in report.get(f"{match[1]}s", [])):
            if str(entry.get("number")) == match[2]:
                yield f"\nAs config/reports/{study}.yaml asks for it"
                yield from _lines(flattened(entry), 2)


def _raw_file(root: Path, manifest: Manifest, file: str) -> Iterator[str]:
    yield f"  {file}"
    yield f"    sha256: {manifest.inputs[file]}"
    if state := _state(root, file, manifest.inputs):
        yield f"    {state}."
    source = manifest.sources.get(file) or {"source": "not recorded in a sources.yaml beside it"}
    for key, value in source.items():
        for text in value if isinstance(value, list) else [value]:
            yield f"    {key.removesuffix('s')}: {text}"


def _state(root: Path, file: str, recorded: Mapping[str, str]) -> str:
    problems = altered(root, {file: recorded[file]}, "changed")
    return next((f"WARNING: {problem.cause} since the build" for problem in problems), "")


def _lines(settings: Mapping[str, str], indent: int) -> Iterator[str]:
    return (f"{' ' * indent}{key} = {value}" for key, value in settings.items())
