"""Receipts: what each finished job was made from, and what it wrote.

A job is up to date when its receipt has the planned fingerprint and its outputs are as recorded.
That rests on contents alone, so it survives `touch`, a copy and a move.
"""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cohortflow import checksums

Receipt = dict[str, Any]
# Starts the name of a file or folder while it is being written.
PARTIAL = ".partial."
_ESSENTIALS = {"fingerprint", "outputs", "written", "does", "seconds", "peak_mb"}


def folder(root: Path, study: str) -> Path:
    return root / "intermediate" / study / "receipts"


def read(root: Path, study: str, job_id: str) -> Receipt | None:
    try:
        receipt = json.loads((folder(root, study) / f"{job_id}.json").read_bytes())
    except (OSError, ValueError):
        return None
    return receipt if isinstance(receipt, dict) and receipt.keys() >= _ESSENTIALS else None


def write(root: Path, receipt: Receipt) -> None:
    path = folder(root, receipt["study"]) / f"{receipt['id']}.json"
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{PARTIAL}{path.stem}")
    partial.write_text(json.dumps(receipt, indent=1), "utf-8")
    partial.replace(path)


def discard(root: Path, study: str, job_id: str) -> None:
    (folder(root, study) / f"{job_id}.json").unlink(missing_ok=True)


def _files(root: Path, outputs: Iterable[str]) -> dict[str, Path]:
    paths = (path for output in outputs for path in checksums.files_under(root / output))
    return {path.relative_to(root).as_posix(): path for path in paths}


def _stamp(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns]


def describe_outputs(root: Path, outputs: Iterable[str]) -> dict[str, dict[str, Any]]:
    """Return each written file's checksum, and a stamp that spares hashing it again."""
    return {
        name: {"sha256": checksums.of_file(path), "stamp": _stamp(path)}
        for name, path in _files(root, outputs).items()
    }


def is_current(root: Path, receipt: Receipt | None, fingerprint: str) -> bool:
    if receipt is None or receipt.get("fingerprint") != fingerprint:
        return False
    files, written = _files(root, receipt["outputs"]), receipt["written"]
    return (
        all((root / output).exists() for output in receipt["outputs"])
        and files.keys() == written.keys()
        and all(
            _stamp(path) == written[name]["stamp"]
            or checksums.of_file(path) == written[name]["sha256"]
            for name, path in files.items()
        )
    )
