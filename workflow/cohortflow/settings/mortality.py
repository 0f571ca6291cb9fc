"""Settings of mortality."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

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
    method: Literal["path", "lee_carter"] = "path"
    """Follow the given rates, or forecast from their history."""
    fit_years: tuple[Year, Year] | None = None
    """The first and last year that Lee-Carter is fitted to. By default, all up to the base year."""
    rates: OneOrMore[MortalityFile] | None = None
    """Death rates or probabilities by sex and age, for one or more years."""
    survival_ratios: InputFile | None = None
    """In place of `rates`: survival ratios by sex and the age group that the survivors reach."""
    life_tables: InputFile | None = None
    """In place of `rates`: complete life tables, from which survival is read as they stand."""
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

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(map(bool, (self.rates, self.survival_ratios, self.life_tables))) != 1:
            raise ValueError(
                "give one of `rates`, `survival_ratios` and `life_tables`, and set the rest to null"
            )
        shaping = (self.trend, self.split, self.weights, self.survival)
        if self.life_tables and shaping != (None, "monotone", "life_table", "person_years"):
            raise ValueError("life_tables need no `trend`, `split`, `weights` or `survival`")
        if self.survival_ratios and (self.split, self.weights) != ("monotone", "life_table"):
            raise ValueError(
                "survival ratios have their own way to single ages: "
                "leave `split` at monotone and `weights` at life_table"
            )
        return self

    @model_validator(mode="after")
    def _one_forecast(self) -> Self:
        if self.method == "lee_carter" and (self.trend or self.improvement is not None):
            raise ValueError("lee_carter makes its own trend: remove `trend` and `improvement`")
        if self.method != "lee_carter" and self.fit_years:
            raise ValueError("fit_years is for `method: lee_carter`")
        return self

    @property
    def files(self) -> list[InputFile]:
        """The files that hold the level of mortality."""
        single = self.survival_ratios or self.life_tables
        return [single] if single else list(self.rates or [])
