"""Lay out a table of words. Typst breaks its lines and pages."""

import math
from collections.abc import Sequence
from typing import Any

from cohortflow.render.typeface import ems, longest_word, wrap
from cohortflow.render.wording import clean

# As in templates/exhibit.typ: the type size in points, and a cell's insets in ems.
SIZE, PADDING = 8.5, 1.2


def numeric_columns(lines: Sequence[Sequence[str]]) -> list[bool]:
    """Return which columns, after the first, hold only numbers and so are set to the right."""
    return [
        j > 0 and all(not text.strip("0123456789.,%±+−–-e ") for text in column)
        for j, column in enumerate(zip(*lines[1:], strict=True))
    ]


def word_layout(
    lines: Sequence[Sequence[str]], width: float, also: Sequence[Sequence[str]] = ()
) -> dict[str, Any]:
    """Share a width in points among the columns, so that short entries stay on one line.

    The columns are made to suit the lines in `also` too.
    """
    lines = [[clean(text) for text in line] for line in lines]
    columns = list(zip(*lines, *also, strict=True))
    room = max(width / SIZE - len(columns) * PADDING, len(columns))
    widths = [max(*map(longest_word, column), 1) for column in columns]
    if sum(widths) > room:
        widths = [min(least, room / len(columns)) for least in widths]
    lacking = [
        max(least, *(ems(line) for text in column for line in text.split("\n"))) - least
        for column, least in zip(columns, widths, strict=True)
    ]
    waiting = sorted(range(len(columns)), key=lacking.__getitem__)
    while waiting:
        share = math.sqrt(lacking[waiting[0]] + 1) / sum(math.sqrt(lacking[j] + 1) for j in waiting)
        column = waiting.pop(0)
        widths[column] += min(lacking[column], (room - sum(widths)) * share)
    widths = [own + (room - sum(widths)) / len(widths) + 0.01 for own in widths]

    def fitted(text: str, width: float) -> str:
        return text if longest_word(text) <= width else "\n".join(wrap(text, width))

    return {
        "widths": [width + PADDING for width in widths],
        "right": numeric_columns([*lines, *also]),
        "lines": [list(map(fitted, line, widths)) for line in lines],
    }
