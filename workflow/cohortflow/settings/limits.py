"""Bounds well above real use, so that a mistaken input is refused before it fills the memory."""

from typing import NamedTuple

from cohortflow.errors import refuse


class Limit(NamedTuple):
    """The most there may be of something, and what to do when there is more."""

    most: int
    of: str
    remedy: str


_CUT = "Keep only the rows and columns that the projection needs."
LIMITS = {
    "file_size": Limit(1_000_000_000, "bytes in a file", _CUT),
    "unpacked_size": Limit(1_000_000_000, "bytes in a file once unpacked", _CUT),
    "rows": Limit(20_000_000, "rows of values in a file", _CUT),
    "columns": Limit(5_000, "columns in a file", _CUT),
    "sheet_cells": Limit(20_000_000, "cells in a sheet", "Save the table alone, as CSV."),
    "years": Limit(1_000, "years in a file", _CUT),
    "areas": Limit(20_000, "areas", "Divide the areas among several studies."),
}


def check_limit(name: str, count: int, file: str = "") -> None:
    """Raise InputError, naming the limit, if `count` is past it."""
    limit = LIMITS[name]
    if count > limit.most:
        raise refuse(f"Past the limit of {limit.most:,} {limit.of}", limit.remedy, file=file)
