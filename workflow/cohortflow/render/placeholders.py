"""Text that quotes the run: '{population year=2080 unit=millions}', '{table 20}'."""

import re
import shlex
from collections.abc import Collection
from dataclasses import dataclass

from cohortflow.errors import InputError, Problem, refuse, suggest
from cohortflow.indicators.cells import Lookup
from cohortflow.render.axis import Speller
from cohortflow.render.content import Phrase
from cohortflow.render.grid import ask
from cohortflow.render.rounding import fitting_decimals, printed
from cohortflow.render.wording import clean
from cohortflow.settings.report_axis import PLAIN
from cohortflow.units import SCALES

_PIECES = re.compile(r"(\{\{|\}\}|\{[^{}]*\}|[{}])")
_FORM = "Write {measure key=label ...}, {table N} or {figure N}, and {{ or }} for a brace."


@dataclass(frozen=True)
class Filler:
    """Fills placeholders from a run and the numbers of a report's tables and figures."""

    lookup: Lookup
    tables: Collection[str]
    figures: Collection[str]

    def text(self, text: str) -> str:
        return "".join(phrase.text for phrase in self.phrases(text))

    def phrases(self, text: str) -> list[Phrase]:
        pieces = _PIECES.split(clean(text).strip())
        return [self._piece(piece) for piece in pieces if piece]

    def _piece(self, piece: str) -> Phrase:
        if piece in ("{{", "}}"):
            return Phrase(piece[0])
        if piece[0] not in "{}":
            return Phrase(piece)
        try:
            return self._placeholder(piece[1:-1])
        except InputError as error:
            raise InputError(
                *(Problem(f"in {piece}, {p.cause}", p.remedy) for p in error.problems)
            ) from None

    def _placeholder(self, inside: str) -> Phrase:
        lexer = shlex.shlex(inside, posix=True)
        # An apostrophe or a hash belongs to its label, as in Côte d'Ivoire.
        lexer.whitespace_split, lexer.quotes, lexer.commenters = True, '"', ""
        try:
            name, *words = lexer
        except ValueError:
            raise refuse("the placeholder is empty or not closed", _FORM) from None
        if name in ("table", "figure"):
            numbers, number = self.tables if name == "table" else self.figures, " ".join(words)
            if number not in numbers:
                raise refuse(f"there is no {name} '{number}'", suggest(number, numbers))
            return Phrase(f"{name.capitalize()} {number}", f"{name}_{number}")
        if not all("=" in word for word in words):
            raise refuse("the placeholder is not understood", _FORM)
        keys = dict(word.split("=", 1) for word in words)
        return Phrase(self._cell({"measure": name, **keys}))

    def _cell(self, keys: dict[str, str]) -> str:
        unit, places = keys.pop("unit", PLAIN), keys.pop("decimals", None)
        show = keys.pop("show", None)
        if unit != PLAIN and unit not in SCALES:
            raise refuse(f"'{unit}' is not a unit", suggest(unit, SCALES))
        if places is not None and not re.fullmatch(r"-?[0-9]", places):
            raise refuse("decimals must be a whole number from -9 to 9")
        for key, written in keys.items():
            keys[key], *others = Speller(self.lookup, keys).labels_of(key, written, {})
            if others:
                raise refuse(f"'{key}' has several labels", "Give one.")
        if show is not None:
            if show not in keys:
                raise refuse(f"there is no key '{show}' to show", suggest(show, keys))
            return keys[show]
        number = ask(self.lookup, keys, unit, None).number
        if number is None:
            raise refuse("the run has no such number", "Check the year and the scenario.")
        return printed(number, fitting_decimals([number]) if places is None else int(places))
