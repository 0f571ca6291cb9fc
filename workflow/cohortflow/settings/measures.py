"""Measures that a study defines from other measures."""

from typing import Self

from pydantic import model_validator

from cohortflow.settings.model import Model
from cohortflow.settings.types import Number


class DerivedMeasure(Model):
    """(of + plus - minus) / over * times.

    Each term is the cell asked for with some keys replaced. It takes the measure of `of` unless
    it names another. `all` drops a key; a year may be `+5`, `-1`, or a span's `start` or `end`.
    """

    label: str
    unit: str = ""
    of: dict[str, str]
    plus: dict[str, str] | None = None
    minus: dict[str, str] | None = None
    over: dict[str, str] | None = None
    times: Number = 1.0

    @model_validator(mode="after")
    def _names_a_measure(self) -> Self:
        if "measure" not in self.of:
            raise ValueError("`of` must name a measure, as in {measure: population}")
        return self
