"""The manual names every setting and measure, and its links lead somewhere."""

import re

from cohortflow.indicators.catalogue import MEASURES
from cohortflow.resources import SHIPPED
from cohortflow.settings.complaints import models_in
from cohortflow.settings.frame import Frame
from cohortflow.settings.project import Project
from cohortflow.settings.report import Report
from cohortflow.settings.study import Assumptions, Outline

PAGES = {path: path.read_text() for path in [SHIPPED / "README.md", *SHIPPED.glob("docs/**/*.md")]}


def test_every_setting_and_measure_is_in_the_manual():
    models, pending = set(), [Project, Outline, Frame, Assumptions, Report]
    while pending:
        models.add(model := pending.pop())
        inner = {m for field in model.model_fields.values() for m in models_in(field.annotation)}
        pending += inner - models
    names = {key for model in models for key in model.model_fields} | set(MEASURES)
    names.remove("keys")  # how an axis holds the keys that the user writes beside its options
    code = " ".join(
        part for text in PAGES.values() for part in re.findall(r"(?s)```.*?```|`[^`]+`", text)
    )
    assert sorted(names - set(re.findall(r"\w+", code))) == []


def test_links_lead_to_files_and_headings():
    broken = []
    for page, text in PAGES.items():
        for target in re.findall(r"\]\((?!http)([^)]+)\)", text):
            file, _, heading = target.partition("#")
            path = (page.parent / file).resolve() if file else page
            titles = re.findall(r"(?m)^#+ (.*)", PAGES.get(path, ""))
            anchors = ["", *(re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles)]
            if not path.exists() or heading not in anchors:
                broken.append((page.name, target))
    assert not broken
