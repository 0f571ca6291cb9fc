"""Pydantic's validation errors, put in a user's terms."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from cohortflow.errors import suggest

KeyPath = tuple[str, ...]


def complaints(
    error: ValidationError, model: type[BaseModel], data: Any
) -> Iterator[tuple[KeyPath, str, str]]:
    """Yield the key, cause and remedy of each problem, once."""
    best: dict[KeyPath, ErrorDetails] = {}
    for detail in error.errors():
        path = _path_in(data, detail)
        # A key that takes several forms fails once for each. The form that nearly fitted is meant.
        if path not in best or (_wrong_form(best[path]) and not _wrong_form(detail)):
            best[path] = detail
    misspelt = {
        (path[:-1], suggest(path[-1], _keys_at(model, path[:-1])))
        for path, detail in best.items()
        if detail["type"] == "extra_forbidden"
    }
    for path, detail in best.items():
        if _wrong_form(detail) and any(p != path and p[: len(path)] == path for p in best):
            continue
        if detail["type"] == "extra_forbidden":
            yield path, "unknown key", suggest(path[-1], _keys_at(model, path[:-1]))
        elif detail["type"] == "missing":
            if (path[:-1], suggest(path[-1], [path[-1]])) not in misspelt:
                yield path, "this setting is needed", "Add it."
        elif detail["type"] == "value_error":
            yield path, detail["msg"].removeprefix("Value error, "), ""
        else:
            wanted = detail["msg"].replace("Input should", "it should", 1)
            if detail["type"] == "model_type":
                wanted = "it should hold `key: value` settings"
            yield path, f"{str(detail['input'])[:80]} is not allowed: {wanted}", ""


def _wrong_form(detail: ErrorDetails) -> bool:
    return detail["type"].endswith(("_type", "_parsing"))


def _path_in(data: Any, detail: ErrorDetails) -> KeyPath:
    """Return an error's location without the steps that pydantic adds for unions."""
    path = []
    for step in detail["loc"]:
        children = dict(enumerate(data)) if isinstance(data, list) else data
        if isinstance(children, dict) and step in children:
            data = children[step]
            path.append(str(step))
    if detail["type"] == "missing":
        path.append(str(detail["loc"][-1]))
    return tuple(path)


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from models_in(inner)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    """Return the keys that are valid under a path."""
    models = [model]
    for step in path:
        fields = [m.model_fields[step] for m in models if step in m.model_fields]
        # A step that is no field is a list's index or a mapping's key.
        if fields:
            models = [inner for field in fields for inner in models_in(field.annotation)]
    return list(dict.fromkeys(key for m in models for key in m.model_fields))
