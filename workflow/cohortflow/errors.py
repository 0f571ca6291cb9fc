"""Errors that are the user's to mend, and so are shown without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong: where it is, why, and what to do."""

    cause: str
    remedy: str = ""
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = [self.file, f"line {self.line}" if self.line else "", self.key]
        where = ", ".join(part for part in place if part)
        text = f"{self.cause.rstrip('.')}. {self.remedy}".strip()
        return f"{where}: {text}" if where else text


class InputError(Exception):
    """One or more problems with the inputs, the settings or the project folder."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def report(self) -> str:
        return "\n".join(f"error: {problem}" for problem in self.problems)


def refuse(
    cause: str, remedy: str = "", *, file: str = "", line: int | None = None, key: str = ""
) -> InputError:
    """Return the error for a single problem, ready to raise."""
    return InputError(Problem(cause, remedy, file, line, key))


def suggest(name: str, valid: Iterable[str]) -> str:
    """Return a remedy that names the valid choice nearest to a wrong one."""
    choices = list(valid)
    if nearest := get_close_matches(name, choices, n=1, cutoff=0.5):
        return f"Did you mean '{nearest[0]}'?"
    return f"Choose from: {', '.join(choices[:30])}." if choices else ""
