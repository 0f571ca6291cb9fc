"""A job as its own code sees it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cohortflow import receipts
from cohortflow.notes import Notes


@dataclass
class Task:
    root: Path
    study: str
    name: str
    settings: dict[str, Any]
    files: list[str]
    needs: list[dict[str, Any]]
    # Where to write. Each is moved into place only if the job succeeds.
    outputs: list[Path]
    notes: Notes = field(default_factory=Notes)

    def inputs(self, rule: str | None = None, name: str | None = None) -> list[Path]:
        """Return the outputs of the jobs that this one needs: all, or those of a rule or name."""
        return [
            self.root / output
            for job in self.needs
            if rule in (None, job["rule"]) and name in (None, job["name"])
            for output in job["outputs"]
        ]

    def input(self, rule: str, name: str | None = None) -> Path:
        """Return the first output of one job that this one needs."""
        return self.inputs(rule, name)[0]

    def earlier_receipts(self, all_the_way: bool = False) -> list[receipts.Receipt]:
        """Return the receipts of the jobs that this one needs, and if asked of theirs in turn."""
        found: dict[tuple[str, str], receipts.Receipt] = {}
        pending = list(self.needs)
        while pending:
            job = pending.pop(0)
            if (key := (job["study"], job["id"])) not in found:
                receipt = receipts.read(self.root, *key)
                if receipt is None:
                    raise FileNotFoundError(f"the receipt of {job['id']} is gone")
                found[key] = receipt
                pending += receipt["needs"] if all_the_way else []
        return list(found.values())
