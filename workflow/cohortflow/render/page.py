"""Write the whole report as one web page that needs no network."""

from base64 import b64encode
from dataclasses import asdict
from hashlib import sha256
from pathlib import Path

from cohortflow.render.columns import aligned_texts
from cohortflow.render.content import Exhibit, load
from cohortflow.render.context import Context
from cohortflow.render.download import table_csv
from cohortflow.render.drawings import outline_drawing
from cohortflow.render.headings import header_depth, headers, outline
from cohortflow.render.markup import TEMPLATES, write_html
from cohortflow.render.rounding import RULE
from cohortflow.render.typeface import FACES
from cohortflow.render.word_table import numeric_columns


def write_page(tabulated_dir: Path, drawings_dir: Path, context: Context, path: Path) -> None:
    content = load(tabulated_dir)
    script = (TEMPLATES / "pyramid.js").read_text(encoding="utf-8")

    def provenance(exhibit: Exhibit) -> dict[str, list[str]]:
        asked = exhibit.asked
        own = {"Measures": asked.measures, "Scenarios": asked.scenarios}
        given = context.provenance.get(exhibit.name, {})
        found = {name: list(items) for name, items in (own | dict(given)).items() if items}
        return found or {"Source": ["Written in the report's list"]}

    write_html(
        "report.html.j2",
        path,
        report=content,
        context=context,
        rounding=RULE,
        pyramid=asdict(content.pyramid) if content.pyramid else None,
        fonts={weight: _data_url("font/otf", font.read_bytes()) for weight, font in FACES.items()},
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        csv_url=lambda table: _data_url("text/csv;charset=utf-8", table_csv(table)),
        image_url=lambda figure: _data_url(
            "image/svg+xml", outline_drawing(drawings_dir, figure).read_bytes()
        ),
        provenance=provenance,
        headers=headers,
        header_depth=header_depth,
        outline=outline,
        aligned_texts=aligned_texts,
        numeric_columns=numeric_columns,
    )


def _data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
