"""From a study's file and any --set to a checked Study."""

import copy
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import yaml

from cohortflow.errors import InputError, Problem, refuse, suggest
from cohortflow.settings.complaints import KeyPath
from cohortflow.settings.document import Document, parse_value
from cohortflow.settings.files import InputFile, readable_files
from cohortflow.settings.frame import Frame
from cohortflow.settings.project import load_project
from cohortflow.settings.study import Assumptions, Outline, Study
from cohortflow.settings.types import NAME_PATTERN

MOST_SCENARIOS = 500
_Result = TypeVar("_Result")


class SettingsError(InputError):
    """Wrong settings, with the input files that they name all the same."""

    def __init__(self, problems: Sequence[Problem], files: Sequence[InputFile]) -> None:
        super().__init__(*problems)
        self.files = list({file.tidy_name(): file for file in files}.values())


def study_names(root: Path) -> list[str]:
    return sorted(path.stem for path in (root / "config/studies").glob("*.yaml"))


def load_study(root: Path, name: str, overrides: Sequence[str] = ()) -> Study:
    """Return a study with every scenario checked, or raise every problem at once."""
    common = load_project(root).common
    file = f"config/studies/{name}.yaml"
    if not re.fullmatch(NAME_PATTERN, name) or not (root / file).is_file():
        raise refuse(f"there is no study '{name}'", suggest(name, study_names(root)), file=file)
    document = Document.load(root, file)
    document.data = merged(common, document.data)
    _apply(overrides, document)
    data = document.data
    if data.get("format") != 1:
        remedy = "Start the file with `format: 1`; a higher format needs a newer cohortflow."
        raise InputError(document.problem(["format"], "the format is not 1", remedy))

    problems: list[Problem] = []

    def attempt(action: Callable[..., _Result], *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except InputError as error:
            problems.extend(error.problems)

    def part(keys: Any) -> dict[str, Any]:
        return {key: value for key, value in data.items() if key in keys}

    known = [*Outline.model_fields, *Frame.model_fields, *Assumptions.model_fields, "scenarios"]
    problems += _unknown_keys(document, [], data, known)
    outline = attempt(document.check, Outline, part(Outline.model_fields))
    frame = attempt(document.check, Frame, part(Frame.model_fields))
    layers = attempt(_scenario_layers, document) or {}
    for scenario, layer in layers.items():
        valid = ["extends", *Assumptions.model_fields]
        problems += _unknown_keys(document, ["scenarios", scenario], layer, valid, known)
    baseline = part(Assumptions.model_fields)
    scenarios = {s: attempt(_resolve, document, baseline, layers, s) for s in layers}
    if problems:
        given = [baseline, *(merged(baseline, layer) for layer in layers.values())]
        raise SettingsError(
            problems, [file for s in given for file in readable_files(Assumptions, s)]
        )
    study = Study(name, outline, frame, scenarios)
    if study.has_couples and not all(scenario.marriage for scenario in scenarios.values()):
        cause = "only some scenarios have the couples model"
        raise InputError(document.problem(["scenarios"], cause, "Give it to all or to none."))
    return study


def masked_overrides(root: Path, name: str, overrides: Sequence[str]) -> list[str]:
    """Return a warning for each top-level --set that some scenario's own setting hides."""
    lines = Document.load(root, f"config/studies/{name}.yaml").lines
    warnings = []
    for override in overrides:
        key = override.partition("=")[0].strip()
        own = [p[1] for p in lines if p[0] == "scenarios" and p[2:] == tuple(key.split("."))]
        if own:
            warnings.append(
                f"--set {key} does not reach {', '.join(own)}, where the scenario sets its own. "
                f"Use scenarios.{own[0]}.{key}."
            )
    return warnings


def merged(base: Any, override: Any) -> Any:
    """Lay settings over others. A file reference or a path by year is replaced whole."""
    if not (isinstance(base, dict) and isinstance(override, dict)):
        return override
    if "file" in override or any(str(key).isdigit() for key in override):
        return override
    return base | {key: merged(base.get(key), value) for key, value in override.items()}


def _apply(overrides: Sequence[str], document: Document) -> None:
    scenarios = document.data.get("scenarios")
    existing = list(map(str, scenarios)) if isinstance(scenarios, dict) else ["baseline"]
    for override in overrides:
        key, equals, text = override.partition("=")
        path = tuple(key.strip().split("."))
        if not equals or not all(path) or not text.strip():
            raise refuse(
                f"'{override}' is not KEY=VALUE", "Write, say, fertility.scale=1.1.", file="--set"
            )
        try:
            value = parse_value(text)
        except yaml.YAMLError:
            raise refuse(f"'{text}' is not a YAML value", file="--set", key=key) from None
        document.data = _with(document.data, path, value)
        document.overridden.append(path)
    for path in document.overridden:
        if path[0] == "scenarios" and path[1:] and path[1] not in existing:
            layer = document.data["scenarios"].get(path[1])
            if not (isinstance(layer, dict) and "extends" in layer):
                remedy = f"To add a scenario, also set scenarios.{path[1]}.extends."
                remedy = f"{suggest(path[1], existing)} {remedy}"
                raise refuse(f"there is no scenario '{path[1]}'", remedy, file="--set")


def _with(data: Any, path: KeyPath, value: Any) -> Any:
    """Return a copy with one value set. Parts shared through YAML aliases stay as they were."""
    if not path:
        return value
    result = copy.copy(data) if isinstance(data, dict) else {}
    key = next((k for k in result if str(k) == path[0]), path[0])
    result[key] = _with(result.get(key), path[1:], value)
    return result


def _unknown_keys(
    document: Document,
    path: Sequence[str],
    given: dict[str, Any],
    valid: Sequence[str],
    top_level: Sequence[str] = (),
) -> list[Problem]:
    return [
        document.problem(
            [*path, key], "this holds for the whole study", "Move it to the top level."
        )
        if key in top_level
        else document.problem([*path, key], "unknown key", suggest(str(key), valid))
        for key in given
        if key not in valid
    ]


def _scenario_layers(document: Document) -> dict[str, dict[str, Any]]:
    given = document.data.get("scenarios") or {"baseline": None}

    def wrong(path: Sequence[str], cause: str, remedy: str) -> InputError:
        return InputError(document.problem(["scenarios", *path], cause, remedy))

    if not isinstance(given, dict):
        raise wrong([], "scenarios are not listed by name", "Write `name: {overrides}` for each.")
    if len(given) > MOST_SCENARIOS:
        raise wrong([], f"more scenarios than the limit of {MOST_SCENARIOS}", "Split the study.")
    layers = {str(name): layer or {} for name, layer in given.items()}
    for name, layer in layers.items():
        if not re.fullmatch(NAME_PATTERN, name):
            raise wrong([name], "not a usable name", "Use up to 64 letters, digits, _ and -.")
        if not isinstance(layer, dict):
            raise wrong([name], "a scenario holds settings", "Write `{}` for one with none.")
        # Some file systems would give both one folder.
        if twins := [other for other in layers if other != name and other.lower() == name.lower()]:
            raise wrong([name], f"{name} and {twins[0]} differ only in case", "Rename one.")
    return layers


def _resolve(
    document: Document, baseline: dict[str, Any], layers: dict[str, dict[str, Any]], name: str
) -> Assumptions:
    lineage = [name]
    while (parent := layers[lineage[-1]].get("extends")) is not None:
        where = ["scenarios", lineage[-1], "extends"]
        if str(parent) not in layers:
            cause = f"there is no scenario '{parent}'"
            raise InputError(document.problem(where, cause, suggest(str(parent), layers)))
        if str(parent) in lineage:
            cause = f"scenarios extend each other in a circle: {', '.join(sorted(lineage))}"
            raise InputError(document.problem(where, cause, "Remove one `extends`."))
        lineage.append(str(parent))
    data = baseline
    for ancestor in reversed(lineage):
        data = merged(
            data, {k: v for k, v in layers[ancestor].items() if k in Assumptions.model_fields}
        )

    def place(path: KeyPath) -> KeyPath:
        """Blame the nearest scenario that gives the key, or else the top level."""
        given = [*document.lines, *(p[:n] for p in document.overridden for n in range(len(p) + 1))]
        places = (("scenarios", ancestor, *path) for ancestor in lineage)
        return next((p for p in places if p in given), path)

    return document.check(Assumptions, data, place)
