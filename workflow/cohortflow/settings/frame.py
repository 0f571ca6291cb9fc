"""The years and ages that a study covers."""

import calendar
from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from cohortflow.settings.model import Model
from cohortflow.settings.types import Year

MOST_YEARS = 500


class Frame(Model):
    """Common to all of a study's scenarios."""

    base_date: date
    """The date of the base population. Every later stock has the same day and month."""
    last_year: Year
    """The year of the last stock."""
    step: Literal[1, 5] = 1
    """Years in a step, and in an age group."""
    open_age: int = Field(100, ge=60, le=115)
    """The first age of the last, open group."""
    events_in_last_year: bool = False
    """Also count the events of the step that starts in the last year."""
    events_by_age: bool = False
    """Keep each step's deaths and migrants by age, for tables of its workings."""
    input_years: Literal["calendar", "step"] = "calendar"
    """What an input's year means: the calendar year, or the step that starts in it."""

    @model_validator(mode="after")
    def _check_span(self) -> Self:
        span = self.last_year - self.base_date.year
        if not 0 < span <= MOST_YEARS:
            raise ValueError(
                f"last_year must be 1 to {MOST_YEARS} years (the limit) after base_date, "
                f"but {self.last_year} is {span} years after {self.base_date}"
            )
        if span % self.step or self.open_age % self.step:
            raise ValueError(
                f"open_age and the years from base_date to last_year must divide by {self.step}"
            )
        return self

    @property
    def years(self) -> list[int]:
        """The years of the stocks."""
        return list(range(self.base_date.year, self.last_year + 1, self.step))

    @property
    def step_years(self) -> list[int]:
        """The years in which a step starts."""
        return self.years if self.events_in_last_year else self.years[:-1]

    @property
    def ages(self) -> list[int]:
        """The first age of each group."""
        return list(range(0, self.open_age + 1, self.step))

    @property
    def year_elapsed(self) -> float:
        """The share of the calendar year that lies before a step's start, to the half month."""
        day = self.base_date
        month_gone = (day.day - 1) / calendar.monthrange(day.year, day.month)[1]
        return round(2 * (day.month - 1 + month_gone)) / 24

    @property
    def next_year_weight(self) -> float:
        """The weight of the next calendar year's rates in an annual step."""
        return self.year_elapsed if self.step == 1 and self.input_years == "calendar" else 0.0

    @property
    def rate_years(self) -> list[int]:
        """The years for which rates are made: those of the stocks, and any that a step reaches."""
        reaches_on = self.events_in_last_year and self.next_year_weight > 0
        return [*self.years, self.last_year + 1] if reaches_on else self.years

    @property
    def rate_times(self) -> list[float]:
        """Where each of those falls among an input's years: a long step reads its middle."""
        if self.step == 1 or self.input_years == "step":
            return [float(year) for year in self.rate_years]
        return [year + self.year_elapsed + (self.step - 1) / 2 for year in self.rate_years]
