"""Write the whole report as one typeset PDF."""

from collections.abc import Sequence
from pathlib import Path

from cohortflow.render.block import Layout
from cohortflow.render.content import Exhibit, load
from cohortflow.render.context import Context, Section
from cohortflow.render.drawings import layout_of
from cohortflow.render.paginate import text_width
from cohortflow.render.rounding import RULE
from cohortflow.render.typeset import typeset
from cohortflow.render.word_table import word_layout
from cohortflow.render.wording import clean

# The points that a chapter's heading takes from its first page.
HEADING_HEIGHT = 30


def write_pdf(tabulated_dir: Path, drawings_dir: Path, context: Context, path: Path) -> None:
    content = load(tabulated_dir)
    width = text_width(content.paper)

    def chapter(exhibits: Sequence[Exhibit]) -> list[Layout]:
        return [
            layout_of(exhibit, content.paper, drawings_dir, 0 if i else HEADING_HEIGHT)
            for i, exhibit in enumerate(exhibits)
        ]

    report = {
        "title": content.title,
        "subtitle": content.subtitle,
        "publisher": content.publisher,
        "paper": content.paper,
        "summary": content.summary,
        "rounding": RULE,
        "assumptions": _sections(context.assumptions, width),
        "agreement": _sections(context.agreement, width),
        "tables": chapter(content.tables),
        "figures": chapter(content.figures),
    }
    [pdf] = typeset("report.typ", report, "pdf")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(pdf)


def _sections(sections: Sequence[Section], width: float) -> list[Layout]:
    def words(table: Sequence[Sequence[str]]) -> Layout | None:
        if len(table) < 2:
            return None
        # Tables with the same header get the same columns.
        alike = [line for s in sections if s.table[:1] == table[:1] for line in s.table[1:]]
        return word_layout(table, width, alike)

    return [
        {
            "title": clean(section.title),
            "paragraphs": [clean(paragraph) for paragraph in section.paragraphs],
            "words": words(section.table),
        }
        for section in sections
    ]
