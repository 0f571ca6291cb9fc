"""Record the checksums of a study's inputs, code and results, with its settings and versions."""

import json

from cohortflow.jobs.task import Task


def run(task: Task) -> None:
    receipts = task.earlier_receipts(all_the_way=True)

    def gathered(part: str) -> dict[str, object]:
        return dict(sorted(item for receipt in receipts for item in receipt[part].items()))

    manifest = {
        "format": 1,
        "study": task.study,
        "overrides": task.settings["overrides"],
        "settings": task.settings["resolved"],
        "inputs": gathered("files"),
        "code": gathered("code"),
        "packages": gathered("libraries"),
        "outputs": {
            name: written["sha256"]
            for receipt in receipts
            for name, written in receipt["written"].items()
            if name.startswith("results/")
        },
    }
    task.outputs[0].write_text(json.dumps(manifest, indent=1) + "\n", "utf-8")
