"""Settings of `mortality.improvement`: yearly reductions of death rates."""

from typing import Annotated, Any, Self

from pydantic import Discriminator, Field, Tag, model_validator

from cohortflow.settings.files import InputFile, SignedFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Year

LARGEST_REDUCTION = 0.2
Reduction = Annotated[Number, Field(ge=-LARGEST_REDUCTION, le=LARGEST_REDUCTION)]
Reductions = Reduction | SignedFile
Factor = Annotated[Number, Field(ge=0, le=4)]


class Transition(Model):
    starting: Reductions
    """The reductions of the first years, such as those of the recent past."""
    falls: Factor = 1.0
    """Multiplies the starting reductions that are positive."""
    rises: Factor = 1.0
    """Multiplies the starting reductions that are negative."""
    hold_until: Year | None = None
    """The last year of the starting reductions. By default, they begin to move at once."""
    ultimate_year: Year
    """The first year of the ultimate reductions."""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.hold_until is not None and self.hold_until >= self.ultimate_year:
            raise ValueError("hold_until must be before ultimate_year")
        return self


class ReductionPlan(Model):
    ultimate: Reductions
    """Yearly reductions: one fraction, or a file by any of sex, age and cause."""
    transition: Transition | None = None
    """Other reductions to start from."""
    after_year: Year | None = None
    """The last year that takes its death rates from `rates`. By default, the base year."""
    cause_mix: InputFile | None = None
    """That year's deaths by cause, and by sex and age if known. Only shares are used."""
    separate_rates: InputFile | None = None
    """Death rates by year, sex and age of a cause with its own path, such as an epidemic."""


def _form(value: Any) -> str:
    is_plan = isinstance(value, dict) and "file" not in value
    return "as a plan" if is_plan or isinstance(value, ReductionPlan) else "as reductions"


# Telling the forms apart first keeps one form's complaints from being made about the other.
Improvement = Annotated[
    Annotated[Reductions, Tag("as reductions")] | Annotated[ReductionPlan, Tag("as a plan")],
    Discriminator(_form),
]
