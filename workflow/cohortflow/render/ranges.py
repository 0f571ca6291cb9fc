"""Labels as a report's list writes them: 'all', 'last', '2000..2080 by 5', '0-4..85+'."""

import re
from collections.abc import Callable

from cohortflow.ages import AgeGroup
from cohortflow.errors import refuse

Levels = Callable[[], list[str]]

MOST_LABELS = 5000
_END = r"first|last|\d+(?:-\d+|\+)?"
_RANGE = re.compile(rf"({_END})\s*\.\.\s*({_END})(?:\s+by\s+(\d+))?")
_EXAMPLES = "Write a range as 2000..2080 by 5, 0-4..85+ or 1960-1965..1980-1985."


def is_age(key: str) -> bool:
    return key == "age" or key.endswith("_age")


def start_of(label: str) -> int | None:
    """Return the first year or age of a label, if it is one."""
    match = re.fullmatch(r"(\d+)(?:-\d+|\+)?", label)
    return int(match[1]) if match else None


def is_several(written: str | list[str]) -> bool:
    return isinstance(written, list) or written == "all" or bool(_RANGE.fullmatch(written))


def expand(key: str, written: str, levels: Levels) -> list[str]:
    """Return the labels that one item stands for. `levels` gives all that the key has."""
    if written == "all":
        return levels()
    if written in ("first", "last"):
        return [levels()[0 if written == "first" else -1]]
    if match := _RANGE.fullmatch(written):
        return _range(key, match[1], match[2], int(match[3]) if match[3] else None, levels)
    if re.match(rf"({_END})\s*\.\.", written):
        raise refuse(f"'{written}' is not a range", _EXAMPLES)
    return [written]


def _range(key: str, first: str, last: str, step: int | None, levels: Levels) -> list[str]:
    [low_label], [high_label] = expand(key, first, levels), expand(key, last, levels)
    low, high = start_of(low_label), start_of(high_label)
    if low is None or high is None:
        raise refuse(f"the labels of '{key}' are not years or ages", "List them, or write all.")
    if high < low or step == 0 or high - low > MOST_LABELS * (step or 1):
        raise refuse(f"the range {first}..{last} is empty or too long", _EXAMPLES)
    if "-" in first:
        return _groups(key, first, high_label, step, to_last=last == "last")
    if first != "first" and last != "last":
        labels = [str(start) for start in range(low, high + 1, step or 1)]
        return [*(x for x in labels if x != str(high)), last] if "+" in last else labels
    held = [(start, label) for label in levels() if (start := start_of(label)) is not None]
    held = [(start, label) for start, label in held if low <= start <= high]
    # From `first`, prefer round years if the run has any: 1994, 2000, 2010.
    step = step or 1
    origin = 0 if first == "first" and any(s % step == 0 for s, _ in held) else low
    ends = {low, high} if last == "last" else {low}
    return [label for start, label in held if (start - origin) % step == 0 or start in ends]


def _groups(key: str, first: str, last: str, step: int | None, *, to_last: bool) -> list[str]:
    low, end = map(int, first.split("-"))
    # Age groups include their last age; spans of years share their ends.
    width = end - low + is_age(key)
    high = start_of(last) or 0
    if width < 1:
        raise refuse(f"'{first}' runs backwards", _EXAMPLES)
    starts = range(low, high + 1, step or width)
    labels = [f"{start}-{start + end - low}" for start in starts]
    if not to_last and (starts[-1] != high or ("+" not in last and last != labels[-1])):
        raise refuse(f"groups like {first} do not arrive at {last}", _EXAMPLES)
    if last.endswith("+"):
        labels[-1] = str(AgeGroup(starts[-1], None))
    return labels
