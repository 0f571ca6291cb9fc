"""Settings for projections of areas: calibration, control totals and trends."""

import re
from collections import Counter
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PlainSerializer, field_validator, model_validator

from cohortflow.settings.files import InputFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Year

Fit = Literal["best", "linear", "quadratic", "cubic"]


def _ends(value: Any) -> Any:
    if not isinstance(value, list | tuple):
        value = str(value).split("-") if re.fullmatch(r"\d{4}-\d{4}", str(value)) else []
    if len(value) != 2 or str(value[0]) >= str(value[1]):
        raise ValueError("should be a span from an earlier year to a later, as in 2010-2015")
    return value


Span = Annotated[
    tuple[Year, Year], BeforeValidator(_ends), PlainSerializer(lambda ends: f"{ends[0]}-{ends[1]}")
]


class Calibration(Model):
    """The history is the earlier years of the population's own file."""

    births: InputFile | None = None
    """Registered births by year, for each of the population's areas and groups."""
    deaths: InputFile | None = None
    """Registered deaths, likewise."""
    survival: InputFile | None = None
    """Survival ratios by sex and from_age_group for the past, in place of `mortality`."""
    factor_years: Span | None = None
    """The years whose events give the factors. By default, all before the base year."""
    migration_years: Span | None = None
    """The years whose residual migration gives the rates. By default, all before the base year."""

    @model_validator(mode="after")
    def _factors_need_events(self) -> Self:
        if self.factor_years and not (self.births or self.deaths):
            raise ValueError("factor_years has no effect without births or deaths")
        return self


class Controls(Model):
    totals: InputFile | None = None
    """The parents' population by year. Without it, each parent is projected as one population."""
    match: Literal["detail", "total"] = "detail"
    """Whether to meet the parent's numbers in all the detail they have, or only their total."""
    parents: dict[str, Annotated[list[str], Field(min_length=1)]] | None = None
    """Each parent's areas. By default, all areas share one parent."""

    @field_validator("parents")
    @classmethod
    def _one_parent_each(cls, parents: dict[str, list[str]] | None) -> Any:
        counts = Counter(area for areas in (parents or {}).values() for area in areas)
        if repeated := [area for area, count in counts.items() if count > 1]:
            raise ValueError(f"'{repeated[0]}' is listed twice, but can have only one parent")
        return parents


class Trends(Model):
    totals: InputFile | None = None
    """Past totals by year, area and parent. By default, the population's own, to the base year."""
    fit: Fit = "linear"
    """The curve. `best` is the one that best predicts the last third of the years from the rest."""
    fit_by_area: dict[str, Fit] = {}
    """Exceptions to `fit`."""
