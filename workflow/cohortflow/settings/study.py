"""A study's settings, with each scenario resolved in full."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import model_validator

from cohortflow.settings.demand import Demands
from cohortflow.settings.fertility import Fertility
from cohortflow.settings.frame import Frame
from cohortflow.settings.measures import DerivedMeasure
from cohortflow.settings.migration import Migration
from cohortflow.settings.model import Model
from cohortflow.settings.mortality import Mortality
from cohortflow.settings.nuptiality import Divorce, Marriage
from cohortflow.settings.population import Population
from cohortflow.settings.regions import Calibration, Controls, Trends
from cohortflow.settings.uncertainty import Uncertainty


class Assumptions(Model):
    """What a scenario may override."""

    population: Population
    fertility: Fertility
    mortality: Mortality
    migration: Migration = Migration()
    marriage: Marriage | None = None
    divorce: Divorce | None = None
    calibration: Calibration | None = None
    controls: Controls | None = None
    trends: Trends | None = None
    uncertainty: Uncertainty = Uncertainty()

    @model_validator(mode="after")
    def _history_is_usable(self) -> Self:
        if self.migration.rates == "history" and not self.calibration:
            raise ValueError("`migration.rates: history` needs `calibration`, if only as {}")
        if self.calibration and self.fertility.method != "period":
            raise ValueError("calibration needs period birth rates for the years of the history")
        if self.calibration and self.fertility.base_tfr is not None:
            raise ValueError("calibration sets the level of fertility: remove fertility.base_tfr")
        return self

    @model_validator(mode="after")
    def _couples_need_both(self) -> Self:
        if (self.marriage is None) != (self.divorce is None):
            raise ValueError("the couples model needs both `marriage` and `divorce`")
        return self


class Outline(Model):
    """What describes a study and its measures, and changes no projection."""

    format: Literal[1]
    title: str = ""
    citation: str = ""
    """The publication that the study recomputes, if any."""
    demand: Demands = {}
    measures: dict[str, DerivedMeasure] = {}


@dataclass(frozen=True)
class Study:
    name: str
    outline: Outline
    frame: Frame
    scenarios: dict[str, Assumptions]

    @property
    def has_couples(self) -> bool:
        return any(scenario.marriage for scenario in self.scenarios.values())

    def resolved(self) -> dict[str, object]:
        """Return every setting in force, defaults included, as plain data."""
        scenarios = {name: s.model_dump(mode="json") for name, s in self.scenarios.items()}
        return (
            self.outline.model_dump(mode="json")
            | self.frame.model_dump(mode="json")
            | {"scenarios": scenarios}
        )
