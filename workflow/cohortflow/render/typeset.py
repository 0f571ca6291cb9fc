"""Run Typst on a template, with the shipped fonts alone."""

import json
import shutil
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal

import typst

from cohortflow.render.block import Layout
from cohortflow.render.typeface import FONT_DIR, fallback_dir

TEMPLATES = Path(__file__).parent / "templates"
PIXELS_PER_INCH = 144


@cache
def _fonts() -> typst.Fonts:
    folders = [str(FONT_DIR), str(fallback_dir())]
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)


def typeset(template: str, data: Any, file_format: Literal["pdf", "png"]) -> list[bytes]:
    """Return the PDF, or a PNG for each page. Templates take all text as data, never as markup."""
    compiler = typst.Compiler(
        str(TEMPLATES / template),
        root=str(TEMPLATES),
        font_paths=_fonts(),
        ignore_system_fonts=True,
        sys_inputs={"data": json.dumps(data)},
    )
    # Tagging every cell would make a report over ten times as large.
    output = compiler.compile(format=file_format, ppi=PIXELS_PER_INCH, pdf_tags=False)
    assert output is not None
    return output if isinstance(output, list) else [output]


def write_exhibit(layout: Layout, tabulated_dir: Path, out_dir: Path) -> None:
    """Write an exhibit's Parquet file and its pages: <name>.png, <name>_p2.png and so on."""
    name = layout["name"]
    shutil.copyfile(tabulated_dir / f"{name}.parquet", out_dir / f"{name}.parquet")
    pages: Sequence[bytes] = typeset("image.typ", layout, "png")
    for number, page in enumerate(pages, start=1):
        (out_dir / (f"{name}.png" if number == 1 else f"{name}_p{number}.png")).write_bytes(page)
