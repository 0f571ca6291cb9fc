"""Age groups as they are written in settings and tables: '0', '1-4', '85+'."""

import re
from typing import NamedTuple

_LABEL = re.compile(r"(\d+)(?:-(\d+)|(\+))?")


class AgeGroup(NamedTuple):
    """Ages from `first`, for `width` years; an open group has no width."""

    first: int
    width: int | None

    @classmethod
    def parse(cls, label: str) -> "AgeGroup":
        """Read a label, or raise ValueError."""
        match = _LABEL.fullmatch(label.strip())
        if not match or int(match[2] or match[1]) < int(match[1]):
            raise ValueError(f"'{label}' is not an age group such as 0, 20-64 or 85+")
        first = int(match[1])
        return cls(first, None if match[3] else int(match[2] or first) - first + 1)

    @property
    def stop(self) -> int | None:
        """The first age past the group."""
        return None if self.width is None else self.first + self.width

    def __str__(self) -> str:
        if self.width is None:
            return f"{self.first}+"
        return str(self.first) if self.width == 1 else f"{self.first}-{self.first + self.width - 1}"
