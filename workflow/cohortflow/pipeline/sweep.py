"""Removes what earlier runs left: results of other inputs, of dropped jobs, and half-written files.

Only files that cohortflow is on record as having written are removed.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path, PurePosixPath

from cohortflow import checksums, receipts
from cohortflow.audit.manifest import INDEX, outdated_changes
from cohortflow.pipeline.execution import remove
from cohortflow.pipeline.job import Job


def sweep(root: Path, study: str, jobs: Sequence[Job], listed_before: Iterable[str]) -> None:
    """`listed_before` is what the last manifest listed, as the receipts may have been deleted."""
    planned = {job.id: job.fingerprint for job in jobs}
    kept: set[str] = set()
    unwanted = list(listed_before)
    outdated = []
    for path in sorted(receipts.folder(root, study).glob("*.json")):
        receipt = receipts.read(root, study, path.stem)
        if receipt and receipt["fingerprint"] == planned.get(path.stem):
            kept.update(receipt["outputs"], receipt["written"])
            continue
        unwanted += receipt["outputs"] if receipt else []
        outdated.append(path)
        if path.stem not in planned:
            outdated.append(path.parent.with_name("logs") / f"{path.stem}.log")
    for output in unwanted:
        if output not in kept and _is_built(study, output):
            remove(root / output)
            _remove_if_empty((root / output).parent)
    for path in outdated:
        path.unlink(missing_ok=True)
    for file in outdated_changes(root, study):
        remove(root / file)
    remove_scraps(root, study)


def sweep_index(root: Path, planned: Sequence[Job]) -> None:
    """Remove the page that links the reports, if it links one that is gone."""
    receipt = receipts.read(root, "", "index")
    if receipt and receipt["fingerprint"] not in [job.fingerprint for job in planned]:
        remove(root / INDEX)
        receipts.discard(root, "", "index")
    remove((root / INDEX).with_name(receipts.PARTIAL + PurePosixPath(INDEX).name))


def remove_scraps(root: Path, study: str) -> None:
    """Remove half-written outputs, and Snakemake's markers among the results."""
    for stage in ("intermediate", "results"):
        for path in list((root / stage / study).rglob(f"{receipts.PARTIAL}*")):
            remove(path)
    for path in (root / "results" / study).glob(f"*/{checksums.SNAKEMAKE_MARKER}"):
        path.unlink()


def _is_built(study: str, output: str) -> bool:
    """A damaged record must not make us delete anything else."""
    path = PurePosixPath(output)
    folders = {PurePosixPath(stage, study) for stage in ("results", "intermediate")}
    return ".." not in path.parts and not folders.isdisjoint(path.parents)


def _remove_if_empty(folder: Path) -> None:
    if folder.is_dir() and not folder.is_symlink() and not any(folder.iterdir()):
        folder.rmdir()
