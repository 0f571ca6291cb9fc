"""Timed runs of the real command, on copies of the shipped studies."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from cohortflow.resources import SHIPPED

_JOB = re.compile(r"(\w+: .*) took ([\d.]+) s and (\d+) MB")


class Timing(NamedTuple):
    seconds: float
    # Each job's seconds and peak MB, as the run log has them.
    jobs: dict[str, tuple[float, int]]

    def peak_mb(self, part_of_name: str = "") -> int:
        return max(peak for name, (_, peak) in self.jobs.items() if part_of_name in name)


@contextmanager
def shipped_project() -> Iterator[Path]:
    """Yield an unbuilt project of every shipped study."""
    with tempfile.TemporaryDirectory() as folder:
        for part in ("config", "raw"):
            shutil.copytree(SHIPPED / part, Path(folder) / part)
        yield Path(folder)


def timed_run(root: Path, *arguments: str) -> Timing:
    """Run `cohortflow run` on two cores."""
    earlier = set(root.glob("logs/*"))
    command = [sys.executable, "-m", "cohortflow", "run", "--cores", "2", *arguments]
    start = time.perf_counter()
    subprocess.run(command, cwd=root, check=True, capture_output=True)
    seconds = time.perf_counter() - start
    log = "".join(path.read_text("utf-8") for path in set(root.glob("logs/*")) - earlier)
    return Timing(seconds, {name: (float(s), int(mb)) for name, s, mb in _JOB.findall(log)})
