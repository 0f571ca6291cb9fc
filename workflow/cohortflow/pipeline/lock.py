"""One writer at a time in a project folder.

The holder keeps a kernel lock on .cohortflow/lock, which ends with its process however that ends,
and writes there who it is. The processes that work for it, on any host, share a lock on
.cohortflow/busy. A new holder waits for those to end, and any that start late see that they
belong to an earlier run, and stop.
"""

import fcntl
import getpass
import json
import os
import secrets
import socket
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import IO, Any

from cohortflow.audit.saves import SAVE_RECORD
from cohortflow.errors import InputError, refuse
from cohortflow.pipeline.sharing import share_with_group
from cohortflow.settings.project import load_project

STATE = ".cohortflow"
LOCK, _BUSY = f"{STATE}/lock", f"{STATE}/busy"
# Tells the processes of a run which run that is. Slurm passes it on to their hosts.
RUN_VARIABLE = "COHORTFLOW_RUN"
# A killed holder takes a moment to go.
_GRACE_SECONDS = 0.5


@contextmanager
def hold(root: Path) -> Iterator[None]:
    """Be the project's only writer, or raise an error that says who is."""
    load_project(root)
    if (root / SAVE_RECORD).is_file():
        raise refuse(
            "this is a saved run, which nothing overwrites",
            f"To work on it, copy the folder and delete the copy's {SAVE_RECORD}.",
            file=str(root),
        )
    (root / STATE).mkdir(exist_ok=True)
    share_with_group(root, STATE, ".snakemake", "intermediate", "logs", "results")
    with _open(root / LOCK) as lock:
        run = secrets.token_hex(8)
        record = who_runs() | {"run": run, "locks_shared": _shares_locks(root)}
        if not _try(lock, fcntl.LOCK_EX, _GRACE_SECONDS):
            raise _held(root, "Wait for it to end.")
        if _may_be_alive(_holder(root), record):
            raise _held(root, f"Only if it has ended there, delete {LOCK}.")
        try:
            lock.truncate(0)
            lock.write(json.dumps(record).encode())
            os.fsync(lock.fileno())
            os.environ[RUN_VARIABLE] = run
            _outwait_earlier_run(root)
            yield
        finally:
            os.environ.pop(RUN_VARIABLE, None)
            lock.truncate(0)


@contextmanager
def assist(root: Path) -> Iterator[None]:
    """Work for the run that started this process, if that still holds the project."""
    with _open(root / _BUSY) as busy:
        fcntl.flock(busy, fcntl.LOCK_SH)
        confirm(root)
        yield


def confirm(root: Path) -> None:
    """Raise an error if the run that this process belongs to has lost the project."""
    if _holder(root).get("run") != os.environ.get(RUN_VARIABLE):
        raise refuse("the run that this job belongs to has ended", file=LOCK)


def end_with_holder(root: Path) -> None:
    """Have this child of the holder exit if the holder is killed, to free the project."""
    holder = _holder(root).get("process")

    def watch() -> None:
        while os.getppid() == holder:
            time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def refuse_if_held(root: Path) -> None:
    """For readers, who take no lock and so need no right to write."""
    with suppress(OSError), (root / LOCK).open("rb") as lock:
        if not _try(lock, fcntl.LOCK_SH, _GRACE_SECONDS):
            raise _held(root, "Wait for it to end.")


def who_runs() -> dict[str, Any]:
    try:
        user = getpass.getuser()
    except (KeyError, OSError):
        user = f"user {os.getuid()}"
    return {
        "user": user,
        "host": socket.gethostname(),
        "kernel": _system_file("/proc/sys/kernel/random/boot_id").strip(),
        "process": os.getpid(),
        "since": datetime.now().astimezone().isoformat(" ", "seconds"),
    }


def _open(path: Path) -> IO[bytes]:
    return path.open("ab+", buffering=0)


def _try(file: IO[bytes], kind: int, seconds: float) -> bool:
    deadline = time.monotonic() + seconds
    while True:
        try:
            fcntl.flock(file, kind | fcntl.LOCK_NB)
        except BlockingIOError:
            if time.monotonic() > deadline:
                return False
            time.sleep(0.05)
        except OSError as error:
            remedy = "Keep the project on a file system that has file locks."
            raise refuse(f"cannot lock the project: {error.strerror}", remedy, file=LOCK) from None
        else:
            return True


def _holder(root: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((root / LOCK).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _held(root: Path, remedy: str) -> InputError:
    cause = "the project is locked by another run"
    with suppress(KeyError):
        cause += ": {user} on {host}, process {process}, since {since}".format(**_holder(root))
    return refuse(cause, remedy, file=str(root))


def _may_be_alive(earlier: dict[str, Any], ours: dict[str, Any]) -> bool:
    """A free lock proves that its holder is gone only if that holder's lock would reach us."""
    here = any(ours[key] and earlier.get(key) == ours[key] for key in ("host", "kernel"))
    return bool(earlier) and not here and not (earlier.get("locks_shared") and ours["locks_shared"])


def _shares_locks(root: Path) -> bool:
    """Return whether the project is on a network file system mounted with cluster-wide locks."""
    mounts = [line.split() for line in _system_file("/proc/self/mounts").splitlines()]
    above = [mount for mount in mounts if root.is_relative_to(mount[1])]
    if not above:
        return False
    kind, options = max(reversed(above), key=lambda mount: len(mount[1]))[2:4]
    needed = {"nfs": "local_lock=none", "nfs4": "local_lock=none", "lustre": "flock"}
    return needed.get(kind) in options.split(",")


def _system_file(path: str) -> str:
    try:
        return Path(path).read_text("utf-8", "replace")
    except OSError:
        return ""


def _outwait_earlier_run(root: Path) -> None:
    with _open(root / _BUSY) as busy:
        if not _try(busy, fcntl.LOCK_EX, 2):
            print("Waiting for the last jobs of a run that was killed.", file=sys.stderr)
            fcntl.flock(busy, fcntl.LOCK_EX)
    for left_behind in (root / ".snakemake/locks").glob("*.lock"):
        left_behind.unlink()
