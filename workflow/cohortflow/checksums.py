"""SHA-256 of files, folders and plain data."""

import hashlib
import json
from pathlib import Path

SNAKEMAKE_MARKER = ".snakemake_timestamp"


def of_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def of_data(data: object) -> str:
    """Return the checksum of JSON data. The order of keys counts, as it can in a table."""
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()


def files_under(path: Path) -> list[Path]:
    """Return a file itself, or a folder's files without Snakemake's marker."""
    if not path.is_dir():
        return [path] if path.exists() else []
    return sorted(p for p in path.rglob("*") if p.is_file() and p.name != SNAKEMAKE_MARKER)
