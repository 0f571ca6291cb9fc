"""A report's list: config/reports/<study>.yaml. docs/reports.md explains it by example."""

import re
from collections import Counter
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from cohortflow.errors import suggest
from cohortflow.settings.model import Model
from cohortflow.settings.report_axis import Axis, Decimals, Labels, Unit


def _check_number(number: str) -> str:
    # The number becomes part of a file's name and of a sheet's.
    if len(number) > 20 or not re.fullmatch(r"[A-Za-z0-9]+([.-][A-Za-z0-9]+)*", number):
        raise ValueError(
            f"'{number}' cannot number a table or figure. "
            "Use up to 20 letters and digits, joined by - or . as in 20, V or A-1."
        )
    return number


Number = Annotated[str, AfterValidator(_check_number)]
Texts = Annotated[
    list[str], BeforeValidator(lambda text: [text] if isinstance(text, str) else text)
]


class Exhibit(Model):
    """What tables and figures have in common."""

    number: Number
    title: str = Field(min_length=1)
    subtitle: str | None = None
    notes: Texts = []
    source: str = ""
    measure: str | None = None
    where: dict[str, str] = {}
    unit: Unit | None = None
    decimals: Decimals | None = None
    labels: Labels = {}


class Table(Exhibit):
    """A grid of cells, or with `text` a table of words whose first line is its header."""

    rows: Axis = []
    columns: Axis = []
    parts: Axis = []
    stub: str | None = None
    drop_empty: bool = False
    text: list[list[str]] = []

    @model_validator(mode="after")
    def _check_shape(self) -> Self:
        if self.text:
            if self.rows or self.columns or self.parts:
                raise ValueError("a table has either text or rows and columns, not both")
            if len(self.text) < 2 or {len(line) for line in self.text} != {len(self.text[0]) or 1}:
                raise ValueError("text needs a header and further lines, all of the same length")
        elif not self.rows and not (self.parts and all(part.rows for part in self.parts)):
            raise ValueError("a table needs rows, such as `rows: year`")
        return self


class TableFigure(Table):
    """A table that the report numbers among its figures."""

    kind: Literal["table"]


class Chart(Exhibit):
    """A grid of cells, drawn: `x` takes the place of rows, `series` of columns."""

    kind: Literal["lines", "bars", "area", "pyramid", "fan"]
    x: Axis = Field(min_length=1)
    series: Axis = []
    panels: Axis = []
    x_label: str | None = None
    y_label: str | None = None
    y_range: tuple[float, float] | None = None
    history_ends: float | None = None
    log: bool = False
    stacked: bool = False
    horizontal: bool = False
    same_scale: bool = True
    alt: str = ""

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if (self.stacked or self.horizontal) and self.kind != "bars":
            raise ValueError("stacked and horizontal apply only to bars")
        if self.log and self.kind not in ("lines", "fan"):
            raise ValueError("log applies only to lines and fans")
        if self.history_ends is not None and self.kind not in ("lines", "area", "fan"):
            raise ValueError("history_ends applies only to lines, areas and fans")
        if self.series and self.kind == "fan":
            raise ValueError("a fan's series are its quantiles; use panels for other keys")
        if self.y_range and self.y_range[0] >= self.y_range[1]:
            raise ValueError("y_range must be [lowest, highest]")
        if self.y_range and self.log and self.y_range[0] <= 0:
            raise ValueError("y_range must lie above zero on a log scale")
        return self


class Box(Model):
    """A box of a diagram, placed at [column, row] of a grid that starts at [1, 1]."""

    text: str
    at: tuple[Annotated[int, Field(ge=1, le=8)], Annotated[int, Field(ge=1, le=14)]]
    style: Literal["step", "input", "result"] = "step"


class Diagram(Model):
    """Boxes, and arrows written [from, to] or [from, to, label]."""

    kind: Literal["diagram"]
    number: Number
    title: str = Field(min_length=1)
    subtitle: str | None = None
    notes: Texts = []
    source: str = ""
    alt: str = ""
    boxes: dict[str, Box] = Field(min_length=1)
    arrows: list[Annotated[list[str], Field(min_length=2, max_length=3)]] = []

    @model_validator(mode="after")
    def _check_boxes(self) -> Self:
        for name in (end for arrow in self.arrows for end in arrow[:2]):
            if name not in self.boxes:
                raise ValueError(f"no box is named '{name}'. {suggest(name, self.boxes)}")
        if any(arrow[0] == arrow[1] for arrow in self.arrows):
            raise ValueError("an arrow must join two different boxes")
        if len({box.at for box in self.boxes.values()}) < len(self.boxes):
            raise ValueError("two boxes are at the same place")
        return self


Figure = Annotated[Chart | Diagram | TableFigure, Field(discriminator="kind")]


class Report(Model):
    """The title, summary, tables and figures of one study."""

    title: str = Field(min_length=1)
    subtitle: str = ""
    publisher: str = ""
    paper: Literal["a4", "letter"] = "a4"
    summary: Texts = []
    labels: Labels = {}
    tables: list[Table] = []
    figures: list[Figure] = []
    # A place for YAML anchors; nothing reads it.
    definitions: Any = Field(default=None, exclude=True)

    @model_validator(mode="after")
    def _check_numbers(self) -> Self:
        for kind, exhibits in (("tables", self.tables), ("figures", self.figures)):
            # Some file systems, and all spreadsheets, ignore case in names.
            counts = Counter(exhibit.number.lower() for exhibit in exhibits)
            if twice := [number for number, count in counts.items() if count > 1]:
                raise ValueError(f"two {kind} have the number {twice[0]}")
        return self
