"""The drawn figures as SVG files, which the PDF and the web page reuse."""

from pathlib import Path

from cohortflow.render.block import Layout
from cohortflow.render.content import Exhibit
from cohortflow.render.paginate import caption, lay_out, text_width


def text_drawing(drawings_dir: Path, figure: Exhibit) -> Path:
    return drawings_dir / f"{figure.name}.svg"


def outline_drawing(drawings_dir: Path, figure: Exhibit) -> Path:
    return drawings_dir / f"{figure.name}_outlines.svg"


def layout_of(exhibit: Exhibit, paper: str, drawings_dir: Path, taken: float = 0) -> Layout:
    """Return what Typst needs to set any table or figure."""
    if not exhibit.drawn:
        return lay_out(exhibit, paper, taken)
    svg = text_drawing(drawings_dir, exhibit).read_text(encoding="utf-8")
    return caption(exhibit, text_width(paper)) | {"svg": svg, "alt": exhibit.alt}
