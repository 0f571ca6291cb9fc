"""A report with every number and word filled in: what all formats are written from."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import TypeAdapter

from cohortflow.settings.report import Box

CONTENT_FILE = "content.json"


class Shown(NamedTuple):
    """A cell as a reader sees it. `number` is unrounded, in the unit shown."""

    text: str
    number: float | None = None
    decimals: int = 0
    origin: str = "missing"

    @property
    def reprinted(self) -> bool:
        return self.origin in ("history", "input")


@dataclass
class Line:
    """A row or a column: its headings from the outermost to its own, and its innermost key."""

    path: list[str]
    style: str = "normal"
    key: str = ""
    label: str = ""


@dataclass
class Grid:
    """One part of a table, or one panel of a chart."""

    heading: str
    stub: str
    rows: list[Line]
    columns: list[Line]
    cells: list[list[Shown]]


@dataclass
class Asked:
    """What an exhibit asked of the run, and the origins of the answers."""

    measures: list[str] = field(default_factory=list)
    scenarios: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    origins: list[str] = field(default_factory=list)
    # The files that its history came from.
    history: list[str] = field(default_factory=list)


@dataclass
class Plot:
    """How a chart's grids are drawn."""

    kind: str
    x_label: str
    y_label: str
    y_range: tuple[float, float] | None
    log: bool
    stacked: bool
    horizontal: bool
    same_scale: bool
    history_ends: float | None


@dataclass
class Flow:
    """A diagram's boxes and arrows."""

    boxes: dict[str, Box]
    arrows: list[list[str]]


@dataclass
class Exhibit:
    """A numbered table or figure. It has grids, words (a text table) or a flow."""

    series: Literal["table", "figure"]
    number: str
    title: str
    subtitle: str
    notes: list[str]
    grids: list[Grid] = field(default_factory=list)
    words: list[list[str]] = field(default_factory=list)
    plot: Plot | None = None
    flow: Flow | None = None
    # What italics and dashes mean here; it is repeated on each page.
    legend: str = ""
    italics: bool = False
    alt: str = ""
    asked: Asked = field(default_factory=Asked)

    @property
    def name(self) -> str:
        """The stem of its files' names, and its anchor."""
        return f"{self.series}_{self.number}"

    @property
    def label(self) -> str:
        return f"{self.series.capitalize()} {self.number}"

    @property
    def drawn(self) -> bool:
        return self.plot is not None or self.flow is not None


class Phrase(NamedTuple):
    """A stretch of a paragraph, with the name of the exhibit it links to, if any."""

    text: str
    target: str = ""


@dataclass
class Pyramid:
    """Persons by scenario, year, sex (male, female) and age, for the web page."""

    ages: list[str]
    scenarios: list[str]
    years: list[str]
    persons: list[list[list[list[int]]]]
    totals: list[list[int]]


@dataclass
class Content:
    title: str
    subtitle: str
    publisher: str
    paper: str
    summary: list[list[Phrase]]
    tables: list[Exhibit]
    figures: list[Exhibit]
    pyramid: Pyramid | None

    @property
    def exhibits(self) -> list[Exhibit]:
        return [*self.tables, *self.figures]

    def save(self, folder: Path) -> None:
        (folder / CONTENT_FILE).write_bytes(TypeAdapter(Content).dump_json(self))


def load(folder: Path) -> Content:
    """Return the content that `tabulate` left in a folder."""
    return TypeAdapter(Content).validate_json((folder / CONTENT_FILE).read_bytes())
