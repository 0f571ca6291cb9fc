"""Input files by kind. A setting of one of these types becomes an ingest job by itself."""

import hashlib
import json
import re
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import BaseModel, BeforeValidator, Field

from cohortflow.settings.source import Source


class InputFile(Source):
    """A tidy table of non-negative values, keyed by the columns before the last."""

    kind: ClassVar[str] = "table"

    def tidy_name(self) -> str:
        """Return a file name that is unique to this file as read with these options."""
        identity = json.dumps([self.kind, self.model_dump(mode="json", exclude_defaults=True)])
        stem = re.sub(r"[^A-Za-z0-9_]+", "_", PurePosixPath(self.file).stem)[:60]
        return f"{stem}-{hashlib.sha256(identity.encode()).hexdigest()[:8]}"


class SignedFile(InputFile):
    kind = "signed_table"


class PopulationFile(InputFile):
    kind = "population"


class MortalityFile(InputFile):
    kind = "mortality"


class FertilityFile(InputFile):
    kind = "fertility"


class MigrationFile(InputFile):
    kind = "migration"


class SexRatioFile(InputFile):
    kind = "sex_ratio"


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


_File = TypeVar("_File", bound=InputFile)
OneOrMore = Annotated[list[_File], BeforeValidator(_as_list), Field(min_length=1)]


def files_in(value: object) -> Iterator[InputFile]:
    """Yield every input file named anywhere in some settings."""
    if isinstance(value, InputFile):
        yield value
    elif isinstance(value, BaseModel):
        yield from files_in(dict(value))
    elif isinstance(value, dict):
        yield from files_in(list(value.values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from files_in(item)
