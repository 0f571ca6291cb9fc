"""A process that keeps the libraries loaded and forks once for each job.

Starting Python with pandas takes longer than most jobs do. A fork starts at once, yet gives the
job a process of its own, whose time and memory can be measured. Jobs arrive as lines of JSON on
standard input, and each is answered by one line. The worker ends with its input.
"""

import importlib
import json
import os
import sys
import time
import traceback
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.execution import execute

# Libraries that jobs import only when they need them, which forks would each load again.
_LOADED_LATE = {"cohortflow.rates.splitting": "scipy.interpolate"}


def _attempt(root: Path, job: dict[str, Any]) -> list[Problem]:
    try:
        execute(root, job)
    except InputError as error:
        return list(error.problems)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else str(error)
        remedy = "Check the folder's permissions and free space, and run again."
        return [Problem(cause, remedy, file=str(error.filename or job["outputs"][0]))]
    except Exception as error:
        traceback.print_exc()
        cause = f"{job['id']} met a fault in cohortflow ({type(error).__name__}: {error})"
        return [Problem(cause, "Please report it with the job's log.", file=job["log"])]
    return []


def _in_fork(root: Path, job: dict[str, Any]) -> dict[str, Any]:
    started = time.perf_counter()
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            with (root / job["log"]).open("wb") as log:
                os.dup2(log.fileno(), 1)
                os.dup2(log.fileno(), 2)
            problems = _attempt(root, job)
            with os.fdopen(writing, "w") as pipe:
                json.dump([asdict(problem) for problem in problems], pipe, default=int)
            sys.stdout.flush()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        answer = pipe.read()
    _, status, usage = os.wait4(child, 0)
    killed = Problem(
        f"{job['id']} was stopped (status {os.waitstatus_to_exitcode(status)})",
        "Check that there is enough memory and disk space, and run again.",
    )
    return {
        "problems": json.loads(answer) if answer else [asdict(killed)],
        "seconds": round(time.perf_counter() - started, 3),
        "peak_mb": round(usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)),
    }


def main() -> None:
    root = Path.cwd()
    for line in sys.stdin:
        job = json.loads(line)
        importlib.import_module(f"cohortflow.jobs.{job['rule']}")
        for user, library in _LOADED_LATE.items():
            if user in sys.modules:
                importlib.import_module(library)
        print(json.dumps(_in_fork(root, job)), flush=True)


if __name__ == "__main__":
    main()
