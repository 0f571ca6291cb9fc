"""Finds what each changed assumption did, by projecting every mix of the old and the new."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np
import pandas as pd
from pydantic import ValidationError

from cohortflow import checksums
from cohortflow.audit.changes import CAUSES, OTHER
from cohortflow.audit.headline import headline
from cohortflow.audit.saves import Build
from cohortflow.audit.shapley import shapley_values
from cohortflow.axes import Array
from cohortflow.errors import InputError
from cohortflow.pipeline.code import code_of
from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.execution import execute
from cohortflow.pipeline.job import Job, ancestry
from cohortflow.settings.frame import Frame
from cohortflow.settings.study import Assumptions, Outline, Study

# One scenario's settings, with the study's frame among them.
Settings = dict[str, Any]
_CAUSE_OF = {"population": "base_population", "base_date": "base_population"}
# Intervals lie around a projection, and do not move it.
_NO_CAUSE = ("uncertainty",)
_CANNOT_RUN = (InputError, ValidationError)
_MIX = "mix"


class Workbench:
    """Projects settings in a scratch folder, redoing only the jobs that differ from last time."""

    def __init__(self, folder: Path) -> None:
        self._root = folder
        self._known: dict[str, pd.DataFrame] = {}

    def settings_of(self, build: Build, scenario: str) -> Settings:
        """Return settings in today's form. Files are named by content, so an edit is a change."""

        def relocated(value: Any) -> Any:
            if isinstance(value, list):
                return [relocated(item) for item in value]
            if not isinstance(value, dict):
                return value
            if isinstance(file := value.get("file"), str) and file in build.manifest.inputs:
                link = f"raw/{build.manifest.inputs[file]}/{PurePosixPath(file).name}"
                (self._root / link).parent.mkdir(parents=True, exist_ok=True)
                with suppress(FileExistsError):
                    (self._root / link).symlink_to(build.original(file))
                return value | {"file": link}
            return {key: relocated(item) for key, item in value.items()}

        settings = build.manifest.settings
        frame = Frame.model_validate({k: v for k, v in settings.items() if k in Frame.model_fields})
        given = {k: v for k, v in settings["scenarios"][scenario].items() if k not in _NO_CAUSE}
        assumed = Assumptions.model_validate(relocated(given))
        return frame.model_dump(mode="json") | assumed.model_dump(mode="json")

    def would_repeat(self, build: Build, settings: Settings) -> bool:
        """Return whether today's code and libraries are those that made a build's projections."""
        then = build.manifest
        return all(
            files.items() <= then.code.items() and libraries.items() <= then.packages.items()
            for files, libraries in (code_of(job.module) for job in self._jobs(settings))
        )

    def project(self, settings: Settings) -> pd.DataFrame:
        if (key := checksums.of_data(settings)) not in self._known:
            for job in self._jobs(settings):
                if not job.is_done(self._root):
                    execute(self._root, job.as_data())
            self._known[key] = headline(self._root / "results" / _MIX).droplevel("scenario")
        return self._known[key]

    def _jobs(self, settings: Settings) -> list[Job]:
        frame = Frame.model_validate({key: settings[key] for key in Frame.model_fields})
        assumed = Assumptions.model_validate({k: settings[k] for k in Assumptions.model_fields})
        data = DataJobs(self._root, Study(_MIX, Outline(format=1), frame, {_MIX: assumed}))
        return ancestry([job for job in data.results if job.name in ("population", "events")])


def attribute(
    bench: Workbench,
    scenario: str,
    builds: tuple[Build, Build],
    figures: tuple[pd.DataFrame, pd.DataFrame],
    tell: Callable[[str], None],
) -> tuple[dict[str, Array], list[str]]:
    """Split the change between two aligned tables of figures, of the save and of the last build.

    Returns each cause's share, and the causes that could not be told apart from `other`. Old code
    cannot be run, so what today's code makes differently of the same settings is `other` too.
    """
    before, after = (table.to_numpy() for table in figures)
    shares = {cause: np.zeros_like(before) for cause in CAUSES}
    unexplained = shares | {OTHER: after - before}
    try:
        old, new = (bench.settings_of(build, scenario) for build in builds)
    except ValidationError:
        return unexplained, [cause for cause in CAUSES if cause != OTHER]
    causes = {key: _cause_of(key) for key in new if old[key] != new[key]}
    stored = [
        (settings, values)
        for settings, values, build in zip((old, new), (before, after), builds, strict=True)
        if causes and bench.would_repeat(build, settings)
    ]

    def outcome(changed: frozenset[str]) -> Array:
        mix = old | {key: new[key] for key, cause in causes.items() if cause in changed}
        known = next((values for settings, values in stored if settings == mix), None)
        return bench.project(mix).reindex(figures[0].index).to_numpy() if known is None else known

    def runs(changed: frozenset[str]) -> bool:
        with suppress(*_CANNOT_RUN):
            return outcome(changed) is not None
        return False

    entangled: list[str] = []
    while (movers := frozenset(causes.values())) - {OTHER}:
        if len(movers) > 1:
            tell(f"{scenario}: projecting {2 ** len(movers)} mixes of {', '.join(sorted(movers))}")
        try:
            shares |= shapley_values(sorted(movers), outcome)
            shares[OTHER] += (outcome(frozenset()) - before) + (after - outcome(movers))
        except _CANNOT_RUN:
            alone = {c for c in movers if runs(frozenset([c])) and runs(movers - {c})}
            stuck = (movers - alone - {OTHER}) or (movers - {OTHER})
            entangled += sorted(stuck)
            causes = {key: OTHER if cause in stuck else cause for key, cause in causes.items()}
            continue
        # A mix may lack a year that both ends have.
        whole = np.isfinite(list(shares.values())).all(axis=0)
        return {c: np.where(whole, shares[c], unexplained[c]) for c in CAUSES}, entangled
    return unexplained, entangled


def _cause_of(key: str) -> str:
    return key if key in CAUSES else _CAUSE_OF.get(key, OTHER)
