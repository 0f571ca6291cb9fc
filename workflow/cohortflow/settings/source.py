"""A reference to an input file, with what the file cannot say about itself."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, field_validator, model_validator

from cohortflow.errors import suggest
from cohortflow.settings.model import Model
from cohortflow.units import SCALES

Sex = Literal["male", "female"]
# The unit of numbers that need no scaling: persons, or events per person.
PLAIN = "plain"


def as_list(value: Any) -> Any:
    """Let one value stand for a list of one."""
    return value if isinstance(value, list | tuple) else [value]


class Source(Model):
    """Written as a path from the project folder, or as `{file: path, ...}` with reading options."""

    file: str
    # Rows to keep, by key: {year: 2020, area: [Bergen County, Essex County]}.
    select: dict[str, Annotated[list[str], BeforeValidator(as_list)]] = {}
    # The column of values, where the file has several.
    column: str | None = None
    # The sex of a file that holds one and does not name it.
    sex: Sex | None = None
    sex_codes: dict[str, Sex | Literal["both"]] = {}
    measure: Literal["mx", "qx"] | None = None
    unit: str | None = None
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    sheet: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _accept_bare_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    @field_validator("unit")
    @classmethod
    def _known_unit(cls, unit: str | None) -> str | None:
        if unit not in (None, PLAIN, *SCALES):
            raise ValueError(f"'{unit}' is not a unit. {suggest(str(unit), [PLAIN, *SCALES])}")
        return unit

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, encoding: str | None) -> str | None:
        try:
            "a".encode(encoding or "utf-8")
        except LookupError:
            raise ValueError(f"'{encoding}' is not an encoding such as utf-8 or cp1252") from None
        return encoding
