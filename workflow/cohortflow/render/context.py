"""What a report says about its run, beyond the numbers. The audit stage supplies it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter


@dataclass(frozen=True)
class Section:
    """Paragraphs and a table of words, whose first line is its header. Each may be empty."""

    title: str = ""
    paragraphs: Sequence[str] = ()
    table: Sequence[Sequence[str]] = ()


@dataclass(frozen=True)
class Context:
    """`provenance` maps an exhibit's name, such as 'table_20', to headings and their items."""

    assumptions: Sequence[Section] = ()
    agreement: Sequence[Section] = ()
    provenance: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)

    def save(self, path: Path) -> None:
        path.write_bytes(TypeAdapter(Context).dump_json(self, indent=1))

    @staticmethod
    def load(path: Path) -> "Context":
        return TypeAdapter(Context).validate_json(path.read_bytes())
