"""Snakemake profiles by name, and the cores that a run takes."""

import os
import shutil
from pathlib import Path

from cohortflow.errors import refuse, suggest
from cohortflow.resources import PROFILES
from cohortflow.settings.document import Document

# A shared server may have a hundred cores, and they are not all ours.
MOST_CORES = 4


def find_profile(root: Path, name: str) -> Path:
    """Return the file of a profile: a folder, one of the project's own, or else a shipped one."""
    folders = (PROFILES, root / "workflow/profiles", root / "profiles")
    profiles = {p.parent.name: p for folder in folders for p in folder.glob("*/config.yaml")}
    profile = profiles.get(name, root / name / "config.yaml")
    if not profile.is_file():
        raise refuse(f"there is no profile '{name}'", suggest(name, profiles), key="--profile")
    if _options(profile).get("executor") == "slurm" and not shutil.which("sbatch"):
        raise refuse("sbatch is not on the PATH", "Run on a host that can submit jobs to Slurm.")
    return profile


def default_cores(profile: Path | None) -> int | None:
    """Return the cores to take when the user names none, unless the profile does."""
    if profile and "cores" in _options(profile):
        return None
    # Inside a Slurm job or under taskset, fewer cores are ours than the machine has.
    ours = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(ours or 1, MOST_CORES)


def _options(profile: Path) -> dict[str, object]:
    return Document.load(Path(), str(profile)).data
