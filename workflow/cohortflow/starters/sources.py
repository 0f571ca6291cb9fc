"""Files named on the command line, with the reading options given for them."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from yaml import YAMLError

from cohortflow.errors import refuse, suggest
from cohortflow.settings.document import parse_value
from cohortflow.settings.source import Source

_OPTIONS = [name for name in Source.model_fields if name != "file"]


def sources_for(
    files: Mapping[str, Sequence[Path]], options: Sequence[str]
) -> dict[str, list[Source]]:
    """Apply options written `ROLE.NAME=VALUE`. A file's name or path can stand for its role."""
    given: list[tuple[str, Path, dict[str, Any]]] = [
        (role, path, {}) for role, paths in files.items() for path in paths
    ]
    for option in options:
        target, name, value = _split(option)
        chosen = [
            settings
            for role, path, settings in given
            if target in (role, path.name, str(path)) or (not target and len(given) == 1)
        ]
        if not chosen:
            remedy = f"Start it with one of: {', '.join(role for role in files if files[role])}."
            raise refuse("it names none of the files", remedy, key=f"--option {option}")
        for settings in chosen:
            both_map = isinstance(value, dict) and isinstance(settings.get(name), dict)
            settings[name] = settings[name] | value if both_map else value
    sources: dict[str, list[Source]] = {role: [] for role, _, _ in given}
    for role, path, settings in given:
        try:
            sources[role].append(Source.model_validate({"file": str(path), **settings}))
        except ValidationError as error:
            first = error.errors()[0]
            cause = first["msg"].removeprefix("Value error, ")
            raise refuse(cause, key=f"--option {role}.{first['loc'][0]}") from None
    return sources


def _split(option: str) -> tuple[str, str, Any]:
    key, equals, text = option.partition("=")
    target, _, name = key.rpartition(".")
    where = f"--option {option}"
    if not equals:
        raise refuse("it has no value", "Write it as mortality.measure=qx.", key=where)
    if name not in _OPTIONS:
        raise refuse(f"'{name}' is not a reading option", suggest(name, _OPTIONS), key=where)
    if name not in ("select", "sex_codes"):
        return target, name, text
    try:
        return target, name, parse_value(text)
    except YAMLError:
        raise refuse("the value cannot be read", "Write it as {key: value}.", key=where) from None
