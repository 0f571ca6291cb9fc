"""Input files by kind. A setting of one of these types becomes an ingest job by itself."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import BaseModel, BeforeValidator, Field, ValidationError, field_validator

from cohortflow.settings.complaints import models_in
from cohortflow.settings.source import Source, as_list


class InputFile(Source):
    """A tidy table of non-negative values, keyed by the columns before the last."""

    kind: ClassVar[str] = "table"

    @field_validator("file")
    @classmethod
    def _stays_in_reach(cls, file: str) -> str:
        # Such a path would mean another file once the project is copied, saved or rebuilt.
        if ".." in PurePosixPath(file).parts:
            raise ValueError(f"'{file}' leaves the project folder. Copy the file into raw/")
        return file

    def tidy_name(self) -> str:
        """Return a file name that is unique to this file as read with these options."""
        identity = json.dumps([self.kind, self.model_dump(mode="json", exclude_defaults=True)])
        stem = re.sub(r"[^A-Za-z0-9_]+", "_", PurePosixPath(self.file).stem)[:60]
        return f"{stem}-{hashlib.sha256(identity.encode()).hexdigest()[:8]}"


class SignedFile(InputFile):
    kind = "signed_table"


class PopulationFile(InputFile):
    kind = "population"


class MaritalStatusFile(InputFile):
    kind = "marital_status"


class CouplesFile(InputFile):
    kind = "couples"


class MortalityFile(InputFile):
    kind = "mortality"


class FertilityFile(InputFile):
    kind = "fertility"


class MigrationFile(InputFile):
    kind = "migration"


class SexRatioFile(InputFile):
    kind = "sex_ratio"


_File = TypeVar("_File", bound=InputFile)
OneOrMore = Annotated[list[_File], BeforeValidator(as_list), Field(min_length=1)]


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


def readable_files(model: type[BaseModel], data: Any) -> Iterator[InputFile]:
    """Yield the input files named in settings that may be wrong elsewhere."""
    if isinstance(data, list):
        for item in data:
            yield from readable_files(model, item)
    elif issubclass(model, InputFile):
        with suppress(ValidationError):
            yield model.model_validate(data)
    elif isinstance(data, dict):
        for key, field in model.model_fields.items():
            for inner in models_in(field.annotation) if key in data else ():
                yield from readable_files(inner, data[key])
