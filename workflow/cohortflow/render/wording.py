"""The words that stand for labels, keys and units."""

import re
from collections.abc import Iterable

from cohortflow.render.ranges import is_age, start_of
from cohortflow.settings.report_axis import Labels

TOTAL = "total"
# Their labels are the user's own names, and are never respelt.
_NAMED_KEYS = ("scenario", "area", "group", "file")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """Drop the control characters, which XML cannot hold."""
    return _CONTROL.sub("", text)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(words: Iterable[str]) -> str:
    """Join words as 'a, b and c'."""
    *others, last = list(words) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def key_names(keys: Iterable[str]) -> str:
    """Return a heading for some keys: 'Scenario, sex and age'."""
    return sentence(listed(key.replace("_", " ") for key in keys))


def chosen_wording(key: str, label: str, layers: Iterable[Labels]) -> str | None:
    """Return the wording that the nearest of the list's `labels` gives, if any does."""
    for layer in layers:
        rule = layer.get(key)
        if isinstance(rule, dict) and label in rule:
            return rule[label]
        if isinstance(rule, str) and label != TOTAL:
            return _fill_pattern(rule, key, label)
    return None


def _fill_pattern(pattern: str, key: str, label: str) -> str:
    def fill(match: re.Match[str]) -> str:
        start = start_of(label)
        return str(start + int(match[1])) if match[1] and start is not None else _dashed(key, label)

    return re.sub(r"\{([+-]\d+)?\}", fill, pattern)


def _dashed(key: str, label: str) -> str:
    return label if key in _NAMED_KEYS or start_of(label) is None else label.replace("-", "–")


def default_wording(key: str, label: str) -> str:
    if label == TOTAL:
        return "All ages" if is_age(key) else "Total"
    if key not in _NAMED_KEYS and re.fullmatch(r"[a-z]+(_[a-z0-9]+)*", label):
        return sentence(label.replace("_", " "))
    return _dashed(key, label)


def unit_phrase(plain_unit: str, scale: str) -> str:
    """Return the words for a measure's plain unit when it is shown in a scale."""
    if scale == "percent":
        return "per cent"
    if scale.startswith("per_"):
        return f"per {int(scale.removeprefix('per_')):,}"
    if scale in ("thousands", "millions", "billions"):
        return f"{scale} of {plain_unit}" if plain_unit else scale
    return plain_unit
