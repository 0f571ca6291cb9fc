"""Settings of marriage and divorce."""

from typing import Annotated, Literal

from pydantic import Field

from cohortflow.settings.files import InputFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Scale, Year

Level = Annotated[Number, Field(gt=0, le=1e6)]


class Indexed(Model):
    """A grid of rates whose level follows an index."""

    rates: InputFile
    """Rates by husband_age and wife_age, at the base year's level of the index."""
    index: dict[Year, Level] = {}
    """The index in the years where it is known, in its own unit. By default, 1 throughout."""
    index_unit: Literal["per_1000", "per_100000"] | None = None
    """The unit of `index`, `trend_from` and `ultimate_rate`, where the index is a rate."""
    trend_from: Level | None = None
    """The level from which the path sets out in the last known year, if not that year's own."""
    ultimate_rate: Level | None = None
    """The level that the index reaches by a geometric path."""
    ultimate_year: Year | None = None
    """When it arrives. By default, in the last year of the projection."""
    scale: Scale = 1.0


class Marriage(Indexed):
    method: Literal["geometric_mean"] = "geometric_mean"
    by_status: InputFile | None = None
    """Marriage rates by sex, age and previous marital_status. Only their ratios are used."""


class Divorce(Indexed):
    pass
