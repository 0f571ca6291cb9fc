"""Checks a project against its manifests, and by recomputing its results elsewhere."""

import shlex
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from cohortflow import checksums, receipts
from cohortflow.audit.manifest import INDEX, Manifest, altered, built_studies, manifest_file
from cohortflow.audit.settings_changes import changed_settings
from cohortflow.errors import InputError, Problem
from cohortflow.pipeline import lock
from cohortflow.pipeline.code import PACKAGE, installed_versions, python_version
from cohortflow.pipeline.job import Job, ancestry
from cohortflow.pipeline.plan import StudyPlan
from cohortflow.pipeline.rehearsal import rehearse
from cohortflow.settings.project import load_project

_SINCE = "changed since the results were built"


def verify_project(
    root: Path, studies: Sequence[str], rebuild: bool, tell: Callable[[str], None]
) -> None:
    """Raise every problem found. Writes nothing in the project."""
    load_project(root)
    lock.refuse_if_held(root)
    problems = [] if studies else list(_outside_studies(root))
    for study in built_studies(root, studies):
        try:
            manifest = Manifest.read(root, study)
        except InputError as error:
            problems += error.problems
            continue
        job, outdated = replan(root, manifest)
        found = [*manifest.altered_results(root), *manifest.unexpected_results(root), *outdated]
        found += _changed_software(manifest)
        if job and not found:
            found += _changed_jobs(manifest, job)
        if not found:
            given = "".join(f" --set {shlex.quote(text)}" for text in manifest.overrides)
            tell(
                f"{study}: {len(manifest.outputs)} results and {len(manifest.inputs)} inputs, the "
                f"settings and the code match the manifest{f' (built with{given})' * bool(given)}."
            )
        if rebuild and job and not outdated:
            tell(f"{study}: rebuilding in a scratch folder.")
            differences = _rebuild(root, manifest, job, whole=not found)
            found += differences
            if not differences:
                tell(f"{study}: the rebuilt results are the same, byte for byte.")
        problems += found
    if problems:
        raise InputError(*problems)


def replan(root: Path, manifest: Manifest) -> tuple[Job | None, list[Problem]]:
    """Plan the same build from today's files. Return its last job, and what has changed."""
    problems = list(altered(root, manifest.inputs, _SINCE))
    try:
        plan = StudyPlan(root, manifest.study, manifest.overrides)
    except InputError as error:
        return None, [*problems, *error.problems]
    job = plan.manifest_of_data(lambda result: result.id in manifest.jobs)
    documents = job.settings["documents"]
    for file in manifest.documents | documents:
        if file not in manifest.inputs and manifest.documents.get(file) != documents.get(file):
            problems.append(Problem(_SINCE if (root / file).exists() else "missing", file=file))
    file = f"config/studies/{manifest.study}.yaml"
    for key, before, after in changed_settings(manifest.settings, job.settings["resolved"]):
        problems.append(Problem(f"{_SINCE}, from {before} to {after}", file=file, key=key))
    read = dict.fromkeys(file for earlier in ancestry([job]) for file in earlier.files)
    problems += [
        Problem("unexpected: an input that the results were built without", file=file)
        for file in read
        if file not in manifest.inputs
    ]
    return job, problems


def _outside_studies(root: Path) -> Iterator[Problem]:
    for path in sorted((root / "results").glob("*")):
        file = f"results/{path.name}"
        if path.is_file() and file not in (INDEX, "results/README.md"):
            yield Problem("unexpected: no manifest lists it", "Move it away.", file)
    if receipt := receipts.read(root, "", "index"):
        written = {file: record["sha256"] for file, record in receipt["written"].items()}
        yield from altered(root, written, "changed since it was built")


def _changed_software(manifest: Manifest) -> list[Problem]:
    code = {f"{PACKAGE.name}/{file}": checksum for file, checksum in manifest.code.items()}
    now = installed_versions() | {"python": python_version()}
    return [
        *altered(PACKAGE.parent, code, _SINCE),
        *(
            Problem(f"the results were built with {name} {version}, not {now.get(name, 'none')}")
            for name, version in manifest.packages.items()
            if version and now.get(name) != version
        ),
    ]


def _changed_jobs(manifest: Manifest, last: Job) -> list[Problem]:
    """Catch what the checks by file and key cannot name, such as an edited manifest."""
    planned = {job.id: job.fingerprint for job in ancestry(last.needs)}
    planned = {i: mark for i, mark in planned.items() if i in manifest.jobs}
    recorded = {id_: job.get("fingerprint") for id_, job in manifest.jobs.items()}
    changed = [id_ for id_ in recorded if planned.get(id_) != recorded[id_]]
    cause = f"the job {''.join(changed[:1])} is no longer planned as recorded"
    return [Problem(cause, file=manifest_file(manifest.study))] if changed else []


def _rebuild(root: Path, manifest: Manifest, job: Job, whole: bool) -> list[Problem]:
    """`whole` compares the manifest too, which is bound to differ if the software does."""
    with rehearse(root, [job]) as result:
        if result.problems:
            return [problem for _, problem in result.problems]
        rebuilt = Manifest.read(result.root, manifest.study).outputs
        if whole:
            own = manifest_file(manifest.study)
            rebuilt[own] = checksums.of_file(result.root / own)
    surplus = [file for file in manifest.outputs if file not in rebuilt]
    return [
        *altered(root, rebuilt, "differs from the rebuilt file"),
        *(Problem("unexpected: the rebuild does not make it", file=file) for file in surplus),
    ]
