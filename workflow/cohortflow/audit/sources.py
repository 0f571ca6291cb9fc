"""Where each raw file came from, as the sources.yaml beside it says."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from cohortflow.settings.document import Document


@dataclass(frozen=True)
class Provenance:
    """Every part is empty where nothing is recorded."""

    title: str = ""
    source: str = ""
    unit: str = ""
    basis: str = ""
    note: str = ""
    corrections: tuple[str, ...] = ()
    transcription: str = ""


def sources_file(file: str) -> str:
    return str(PurePosixPath(file).with_name("sources.yaml"))


def sources_of(root: Path, files: Iterable[str]) -> dict[str, Provenance]:
    """Return the provenance of each file, reading each sources.yaml once."""
    documents: dict[str, Document | None] = {}
    found = {}
    for file in files:
        if (path := sources_file(file)) not in documents:
            documents[path] = Document.load(root, path) if (root / path).is_file() else None
        document = documents[path]
        found[file] = _entry(document, PurePosixPath(file).name) if document else Provenance()
    return found


def _entry(document: Document, name: str) -> Provenance:
    files = document.data.get("files")
    entry = files.get(name) if isinstance(files, dict) else None
    if not isinstance(entry, dict):
        return Provenance(source=str(entry or ""))
    corrections = entry.get("corrections") or []
    title, source, unit, basis, note = (
        str(entry.get(key) or "") for key in ("title", "source", "unit", "basis", "note")
    )
    return Provenance(
        title,
        source,
        unit,
        basis,
        note,
        tuple(map(str, corrections if isinstance(corrections, list) else [corrections])),
        str(document.data.get("transcription") or ""),
    )
