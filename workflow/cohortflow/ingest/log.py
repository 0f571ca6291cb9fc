"""The record of one reading: what was interpreted, what looks wrong and what is wrong."""

import shlex
from collections.abc import Iterable
from dataclasses import dataclass, field

from cohortflow.errors import InputError, Problem
from cohortflow.ingest.kinds import Kind
from cohortflow.settings.source import Source

# A fault that repeats is shown this many times, and then counted.
SHOWN = 8


@dataclass
class Log:
    """What is being read, and all that has been found so far."""

    source: Source
    kind: Kind
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def note(self, text: str) -> None:
        """Record an interpretation."""
        if text not in self.notes:
            self.notes.append(_visible(text))

    def problem(self, cause: str, remedy: str = "", line: int | None = None) -> None:
        """Record a fault and carry on, so that the user sees all faults at once."""
        self.problems.append(Problem(_visible(cause), _visible(remedy), self.source.file, line))

    def repeated(self, faults: Iterable[tuple[str, int]], count: int, remedy: str) -> None:
        """Record the first few of `count` faults of one sort, each a cause and its line."""
        for _, (cause, line) in zip(range(SHOWN), faults, strict=False):
            self.problem(cause, remedy, int(line))
        if count > SHOWN:
            self.problem(f"{count - SHOWN:,} more like the last", remedy)

    def refusal(self, cause: str, remedy: str = "", line: int | None = None) -> InputError:
        """Return the error for a fault that ends the reading, with those found before it."""
        self.problem(cause, remedy, line)
        return InputError(*self.problems)

    def stop_on_problems(self) -> None:
        """Raise the faults found so far, if any."""
        if self.problems:
            raise InputError(*self.problems)

    def option(self, name: str, value: str) -> str:
        """Spell a reading option both as a setting and as a flag."""
        setting = f"'{name}: {value}' beside 'file:' in the settings"
        if self.kind.generic:
            return setting
        return f"--option {shlex.quote(f'{self.kind.name}.{name}={value}')} (or {setting})"

    def sex_codes_question(self, written: Iterable[str]) -> tuple[str, str]:
        """Return the cause and remedy for sexes that are given as codes."""
        codes = sorted(filter(None, written))
        example = zip(codes[::-1], ("female", "male", "both"), strict=False)
        mapping = "{" + ", ".join(f"{code}: {sex}" for code, sex in sorted(example)) + "}"
        remedy = f"Say which is which, for example with {self.option('sex_codes', mapping)}."
        return f"Sex is coded {' and '.join(codes)}", remedy


def _visible(text: str) -> str:
    """Spell out control characters, so that a cell cannot garble the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def quoted(labels: Iterable[object], most: int = 6) -> str:
    """List labels for a message, shortening a long list."""
    names = [f"'{str(label)[:60]}'" for label in labels]
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
