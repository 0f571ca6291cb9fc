"""Hands jobs to workers, starting one whenever all are busy."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue

from cohortflow.errors import Problem
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.outcome import Outcome

# Every job takes one thread, which also keeps sums in one order on any number of cores.
ONE_THREAD = dict.fromkeys(
    (
        "OMP_NUM_THREADS",
        "OPENBLAS_NUM_THREADS",
        "MKL_NUM_THREADS",
        "VECLIB_MAXIMUM_THREADS",
        "NUMBA_NUM_THREADS",
        "RAYON_NUM_THREADS",
        "ARROW_IO_THREADS",
    ),
    "1",
)


class Workers:
    """Safe to call from several threads."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._idle: SimpleQueue[subprocess.Popen[str]] = SimpleQueue()

    def run(self, job: Job, log: str) -> Outcome:
        try:
            worker = self._idle.get_nowait()
        except Empty:
            worker = self._start()
        assert worker.stdin and worker.stdout
        with suppress(BrokenPipeError):
            print(json.dumps(job.as_data() | {"log": log}), file=worker.stdin, flush=True)
        line = worker.stdout.readline()
        if not line:
            problem = Problem(f"the process for {job.id} ended early", "The run's log may say why.")
            return Outcome(job.study, job.id, [problem])
        self._idle.put(worker)
        return Outcome.from_json(line)

    def _start(self) -> "subprocess.Popen[str]":
        return subprocess.Popen(
            # -P: a user's own numpy.py in the project folder must not be imported.
            [sys.executable, "-P", "-m", "cohortflow.pipeline.worker"],
            cwd=self._root,
            env=os.environ | ONE_THREAD | {"PYTHONUTF8": "1"},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
