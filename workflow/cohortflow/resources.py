"""The rules, profiles and studies that ship with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries a copy of the repository's layout; a checkout is that layout.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]
RULES = SHIPPED / "workflow/rules/pipeline.smk"
PROFILES = SHIPPED / "workflow/profiles"
