"""The one rounding rule: to 15 significant digits, then halves away from zero."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal

MINUS = "−"
RULE = (
    "Each number is rounded on its own to the places shown, with halves away from zero, "
    "so parts may not add up to their total."
)
# Wide enough for any float.
_CONTEXT = Context(prec=400, rounding=ROUND_HALF_UP)


def rounded(number: float, decimals: int) -> Decimal:
    """Round as a spreadsheet displays, so that 1.005 gives 1.01 although its float is below it."""
    result = _CONTEXT.quantize(Decimal(f"{number:.15g}"), Decimal(f"1e{-decimals}"))
    return result if result else result.copy_abs()


def printed(number: float, decimals: int) -> str:
    """Return a number for readers: with thousands separators and a true minus sign."""
    return f"{rounded(number, decimals):,f}".replace("-", MINUS)


def fitting_decimals(numbers: Sequence[float]) -> int:
    """Return the places that show the largest of some numbers to three digits or more."""
    largest = max(map(abs, numbers), default=0)
    if largest >= 1000 or all(float(number).is_integer() for number in numbers):
        return 0
    if largest >= 1:
        return 1 if largest >= 10 else 2
    return min(2 - Decimal(largest).adjusted(), 9)
