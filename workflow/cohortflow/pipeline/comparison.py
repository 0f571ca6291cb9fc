"""Compares the last build with a saved run, and writes changes.parquet and changes.html."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

import pandas as pd

from cohortflow import checksums
from cohortflow.audit import changes, saves
from cohortflow.audit.changes_page import write_changes_page
from cohortflow.audit.headline import headline
from cohortflow.audit.manifest import CHANGES, built_studies, manifest_file
from cohortflow.errors import refuse
from cohortflow.pipeline import lock
from cohortflow.pipeline.attribution import Workbench, attribute
from cohortflow.pipeline.execution import whole_or_absent
from cohortflow.pipeline.saving import last_build
from cohortflow.render.context import Section

Tell = Callable[[str], None]
_COLUMNS = {"scenario": "str", "year": "int64", "measure": "str", "cause": "str", "change": "float"}


def compare_project(root: Path, name: str, studies: Sequence[str], tell: Tell) -> None:
    with lock.hold(root):
        saved, built = saves.read(root, name), built_studies(root, studies)
        if saved.keys().isdisjoint(built):
            raise refuse(f"the save '{name}' holds only {', '.join(saved)}", "Build that first.")
        for study in dict.fromkeys([*built, *(() if studies else saved)]):
            if study in saved and study in built:
                _compare(name, saved[study], last_build(root, study, tell), tell)
            else:
                tell(f"{study}: {'not built now' if study in saved else 'not in the save'}.")


def _compare(name: str, before: saves.Build, after: saves.Build, tell: Tell) -> None:
    study = after.manifest.study
    sections = changes.differences(before, after)
    split, remarks = _split(before, after, lambda text: tell(f"{study}: {text}"))
    sections += [Section("Limits of the split", remarks)] if remarks else []
    moved = changes.moved_scenarios(split)
    mark = checksums.of_file(after.root / manifest_file(study))
    split.attrs = {"saved": name, "manifest": mark}
    with whole_or_absent([after.root / "results" / study / file for file in CHANGES]) as paths:
        split.to_parquet(paths[0], index=False)
        write_changes_page(paths[1], study, name, mark, sections, moved)
    tell(f"{study}: {'changes' if sections else 'nothing has changed'} since '{name}'")
    for section in (*sections, *(changes.last_year_split(*item) for item in moved.items())):
        tell(changes.as_text(section))
    tell(f"\nFor every year, see results/{study}/changes.html and changes.parquet.")


def _split(before: saves.Build, after: saves.Build, tell: Tell) -> tuple[pd.DataFrame, list[str]]:
    """Return the change by scenario, year, measure and cause, wherever both runs have a figure."""
    old, new = (
        headline(build.root / "results" / build.manifest.study) for build in (before, after)
    )
    old, new = old.align(new, join="inner")
    tables, remarks = [pd.DataFrame(columns=list(_COLUMNS)).astype(_COLUMNS)], []
    with tempfile.TemporaryDirectory(prefix="cohortflow-") as scratch:
        bench = Workbench(Path(scratch))
        for scenario in after.manifest.settings["scenarios"]:
            if scenario not in new.index.unique("scenario"):
                remarks.append(f"Scenario {scenario} has no year in common with the save.")
                continue
            figures = (pd.DataFrame(old.loc[scenario]), pd.DataFrame(new.loc[scenario]))
            shares, entangled = attribute(bench, scenario, (before, after), figures, tell)
            if entangled:
                remarks.append(
                    f"In scenario {scenario}, changes to {', '.join(entangled)} cannot be "
                    "projected one at a time, and are counted under other settings or code."
                )
            known = (figures[1] - figures[0]).rename_axis(columns="measure").stack()
            table = pd.DataFrame({c: v.ravel() for c, v in shares.items()}, index=known.index)
            rows = table[known.notna().to_numpy()].rename_axis(columns="cause").stack()
            tables.append(pd.Series(rows, name="change").reset_index().assign(scenario=scenario))
    return pd.concat(tables, ignore_index=True).astype(_COLUMNS), remarks
