"""Settings of fertility."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from cohortflow.settings.files import FertilityFile, SexRatioFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Scale, Year


class Fertility(Model):
    method: Literal["period"] = "period"
    rates: FertilityFile
    """Births per woman by age, for one or more years."""
    ultimate_tfr: Annotated[Number, Field(ge=0, le=12)] | None = None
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
