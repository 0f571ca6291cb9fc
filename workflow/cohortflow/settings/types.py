"""Value types that several settings share."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field


def _no_yes_or_no(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number, not yes or no")
    return value


Number = Annotated[float, BeforeValidator(_no_yes_or_no)]
Year = Annotated[int, Field(ge=1500, le=2500)]
Scale = Annotated[Number, Field(ge=0, le=100)]
Splitting = Literal["monotone", "beers", "karup_king"]

# Names of studies and scenarios become names of files.
NAME_PATTERN = r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}"
