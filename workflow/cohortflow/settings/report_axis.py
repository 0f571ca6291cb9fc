"""An axis of a table or figure: its rows, columns, parts, series or panels."""

from __future__ import annotations

from difflib import get_close_matches
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from cohortflow.errors import suggest
from cohortflow.settings.model import Model
from cohortflow.units import SCALES

PLAIN = "plain"


def _check_unit(unit: str) -> str:
    if unit != PLAIN and unit not in SCALES:
        raise ValueError(f"'{unit}' is not a unit. {suggest(unit, [PLAIN, *SCALES])}")
    return unit


def _as_entries(axis: Any) -> Any:
    """Spell out the short forms: one entry alone, or bare keys that nest."""
    if isinstance(axis, str):
        axis = [axis]
    if isinstance(axis, list) and axis and all(isinstance(key, str) for key in axis):
        return [dict.fromkeys(axis, "all")]
    return [axis] if isinstance(axis, dict) else axis


Unit = Annotated[str, AfterValidator(_check_unit)]
Decimals = Annotated[int, Field(ge=-9, le=9)]
# For each key, its labels' wording: one by one, or as a pattern such as "Series {}".
Labels = dict[str, str | dict[str, str]]


class Entry(Model):
    """A stretch of an axis. Whatever is not an option below is a key of the cells."""

    # Held as pairs, because their order is the order of nesting and must survive any round trip.
    keys: list[tuple[str, str | list[str]]] = []
    label: str | None = None
    labels: Labels = {}
    each: Axis = []
    unit: Unit | None = None
    decimals: Decimals | None = None
    style: Literal["normal", "total", "indented"] | None = None
    priority: bool = False
    blank: bool = False
    # Only a table's parts may have these.
    rows: Axis = []
    columns: Axis = []
    stub: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _gather_keys(cls, entry: Any) -> Any:
        if not isinstance(entry, dict) or "keys" in entry:
            return entry
        options = {name: value for name, value in entry.items() if name in cls.model_fields}
        keys = [(name, value) for name, value in entry.items() if name not in options]
        for name, value in keys:
            if near := get_close_matches(str(name), list(cls.model_fields), n=1, cutoff=0.82):
                raise ValueError(f"'{name}' is not an option. Did you mean '{near[0]}'?")
            values = value if isinstance(value, list) else [value]
            if not values or any(type(item) not in (str, int, float) for item in values):
                raise ValueError(
                    f"'{name}' needs a label, a range or a list of them. "
                    "Write total for all labels together, and quote words such as no and on."
                )
        return {**options, "keys": keys}


Axis = Annotated[list[Entry], BeforeValidator(_as_entries)]
