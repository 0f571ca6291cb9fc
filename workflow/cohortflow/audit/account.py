"""What a report says of its run: the assumptions in force, and the agreement with the print."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from cohortflow.audit.sources import Provenance
from cohortflow.audit.validation import agreement
from cohortflow.render.context import Section
from cohortflow.render.rounding import fitting_decimals, printed
from cohortflow.render.wording import listed, sentence
from cohortflow.settings.frame import Frame
from cohortflow.settings.tolerances import Tolerance, Tolerances

_MONTHS = "January February March April May June July August September October November December"
# A longer list or schedule is cut short; the manifest has all of it.
MOST_ITEMS = 24


def assumptions(
    frame: Frame, scenarios: Mapping[str, Mapping[str, Any]], citation: str
) -> list[Section]:
    """Return a table for each component, from the settings that differ from their defaults."""
    day, count = frame.base_date, len(scenarios)
    step = "one year" if frame.step == 1 else f"{frame.step} years"
    paragraphs = [
        f"The projection runs from {day.day} {_MONTHS.split()[day.month - 1]} {day.year} to "
        f"{frame.last_year} in steps of {step}, "
        f"with a last age group of {frame.open_age} and over. "
        + (f"Its {count} scenarios are" if count > 1 else "Its one scenario is")
        + f" {listed(scenarios)}. A setting that is not listed for a scenario has its default; "
        "manifest.json records them all."
    ]
    if citation:
        paragraphs.append(f"The study follows this publication: {citation}")
    users: dict[str, dict[str, dict[str, list[str]]]] = defaultdict(dict)
    for scenario, components in scenarios.items():
        for component, settings in components.items():
            if component == "uncertainty" and not (settings or {}).get("paths"):
                continue
            for key, value in _flattened(settings):
                users[component].setdefault(key, {}).setdefault(value, []).append(scenario)
    sections = [Section("", paragraphs)]
    for component, keys in users.items():
        lines = [["Setting", "Value", "Scenarios"]]
        for key, values in keys.items():
            for i, (value, names) in enumerate(values.items()):
                lines.append(
                    ["" if i else key or component, value, _some_of(names, list(scenarios))]
                )
        sections.append(Section(sentence(component.replace("_", " ")), table=lines))
    return sections


def stand_ins(study: str, sources: Mapping[str, Provenance]) -> list[Section]:
    """Return a table of the inputs that the study's own publication does not print, if any."""
    lines = []
    for file, known in sources.items():
        if known.basis == "printed" and not file.startswith(f"raw/{study}/"):
            basis, detail = "borrowed", known.source
        elif known.basis in ("borrowed", "estimated", "inferred"):
            basis, detail = known.basis, known.note
        else:
            continue
        lines.append([file, basis, ". ".join(filter(None, [known.title, detail]))])
    title = "Inputs that are borrowed, estimated or inferred"
    return [Section(title, table=[["File", "Basis", "What it holds"], *lines])] if lines else []


def _some_of(names: list[str], everyone: list[str]) -> str:
    others = [name for name in everyone if name not in names]
    if not others:
        return "All"
    return f"All but {listed(others)}" if len(names) > max(len(others) + 1, 3) else ", ".join(names)


def _flattened(settings: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """Yield dotted keys and their values. A file with its options, or a schedule, is one value."""
    is_block = isinstance(settings, dict) and "file" not in settings
    if is_block and not any(key[:1].isdigit() for key in settings):
        for key, value in settings.items():
            yield from _flattened(value, f"{path}.{key}" if path else key)
    else:
        yield path, _worded(settings)


def _worded(value: Any) -> str:
    if isinstance(value, dict) and "file" in value:
        options = _flattened({key: option for key, option in value.items() if key != "file"})
        words = "; ".join(f"{key.removeprefix('select.')} {option}" for key, option in options)
        return f"{value['file']} ({words})" if words else value["file"]
    if isinstance(value, dict | list):
        if isinstance(value, list):
            items = list(map(_worded, value))
        else:
            items = [f"{key}: {_nested(item)}" for key, item in value.items()]
        if len(items) > MOST_ITEMS:
            items[MOST_ITEMS - 1 : -1] = ["…"]
        separator = ", " if isinstance(value, list) else "; "
        return ("\n" if any("/" in item for item in items) else separator).join(items) or "none"
    if isinstance(value, bool) or value is None:
        return {True: "yes", False: "no", None: "none"}[value]
    if isinstance(value, int | float):
        return f"{value:,.12g}" if abs(value) >= 10_000 else f"{value:.12g}"
    return str(value)


def _nested(value: Any) -> str:
    return f"({_worded(value)})" if isinstance(value, dict | list) else _worded(value)


def agreement_sections(validation: pd.DataFrame, tolerances: Tolerances) -> list[Section]:
    """Return the verdict and a line for each check, or why nothing was compared."""
    paragraphs = []
    if changed := validation.attrs.get("not_as_published"):
        paragraphs.append(
            f"The inputs or assumptions of {listed(changed)} are no longer those of the "
            "publication, so their results are not compared with it."
        )
    if validation.empty:
        return [Section("", paragraphs)] if paragraphs else []
    failed = int((~validation["ok"]).sum())
    paragraphs.append(
        f"The run was compared with the published figures {len(validation):,} times. "
        + (f"Outside their tolerance: {failed:,}." if failed else "All are within their tolerance.")
        + " The table gives, for each kind of figure, the one that comes nearest "
        "to its limit, in plain units. validation.parquet lists them all."
    )
    rules = [*tolerances.cells, *tolerances.sums]
    if any(rule.hindsight for rule in rules):
        paragraphs[-1] += " A tolerance with † was set with the errors already known."
    lines = [
        ["Quantity", "Figures", "Outside", "Tolerance", "Nearest to its limit", "Published", "Miss"]
    ]
    order = [rule.name for rule in sorted(rules, key=lambda rule: rule.hindsight)]
    rows = agreement(validation).to_dict("records")
    for row in sorted(rows, key=lambda row: order.index(row["check"])):
        year = "" if pd.isna(row["year"]) else str(row["year"])
        table = row["table"].replace("_", " ") if "_" in row["table"] else f"table {row['table']}"
        place = [sentence(table), row["scenario"], year, row["item"].replace("_", " ")]
        decimals = fitting_decimals([row["printed"]])
        decimals += 0 < decimals < 9
        lines.append(
            [
                row["check"],
                f"{row['cells']:,}",
                f"{row['failed']:,}",
                "; ".join(dict.fromkeys(_limit(r) for r in rules if r.name == row["check"])),
                ", ".join(filter(None, place)),
                printed(row["printed"], decimals),
                printed(row["error"], min(decimals + (decimals > 0), 9)),
            ]
        )
    return [Section("", paragraphs, lines)]


def _limit(rule: Tolerance) -> str:
    bounds = [f"{100 * rule.relative:.6g}%"] * bool(rule.relative)
    bounds += [f"{rule.absolute:,.9f}".rstrip("0").rstrip(".")] * bool(rule.absolute)
    limit = " plus ".join(filter(None, [" or ".join(bounds), "rounding" * rule.rounding]))
    return limit + "†" * rule.hindsight
