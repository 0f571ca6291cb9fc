"""Record the checksums of a study's inputs, code and results, with its settings and versions."""

import json
import shutil
from graphlib import TopologicalSorter
from typing import Any

from cohortflow import checksums
from cohortflow.audit.manifest import FORMAT, Manifest, kept_name
from cohortflow.errors import refuse
from cohortflow.jobs.task import Task

_OF_A_JOB = ("rule", "name", "fingerprint", "settings", "outputs", "notes", "warnings")


def run(task: Task) -> None:
    by_id = {receipt["id"]: receipt for receipt in task.earlier_receipts(all_the_way=True)}
    needs = {id_: [need["id"] for need in receipt["needs"]] for id_, receipt in by_id.items()}
    receipts = [by_id[id_] for id_ in TopologicalSorter(needs).static_order()]

    def gathered(part: str) -> dict[str, Any]:
        return dict(sorted(item for receipt in receipts for item in receipt[part].items()))

    manifest = Manifest(
        format=FORMAT,
        study=task.study,
        overrides=task.settings["overrides"],
        settings=task.settings["resolved"],
        inputs=gathered("files"),
        documents=task.settings["documents"],
        code=gathered("code"),
        packages=gathered("libraries") | task.settings["tools"],
        outputs={
            name: receipt["written"][name]["sha256"]
            for receipt in receipts
            for name in receipt["written"]
            if name.startswith("results/")
        },
        sources=task.settings["sources"],
        rules={r["rule"]: {"does": r["does"], "code": list(r["code"])} for r in receipts},
        jobs={
            r["id"]: {key: r[key] for key in _OF_A_JOB}
            | {"needs": needs[r["id"]], "files": list(r["files"])}
            for r in receipts
        },
    )
    manifest_path, as_built = task.outputs
    manifest_path.write_text(json.dumps(vars(manifest), indent=1) + "\n", "utf-8")
    for file in (*manifest.inputs, *manifest.documents, *task.settings["settings_files"]):
        copy = as_built / kept_name(file)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(task.root / file, copy)
        if file in manifest.inputs and checksums.of_file(copy) != manifest.inputs[file]:
            raise refuse("the file changed during the run", "Run again.", file=file)
