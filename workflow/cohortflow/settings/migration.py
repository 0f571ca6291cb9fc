"""Settings of migration."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from cohortflow.settings.files import InputFile, MigrationFile, OneOrMore, SignedFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Year

Migrants = Annotated[Number, Field(ge=-1e9, le=1e9)]


class Labour(Model):
    """Migration for work: given, or as much as makes the labour force equal the jobs."""

    migrants: SignedFile | None = None
    """Net migrants over each year or span of years, by sex and by age at the step's end."""
    jobs: InputFile | None = None
    """The residents in demand as workers, by year."""
    participation: InputFile | None = None
    """The share of each sex and age in the labour force."""
    carried_forward: bool = False
    """Add each step's labour migration to the migration rates of all later steps."""

    @model_validator(mode="after")
    def _given_or_derived(self) -> Self:
        if bool(self.jobs) != bool(self.participation) or bool(self.jobs) == bool(self.migrants):
            raise ValueError("give either `migrants`, or both `jobs` and `participation`")
        return self


class Migration(Model):
    counts: OneOrMore[MigrationFile] | None = None
    """Net migrants a year by sex and age. Several files are added up."""
    rates: Literal["history"] | SignedFile | None = None
    """Net migrants a year per survivor, by age at a step's end. `history` takes calibration's."""
    labour: Labour | None = None
    net: Migrants | Annotated[dict[Year, Migrants], Field(min_length=1)] | None = None
    """Net migrants a year in all areas together: one number, or by year. The rest gives ages."""
    arrival: Literal["end", "throughout", "halves"] = "end"
    """When `counts` move: all at a step's end; throughout it, so that they give birth but are
    counted net of their deaths; or half at its start, exposed to death, and half at its end."""
    ages_at: Literal["end", "start"] = "end"
    """Whether their ages are those at a step's end or at its start. Not used with `halves`."""
    scale: Annotated[Number, Field(ge=-100, le=100)] = 1.0
