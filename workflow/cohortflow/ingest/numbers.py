"""Numbers as people write them, with either decimal mark and any thousands separator."""

import numpy as np
import pandas as pd

from cohortflow.axes import Array
from cohortflow.ingest.containers import TYPED
from cohortflow.ingest.log import Log

_EXPONENT = r"(?:[eE][-+]?[0-9]{1,3})"
_PLAIN = rf"-?[0-9]+(?:\.[0-9]+)?{_EXPONENT}?"
# Either one thousand and something, or one and a fraction.
_TWO_WAYS = r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}"
# Typographic spaces and minus signs, and the full-width digits of East Asian text.
_ASCII_FORMS = str.maketrans("\u00a0\u2009\u202f’−–０１２３４５６７８９．，", "   '--0123456789.,")


def _grammar(decimal: str, thousands: str) -> str:
    grouped = (
        rf"[1-9][0-9]{{0,2}}(?:[{thousands} '][0-9]{{3}})+|[1-9][0-9]?(?:,[0-9][0-9])+,[0-9]{{3}}"
    )
    return rf"[-+]?(?:(?:{grouped}|[0-9]+)(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+){_EXPONENT}?"


def parse_numbers(text: pd.Series, delimiter: str, whole: bool, log: Log) -> Array:
    """Return the numbers, NaN where a cell is not one. `whole` says they count single persons."""
    shows_point = text.head(1000).str.contains(r"\.(?:[0-9][0-9]?|[0-9]{4,})$").any()
    is_plain = delimiter == TYPED or (shows_point and log.source.decimal != "comma")
    if text.str.isascii().all():
        if is_plain and text.str.fullmatch(_PLAIN).all():
            return _to_floats(text)
    else:
        text = text.str.translate(_ASCII_FORMS)
        text = text.where(text.str.isascii(), "?")
    text = text.str.replace(r"""^'|^="|"$""", "", regex=True)
    if log.kind.signed:
        text = text.str.replace(r"^\(([0-9., ]+)\)$", r"-\1", regex=True)
    stored = text.str.fullmatch(rf"-?[0-9]+\.[0-9]+{_EXPONENT}")
    with_point = text.str.fullmatch(_grammar(".", ","))
    with_comma = text.str.fullmatch(_grammar(",", ".")) & ~text.str.contains(",.*,")
    points, commas = (with_point & ~with_comma & ~stored).sum(), (with_comma & ~with_point).sum()
    decimal: str | None = log.source.decimal
    if decimal is None and points + commas:
        decimal = "comma" if commas > points else "point"
    decimal = decimal or _settle(text[text.str.fullmatch(_TWO_WAYS)], delimiter, whole, log)
    if decimal == "comma":
        log.note("Numbers have a decimal comma; a point separates thousands.")
        digits = text.str.replace("[. ']", "", regex=True).str.replace(",", ".")
        return _to_floats(text.where(stored, digits.where(with_comma, "nan")))
    if (with_point & text.str.contains(",", regex=False)).any():
        log.note("A comma in a number separates thousands.")
    return _to_floats(text.str.replace("[, ']", "", regex=True).where(with_point, "nan"))


def _settle(doubtful: pd.Series, delimiter: str, whole: bool, log: Log) -> str:
    """Choose the decimal mark where no number shows it, or refuse."""
    if doubtful.empty or delimiter == TYPED:
        return "point"
    example = doubtful.iloc[0]
    mark = "point" if "." in example else "comma"
    if log.kind.name == "sex_ratio":
        return mark
    if mark == "comma" and whole and delimiter == ",":
        return "point"
    if mark == "point" and not whole and delimiter != ";":
        return "point"
    digits = example.replace(".", "").replace(",", "")
    raise log.refusal(
        f"'{example}' may mean {digits} or {int(digits) / 1000:g}, and no other number tells which",
        f"Name the decimal mark, point or comma, with {log.option('decimal', 'point')}.",
        int(doubtful.index[0]),
    )


def _to_floats(text: pd.Series) -> Array:
    numbers = text.astype("float64[pyarrow]").to_numpy(np.float64, na_value=np.nan)
    return np.where(np.isfinite(numbers), numbers, np.nan)
