"""Settings of migration."""

from typing import Annotated, Literal

from pydantic import Field

from cohortflow.settings.files import MigrationFile, OneOrMore
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Year

Migrants = Annotated[Number, Field(ge=-1e9, le=1e9)]


class Migration(Model):
    counts: OneOrMore[MigrationFile] | None = None
    """Net migrants a year by sex and age. Several files are added up."""
    net: Migrants | Annotated[dict[Year, Migrants], Field(min_length=1)] | None = None
    """Net migrants a year, in persons: one number, or by year. `counts` then gives their ages."""
    arrival: Literal["end", "throughout", "halves"] = "end"
    """When migrants move: all at a step's end; throughout it, so that they give birth but are
    counted net of their deaths; or half at its start, exposed to death, and half at its end."""
    ages_at: Literal["end", "start"] = "end"
    """Whether their ages are those at a step's end or at its start. Not used with `halves`."""
    scale: Annotated[Number, Field(ge=-100, le=100)] = 1.0
