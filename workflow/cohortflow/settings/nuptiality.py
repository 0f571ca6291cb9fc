"""Settings of marriage and divorce."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from cohortflow.settings.files import CouplesFile, InputFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Scale, Year

Level = Annotated[Number, Field(gt=0, le=1e6)]


class Indexed(Model):
    """An age pattern, given by one table, whose level follows an index."""

    tables: ClassVar[tuple[str, ...]] = ("rates", "observed")

    rates: InputFile | None = None
    """Central rates by husband_age and wife_age, at the base year's level of the index."""
    observed: CouplesFile | None = None
    """In place of `rates`: the base year's numbers, from which the rates are derived."""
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

    @property
    def table(self) -> InputFile:
        """The one table that is given."""
        return next(file for key in self.tables if (file := getattr(self, key)))

    @model_validator(mode="after")
    def _has_one_table(self) -> Self:
        given = [key for key in self.tables if getattr(self, key)]
        if not given:
            raise ValueError(
                f"the study has no such rates. Give a file as one of {', '.join(self.tables)}"
            )
        if len(given) > 1:
            raise ValueError(f"{' and '.join(given)} are alternatives. Keep one; null clears a key")
        return self

    @model_validator(mode="after")
    def _year_needs_level(self) -> Self:
        if self.ultimate_year is not None and self.ultimate_rate is None:
            raise ValueError("ultimate_year has no effect without ultimate_rate")
        return self


class Marriage(Indexed):
    tables = ("rates", "observed", "rectangular_rates")

    method: Literal["geometric_mean", "rectangular"] = "geometric_mean"
    """How marriages follow the numbers of unmarried men and women. Each takes any of the tables."""
    rectangular_rates: InputFile | None = None
    """In place of `rates`: Schoen's rates, each cell the sum of its single-age rates."""
    by_status: InputFile | None = None
    """Marriage rates by sex, age and previous marital_status. Only their ratios are used."""
    migrants: Literal["like_residents", "unmarried"] = "like_residents"
    """Whether migrants have the marital mix of their sex and age, or that of its unmarried."""


class Divorce(Indexed):
    method: Literal["central_rates", "share_of_couples"] = "central_rates"
    """With share_of_couples, the index is the share that divorces and the table gives the ages."""
    husbands_under: Annotated[int, Field(ge=20, le=120)] | None = None
    """Take that share only of the couples whose husband is below this age."""

    @model_validator(mode="after")
    def _check_share(self) -> Self:
        if self.method != "share_of_couples":
            if self.husbands_under is not None:
                raise ValueError("husbands_under has no effect without method: share_of_couples")
        elif not (self.index and self.index_unit):
            raise ValueError(
                "share_of_couples takes the share from index and index_unit, "
                "as in index: {2020: 15} with index_unit: per_1000"
            )
        return self
