"""Whether a scenario's inputs and assumptions are still those of its publication.

raw/<study>/printed/published.json holds a checksum of each scenario as published. A maintainer
who corrects a shipped study renews it with `python -m cohortflow.pipeline.published STUDY`.
"""

import hashlib
import json
import sys
from pathlib import Path

from cohortflow.errors import refuse
from cohortflow.settings.files import files_in
from cohortflow.settings.loading import load_study
from cohortflow.settings.study import Study


def record_file(study: str) -> str:
    return f"raw/{study}/printed/published.json"


def scenario_checksums(root: Path, study: Study) -> dict[str, str]:
    """Defaults are left out, so that a release which adds a setting changes no checksum."""
    checksums = {}
    for name, assumed in study.scenarios.items():
        models = (study.frame, assumed)
        settings = [
            model.model_dump(mode="json", exclude_defaults=True, exclude={"uncertainty"})
            for model in models
        ]
        digest = hashlib.sha256(json.dumps(settings, sort_keys=True).encode())
        for file in sorted({source.file for source in files_in([assumed, study.outline])}):
            if (root / file).is_file():
                digest.update((root / file).read_bytes().replace(b"\r\n", b"\n"))
        checksums[name] = digest.hexdigest()
    return checksums


def changed_scenarios(root: Path, study: Study) -> list[str]:
    """Return the published scenarios that have since been changed or removed."""
    file = record_file(study.name)
    if not (root / file).is_file():
        return []
    try:
        published = dict(json.loads((root / file).read_bytes()))
    except (ValueError, TypeError):
        raise refuse("the record is damaged", "Restore it, or delete it.", file=file) from None
    now = scenario_checksums(root, study)
    return [name for name, checksum in published.items() if now.get(name) != checksum]


if __name__ == "__main__":
    for study_name in sys.argv[1:]:
        record = scenario_checksums(Path(), load_study(Path(), study_name))
        Path(record_file(study_name)).write_text(json.dumps(record, indent=2) + "\n", "utf-8")
