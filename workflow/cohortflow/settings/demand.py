"""Settings of demand: tables of rates that turn the projected population into measures."""

import re
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from cohortflow.errors import suggest
from cohortflow.settings.files import InputFile
from cohortflow.settings.model import Model


class Demand(Model):
    rates: InputFile
    """Cases, visits or money per person, by age and optionally by sex, year, area and group."""
    label: str = ""
    """What tables and figures call it. By default, its name."""
    unit: str = ""
    follows: str | None = None
    """For spending: the demand whose use it pays for, at a constant price."""
    measured_in: InputFile | None = None
    """The population in which that spending was measured. By default, the base population."""

    @model_validator(mode="after")
    def _population_sets_a_price(self) -> Self:
        if self.measured_in and self.follows is None:
            raise ValueError("measured_in has no effect without follows")
        return self


def _check_names(demands: dict[str, Demand]) -> dict[str, Demand]:
    uses = [name for name, demand in demands.items() if demand.follows is None]
    for name, demand in demands.items():
        # A name is also a file's, and file systems differ over case.
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,63}", name):
            raise ValueError(f"'{name}' is not a usable name. Use small letters, digits and _")
        if demand.follows is not None and demand.follows not in uses:
            raise ValueError(
                f"{name} follows '{demand.follows}', which is not a demand with rates of use. "
                + suggest(demand.follows, uses)
            )
    return demands


Demands = Annotated[dict[str, Demand], AfterValidator(_check_names)]
