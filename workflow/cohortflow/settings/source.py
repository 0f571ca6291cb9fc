"""A reference to an input file, with what the file cannot say about itself."""

from typing import Any

from pydantic import model_validator

from cohortflow.settings.model import Model


class Source(Model):
    """Written as a path from the project folder, or as `{file: path, ...}` with reading options."""

    file: str

    @model_validator(mode="before")
    @classmethod
    def _accept_bare_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value
