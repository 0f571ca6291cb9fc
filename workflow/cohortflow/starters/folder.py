"""Writes a new project folder, without overwriting anything."""

import shutil
from collections.abc import Mapping
from pathlib import Path

from cohortflow.errors import InputError, Problem
from cohortflow.resources import PROFILES
from cohortflow.settings.project import PROJECT_FILE

_SNAKEFILE = """\
# Runs cohortflow's rules on this folder. Rules of your own can go below.
from cohortflow.resources import RULES


include: RULES


rule all:
    input:
        pipeline.targets(),
    default_target: True
"""
_PROJECT = """\
# The studies that `cohortflow run` builds. Each has a file in studies/ and in reports/.
studies:
  - {study}
"""
_GITIGNORE = "/.snakemake/\n/.cohortflow/\n/intermediate/\n/logs/\n/results/\n"


def create_project(folder: Path, study: str, files: Mapping[str, Path | str]) -> None:
    """Make a project of one study. Each of `files` is a file to copy, or a text to write."""
    contents: dict[str, Path | str] = {
        "Snakefile": _SNAKEFILE,
        PROJECT_FILE: _PROJECT.format(study=study),
        # Snakemake looks for a default profile only here.
        "profiles/default/config.yaml": PROFILES / "default/config.yaml",
        "workflow/profiles/slurm/config.yaml": PROFILES / "slurm/config.yaml",
        **files,
    }
    if not (folder / ".gitignore").exists():
        contents[".gitignore"] = _GITIGNORE
    # A file that is already in its place needs no copying.
    contents = {
        name: content
        for name, content in contents.items()
        if not (isinstance(content, Path) and content.resolve() == (folder / name).resolve())
    }
    taken = [
        folder / name
        for name in contents
        if (folder / name).exists() or (folder / name).is_symlink()
    ]
    if taken:
        more = f" (and {len(taken) - 1} more)" if taken[1:] else ""
        cause = f"the file exists already{more}, and init overwrites nothing"
        raise InputError(Problem(cause, "Name a new folder.", str(taken[0])))
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, Path):
            shutil.copyfile(content, folder / name)
        else:
            (folder / name).write_text(content, "utf-8")
