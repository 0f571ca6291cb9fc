"""Settings of mortality."""

from typing import Annotated, Literal

from pydantic import Field

from cohortflow.settings.files import InputFile, MortalityFile, OneOrMore
from cohortflow.settings.improvement import Improvement
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Splitting, Year


class Trend(Model):
    since: Year
    """Each rate keeps the yearly pace that it had from this year to the last given one."""
    straight_to: Year | None = None
    """Rates reach this year's extrapolated level on a straight line, not a geometric one."""


class Mortality(Model):
    method: Literal["path"] = "path"
    rates: OneOrMore[MortalityFile]
    """Death rates or probabilities by sex and age, for one or more years."""
    trend: Trend | None = None
    """Continues the rates after their last year. Without it, they hold."""
    improvement: Improvement | None = None
    """Yearly reduction of death rates after the base year, as a fraction. Replaces the path."""
    split: Splitting | Literal["whittaker_henderson"] = "monotone"
    """How rates of age groups are split into single ages."""
    weights: Literal["life_table", "population"] = "life_table"
    """The age structure within which single-age rates must average to their group's rate."""
    survival: Literal["person_years", "exact_age"] = "person_years"
    """The share of those aged x who survive a year: L(x + 1) / L(x), or 1 - q(x)."""
    by_status: InputFile | None = None
    """Death rates by sex, age and marital_status. Only their ratios are used."""
    standard_population: InputFile | None = None
    """Weights by sex and age for age-adjusted death rates. By default, the base population."""
    scale: Annotated[Number, Field(gt=0, le=100)] = 1.0
