"""Settings of probability intervals."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Scale, Year


class Variation(Model):
    """A time series around the scenario's path. What is not set is fitted to the history."""

    sd: Annotated[Number, Field(ge=0, le=1)] | None = None
    """The standard deviation of a year's shock to the logarithm of the rates."""
    persistence: Annotated[Number, Field(ge=0, le=1)] | None = None
    """The share of a deviation that is left a year later; 1 is a random walk."""
    drift_sd: Annotated[Number, Field(ge=0, le=0.1)] | None = None
    """The standard deviation of the error in the yearly trend. With `sd` set, 0 by default."""
    since: Year | None = None
    """The first year of history to fit. With `sd` set, nothing is fitted."""


class MigrationVariation(Variation):
    """The same, in persons a year, added to net migration."""

    sd: Annotated[Number, Field(ge=0, le=1e8)] | None = None
    drift_sd: Annotated[Number, Field(ge=0, le=1e7)] | None = None


class Uncertainty(Model):
    paths: int = Field(default=0, ge=0, le=1_000_000)
    """The number of random paths; 0 switches intervals off."""
    seed: int = Field(default=0, ge=0)
    chunk: int = Field(default=1000, ge=1, le=20_000)
    """Paths in one job. It changes no result."""
    scale: Scale = 1.0
    """Multiplies every standard deviation."""
    fertility: Variation = Variation()
    mortality: Variation = Variation()
    migration: MigrationVariation = MigrationVariation()
    marriage: Variation = Variation()
    divorce: Variation = Variation()

    @model_validator(mode="after")
    def _few_enough_jobs(self) -> Self:
        if self.paths > 1000 * self.chunk:
            raise ValueError("paths / chunk passes the limit of 1,000 jobs, so raise chunk")
        return self
