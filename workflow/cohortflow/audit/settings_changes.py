"""Settings as dotted keys, and the differences between two sets of them."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from cohortflow.settings.source import Source

_FILE_DEFAULTS = {name: field.default for name, field in Source.model_fields.items()}


class SettingChange(NamedTuple):
    key: str
    before: str
    after: str


def flattened(settings: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """Return each value as text by its dotted key, leaving out what is unset."""
    found: dict[str, str] = {}
    for key, value in settings.items():
        value = _brief(value)
        if isinstance(value, dict) and not _is_one_value(value):
            found |= flattened(value, f"{prefix}{key}.")
        elif value is not None and value not in ([], ""):
            found[f"{prefix}{key}"] = _text(value)
    return found


def changed_settings(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[SettingChange]:
    """Compare resolved settings. A change that is the same in all scenarios is given once."""
    old, new = before["scenarios"], after["scenarios"]
    changes = _differences(
        {**before, "scenarios": ", ".join(old)}, {**after, "scenarios": ", ".join(new)}
    )
    by_scenario = {name: _differences(old[name], new[name]) for name in new if name in old}
    everywhere = [
        change
        for change in next(iter(by_scenario.values()), [])
        if all(change in found for found in by_scenario.values())
    ]
    return [
        *changes,
        *everywhere,
        *(
            change._replace(key=f"scenarios.{name}.{change.key}")
            for name, found in by_scenario.items()
            for change in found
            if change not in everywhere
        ),
    ]


def _differences(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[SettingChange]:
    old, new = flattened(before), flattened(after)
    return [
        SettingChange(key, old.get(key, "unset"), new.get(key, "unset"))
        for key in old | new
        if old.get(key) != new.get(key)
    ]


def _brief(value: Any) -> Any:
    """Shorten each reference to a file to its path, where it has no reading options."""
    if isinstance(value, list):
        return [_brief(item) for item in value]
    if isinstance(value, dict) and "file" in value:
        given = {key: item for key, item in value.items() if item != _FILE_DEFAULTS.get(key)}
        return value["file"] if len(given) == 1 else given
    return value


def _is_one_value(value: dict[str, Any]) -> bool:
    """A path by year reads best on one line."""
    return bool(value) and all(str(key)[:1].isdigit() for key in value)


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    return value if isinstance(value, str) else json.dumps(value).removesuffix(".0")
