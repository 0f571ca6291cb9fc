"""How close a study must come to its printed results: raw/<study>/printed/tolerances.yaml."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from cohortflow.settings.model import Model

Choices = Annotated[list[str], BeforeValidator(lambda v: v if isinstance(v, list) else [v])]


class Tolerance(Model):
    """A cell may miss by the larger of `relative` times its size and `absolute`, in plain units."""

    name: str
    """The quantity, as the summary of the agreement calls it."""
    where: dict[str, Choices] = {}
    """The labels that a cell must have, by key or `table`. "" is a key left out; "*" any label."""
    relative: float = Field(0.0, ge=0)
    absolute: float = Field(0.0, ge=0)
    rounding: bool = False
    """Also allow half a unit of the last printed digit."""
    hindsight: bool = False
    """The bound was set with the errors already known, which the report then says."""
    reason: str = ""

    @model_validator(mode="after")
    def _allows_something(self) -> Self:
        if not (self.relative or self.absolute or self.rounding):
            raise ValueError("give relative, absolute or rounding")
        return self


class Tolerances(Model):
    cells: list[Tolerance] = []
    """Each printed cell is held to the first that matches it, and one must."""
    sums: list[Tolerance] = []
    """For each scenario and year, bounds on the matching cells' sum of absolute errors."""
