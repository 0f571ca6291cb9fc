"""Settings of fertility."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from cohortflow.settings.cohorts import Children, Cohorts, Parity
from cohortflow.settings.files import FertilityFile, SexRatioFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Scale, Year


class Fertility(Model):
    method: Literal["period", "cohort", "parity"] = "period"
    rates: FertilityFile | None = None
    """Births per woman by age, for one or more years. The cohort method takes the base year's."""
    base_tfr: Children | None = None
    """Total fertility in the base year. All of `rates` are scaled by the factor that gives it."""
    cohort: Cohorts | None = None
    """The assumptions of the cohort method."""
    parity: Parity | None = None
    """The schedules of the parity method. With another method they give only their measures."""
    ultimate_tfr: Children | None = None
    """The level that total fertility moves to, in children per woman."""
    ultimate_year: Year | None = None
    """When it arrives. By default, in the last year of the projection."""
    sex_ratio_at_birth: Annotated[Number, Field(ge=0.5, le=2)] | SexRatioFile = 1.05
    """Boys born per girl."""
    mothers: Literal["mean", "start"] = "mean"
    """The women to whom rates apply: the mean of a step's start and end, or those at its start."""
    scale: Scale = 1.0

    @model_validator(mode="after")
    def _year_needs_level(self) -> Self:
        if self.ultimate_year is not None and self.ultimate_tfr is None:
            raise ValueError("ultimate_year has no effect without ultimate_tfr")
        return self

    @model_validator(mode="after")
    def _suits_method(self) -> Self:
        needed, unused = {
            "period": (["rates"], ["cohort"]),
            "cohort": (["rates", "cohort"], []),
            "parity": (["parity"], ["rates", "base_tfr", "cohort"]),
        }[self.method]
        if missing := [key for key in needed if getattr(self, key) is None]:
            raise ValueError(f"the {self.method} method needs `{missing[0]}`")
        if extra := [key for key in unused if getattr(self, key) is not None]:
            raise ValueError(
                f"the {self.method} method does not use `{extra[0]}`. "
                "Set it to null, or choose another `method`"
            )
        return self
