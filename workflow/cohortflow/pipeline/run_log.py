"""The run log: who ran what, where and when, which results themselves never say."""

import errno
import os
import re
import shlex
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import IO

from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.lock import who_runs

_DISK_FAULTS = [os.strerror(code) for code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)]
_TELLING = re.compile(r"^error: (.*)|(sbatch: error: .*)")


class RunLog:
    def __init__(self, name: str, file: IO[bytes]) -> None:
        self._name, self._file = name, file
        self._last_lines: deque[str] = deque(maxlen=200)

    def write(self, text: str) -> None:
        self._last_lines.append(text)
        # On a full disk the run must still get to say so.
        with suppress(OSError):
            self._file.write(text.encode(errors="replace"))

    def why_it_stopped(self) -> Problem:
        """Explain a stop of Snakemake that no job accounts for."""
        for line in self._last_lines:
            if fault := next((fault for fault in _DISK_FAULTS if fault in line), None):
                return Problem(fault, "Free some space, and run again.")
        told = (match[1] or match[2] for match in map(_TELLING.search, self._last_lines) if match)
        cause = next(told, "Snakemake stopped before the end")
        return Problem(cause, f"See the end of {self._name}.")


@contextmanager
def run_log(root: Path) -> Iterator[RunLog]:
    name = f"logs/run-{datetime.now():%Y%m%d-%H%M%S-%f}.log"
    (root / name).parent.mkdir(exist_ok=True)
    with (root / name).open("wb", buffering=0) as file:
        log = RunLog(name, file)
        log.write(f"cohortflow {shlex.join(sys.argv[1:])}\n")
        log.write("Started by {user} on {host} at {since}\n".format(**who_runs()))
        try:
            yield log
        except InputError as error:
            log.write(f"{error.report()}\nFailed at {who_runs()['since']}\n")
            raise
        log.write(f"Succeeded at {who_runs()['since']}\n")
