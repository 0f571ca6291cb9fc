"""What differs between a saved run and the last build, in words and small tables."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path, PurePosixPath

import pandas as pd

from cohortflow.audit.headline import MEASURES
from cohortflow.audit.saves import Build
from cohortflow.audit.settings_changes import changed_settings
from cohortflow.render.context import Section

OTHER = "other"
CAUSES = ("base_population", "fertility", "mortality", "migration", "marriage", "divorce", OTHER)
_EXHIBIT = re.compile(r"results/[^/]+/(table|figure)s/\1_(.+)\.parquet")


def differences(before: Build, after: Build) -> list[Section]:
    """Return a section for each kind of thing that has changed."""
    old, new = before.manifest, after.manifest
    inputs = _changed(old.documents | old.inputs, new.documents | new.inputs)
    # A build of the data alone has run less code, which is no change.
    code = {f: "changed" for f in old.code if new.code.get(f, old.code[f]) != old.code[f]}
    packages = [
        (name, f"{version} to {new.packages[name]}")
        for name, version in old.packages.items()
        if new.packages.get(name, version) != version
    ]
    results = _changed(old.outputs, new.outputs)
    exhibits = [
        (f"{match[1].capitalize()} {match[2]}", _extent(file, how, before.root, after.root))
        for file, how in sorted(results.items(), key=lambda item: _report_order(item[0]))
        if (match := _EXHIBIT.fullmatch(file))
    ]
    others = [(f, how) for f, how in results.items() if len(PurePosixPath(f).parts) == 3]
    tables: dict[str, tuple[Sequence[str], Iterable[Sequence[str]]]] = {
        "Settings": (("Setting", "Saved", "Now"), changed_settings(old.settings, new.settings)),
        "Inputs": (("File", "Change"), inputs.items()),
        "Code and libraries": (("Part", "Change"), [*code.items(), *packages]),
        "Tables and figures": (("Number", "Change"), exhibits),
        "Other results": (("File", "Change"), others),
    }
    return [Section(title, table=[head, *rows]) for title, (head, rows) in tables.items() if rows]


def moved_scenarios(changes: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Return the rows of changes.parquet by scenario, for those in which anything changed."""
    groups = changes.groupby("scenario", sort=False)
    return {str(name): rows for name, rows in groups if rows["change"].any()}


def last_year_split(scenario: str, changes: pd.DataFrame) -> Section:
    """Return each measure's change in its last year, by cause."""
    last = changes[changes["year"] == changes.groupby("measure")["year"].transform("max")]
    years = last.groupby("measure")["year"].first()
    measures = [measure for measure in MEASURES if measure in years]
    split = last.pivot_table("change", "cause", "measure", "sum").reindex(columns=measures)
    active = set(changes.loc[changes["change"] != 0, "cause"])
    rows = {cause: split.loc[cause] for cause in CAUSES if cause in active} | {"total": split.sum()}
    head = ["Cause", *(f"{label(measure)}, {years[measure]}" for measure in measures)]
    body = [
        [label(cause), *map(_signed, row.to_numpy().ravel(), measures)]
        for cause, row in rows.items()
    ]
    return Section(f"Scenario {scenario}", table=[head, *body])


def label(name: str) -> str:
    special = {OTHER: "Other settings or code", "old_age_dependency": "Old-age dependency ratio"}
    return special.get(name, name.replace("_", " ").capitalize())


def as_text(section: Section) -> str:
    widths = [min(max(map(len, column)), 60) for column in zip(*section.table, strict=True)]
    rows = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in section.table)
    return "\n  ".join([f"\n{section.title}", *section.paragraphs, *rows])


def _signed(number: float, measure: str) -> str:
    digits = 5 if measure == "old_age_dependency" else 0
    return f"{number:+,.{digits}f}" if round(number, digits) else "0"


def _changed(before: Mapping[str, str], after: Mapping[str, str]) -> dict[str, str]:
    return {
        file: "added" if file not in before else "changed" if file in after else "removed"
        for file in {**before, **after}
        if before.get(file) != after.get(file)
    }


def _report_order(file: str) -> tuple[bool, str]:
    return "/tables/" not in file, re.sub(r"\d+", lambda digits: digits[0].zfill(6), file)


def _extent(file: str, how: str, before: Path, after: Path) -> str:
    if how != "changed":
        return how
    old, new = (pd.read_parquet(root / file) for root in (before, after))
    if old.shape != new.shape or "value" not in old or "value" not in new:
        return "changed in shape"
    moved = old["value"].ne(new["value"]) & (old["value"].notna() | new["value"].notna())
    return f"{moved.sum():,} of {len(new):,} values changed" if moved.any() else "reworded"
