"""Settings of the base population."""

from pydantic import Field

from cohortflow.settings.files import CouplesFile, MaritalStatusFile, PopulationFile
from cohortflow.settings.model import Model
from cohortflow.settings.types import Splitting


class Population(Model):
    counts: PopulationFile
    """Persons by sex and age, and by marital status for the couples model."""
    marital_status: MaritalStatusFile | None = None
    """Persons by sex, age and marital_status, if `counts` lacks it. Only the shares are used."""
    split: Splitting = "monotone"
    """How age groups are split into single ages."""
    couples: CouplesFile | None = None
    """Couples by husband_age and wife_age. Without it, a standard age gap is assumed."""
    youngest_spouse: int = Field(14, ge=10, le=30)
    """The lowest age at which anyone is married."""
