"""Cells: the questions that tables, figures and validation ask of a run."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, Protocol

# A "measure" and its keys, such as scenario, year, sex and age. A key left out means "all".
Cell = Mapping[str, str]
Origin = Literal["computed", "history", "input", "missing"]


class Value(NamedTuple):
    """A cell's number in plain units (NaN where missing), and where it came from."""

    number: float
    origin: Origin


class Lookup(Protocol):
    """Answers cells. An unknown measure, key or label raises InputError."""

    def value(self, cell: Cell) -> Value: ...

    def levels(self, measure: str, key: str) -> list[str]:
        """Return every label that a key takes for a measure, history included, in order."""

    def describe(self, measure: str) -> tuple[str, str]:
        """Return a measure's label and its plain unit."""
