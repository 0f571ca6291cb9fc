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
    "years": Limit(1_000, "years", "Shorten the span."),
    "areas": Limit(20_000, "areas", "Divide the areas among several studies."),
    "scenarios": Limit(200, "scenarios in a study", "Divide them among several studies."),
    "settings_size": Limit(1_000_000, "bytes in a settings file", "Move tables to input files."),
    "yaml_aliases": Limit(1_000, "YAML aliases once expanded", "Write the values out."),
}


def check_limit(name: str, count: int, file: str = "") -> None:
    """Raise InputError, naming the limit, if `count` is past it."""
    limit = LIMITS[name]
    if count > limit.most:
        raise refuse(f"Past the limit of {limit.most:,} {limit.of}", limit.remedy, file=file)
