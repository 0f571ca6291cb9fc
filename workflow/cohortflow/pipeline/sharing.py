"""Keeps a project that its group may write to usable by the whole group."""

import os
import stat
from contextlib import suppress
from pathlib import Path

_GROUP_FOLDER = stat.S_IRWXG | stat.S_ISGID


def share_with_group(root: Path, *folders: str) -> None:
    """If the project is group-writable, make these folders so, and all that we write from now on.

    New files take the project's group through the set-group-ID bit of their folder.
    """
    project = root.stat()
    if not project.st_mode & stat.S_IWGRP:
        return
    os.umask(os.umask(0o077) & ~stat.S_IRWXG)
    for name in folders:
        (root / name).mkdir(exist_ok=True)
        # Snakemake makes its folders before it reads our rules.
        inner = (root / name).iterdir() if name == ".snakemake" else ()
        for folder in filter(Path.is_dir, (root / name, *inner)):
            # A colleague's folder is not ours to change, and their run has seen to it.
            with suppress(PermissionError):
                os.chown(folder, -1, project.st_gid)
                folder.chmod(folder.stat().st_mode | _GROUP_FOLDER)
