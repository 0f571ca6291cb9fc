"""Settings of the fertility methods that follow women through their lives."""

from typing import Annotated

from pydantic import Field

from cohortflow.settings.files import InputFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Number, Year

Children = Annotated[Number, Field(ge=0, le=12)]


class Cohorts(Model):
    """Values by year of birth are interpolated, and the last holds for all later cohorts."""

    completed: Annotated[dict[Year, Children], Field(min_length=1)] | InputFile
    """Children per woman by cohort. Cohorts before the first go on at the base year's rates."""
    births_to_date: InputFile | None = None
    """Children per woman by cohort, at the last birthday before `first_year`'s stock date."""
    waypoints: InputFile | None = None
    """Children per woman by cohort and age, which the cohorts pass on their way."""
    first_year: Year | None = None
    """The year from which births are assumed instead of known. By default, the base year."""
    undercount: dict[Year, Annotated[Number, Field(ge=-0.5, le=0.5)]] = {}
    """By cohort, the fraction by which rates are raised for women whom the population omits."""
    lag: int = Field(0, ge=0, le=10)
    """Years by which each year's rates are applied late."""


class Parity(Model):
    marriage_rates: InputFile
    """By age, the share of women single a year younger who marry."""
    birth_rates: InputFile
    """By order and interval, the share of waiting women who give birth. An interval is the
    completed years since marriage or the birth before."""
    group_shares: dict[str, Annotated[Number, Field(gt=0, le=1)]] = {}
    """The weights with which to mix the files' groups, where the population has none."""
