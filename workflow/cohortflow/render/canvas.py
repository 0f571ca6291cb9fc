"""matplotlib in the house style, untouched by the machine's fonts and settings."""

import io
import logging
import os
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from cohortflow.render.typeface import FALLBACK_FAMILY, FAMILY, FONT_DIR

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INK, QUIET, GRID, ACCENT = "#1b1f24", "#505a64", "#dde2e7", "#14476b"
SIZE = 8.5
POINTS_PER_INCH = 72
# After Okabe and Ito's palette for colour blindness. Dashes and hatches tell series apart in grey.
LINE_COLOURS = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#7b3f98",
    "#b07c00",
    "#cc79a7",
    "#56b4e9",
    "#555555",
)
DASHES: tuple[Any, ...] = (
    "solid",
    (0, (4, 1.6)),
    (0, (1, 1.3)),
    (0, (5, 1.3, 1, 1.3)),
    (0, (8, 1.8)),
    (0, (3, 1.2, 1, 1.2, 1, 1.2)),
    (0, (2, 2.6)),
)
# The first three have the hues of the lines, so that a scenario keeps its colour.
FILLS = ("#14476b", "#f2a45c", "#2f9e7d", "#dfe6ec", "#7fb8de", "#cc79a7", "#e8d56a", "#8d98a3")
HATCHES = ("", "", "", "", "////", "....", "\\\\\\\\", "xxxx", "----")

_STYLE: dict[Any, Any] = {
    "font.family": [FAMILY, FALLBACK_FAMILY],
    "font.size": SIZE,
    "text.parse_math": False,
    "text.color": INK,
    "text.hinting": "no_hinting",
    "axes.edgecolor": QUIET,
    "axes.linewidth": 0.6,
    "axes.labelcolor": QUIET,
    "axes.titlesize": 9,
    "axes.titleweight": 600,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "figure.dpi": POINTS_PER_INCH,
    "figure.labelsize": SIZE,
    "grid.color": GRID,
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.5,
    "svg.hashsalt": "cohortflow",
    "xtick.color": QUIET,
    "ytick.color": QUIET,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
}


class Drawing(NamedTuple):
    """A figure as SVG: with text for Typst, and with outlines for browsers, which lack the font."""

    with_text: str
    with_outlines: str


@cache
def _start() -> tempfile.TemporaryDirectory[str]:
    """Import matplotlib so that it keeps its font list in a folder that ends with the process."""
    folder = tempfile.TemporaryDirectory()
    before = dict(os.environ)
    os.environ.update(MPLCONFIGDIR=folder.name, MPL_IGNORE_SYSTEM_FONTS="1")
    import matplotlib.style  # noqa: F401  Looks for the user's styles on import.
    from matplotlib.font_manager import fontManager

    os.environ.clear()
    os.environ.update(before)
    # The fallback family has no semibold, which matplotlib would report for every size.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    fontManager.ttflist[:] = [font for font in fontManager.ttflist if font.name != FAMILY]
    for font in sorted(FONT_DIR.glob("*.otf")):
        fontManager.addfont(font)
    return folder


@contextmanager
def house_style() -> Iterator[None]:
    """Import and use matplotlib only within this."""
    _start()
    import matplotlib as mpl

    with mpl.rc_context(), warnings.catch_warnings():
        mpl.rcdefaults()
        mpl.rcParams.update(_STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def export(figure: "Figure") -> Drawing:
    import matplotlib as mpl

    if engine := figure.get_layout_engine():
        engine.execute(figure)
        figure.set_layout_engine(None)

    def svg(fonts: str) -> str:
        buffer = io.StringIO()
        with mpl.rc_context({"svg.fonttype": fonts}):
            blank = dict.fromkeys(("Date", "Creator", "Format", "Type"))
            figure.savefig(buffer, format="svg", metadata=blank)
        text = buffer.getvalue()
        return text[text.index("<svg") :]

    return Drawing(svg("none"), svg("path"))
