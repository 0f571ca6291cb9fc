"""The fonts that ship with the package, and how wide a text is in them."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PIL import ImageFont

FAMILY = "Source Sans Pro"
# matplotlib ships this one, which has more scripts and signs.
FALLBACK_FAMILY = "DejaVu Sans"
FONT_DIR = Path(__file__).parent / "fonts"
FACES = {400: FONT_DIR / "SourceSansPro-Regular.otf", 600: FONT_DIR / "SourceSansPro-Semibold.otf"}
_EM = 1000


def fallback_dir() -> Path:
    package = find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def _font() -> ImageFont.FreeTypeFont:
    # The bold face is the widest, so what fits in it fits in all.
    return ImageFont.truetype(FACES[600], _EM, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(character: str) -> float:
    return _font().getlength(character) / _EM


@lru_cache(maxsize=4096)
def ems(text: str) -> float:
    """Return the width of a text on one line, in units of the font's size."""
    return sum(map(_advance, text))


def longest_word(text: str) -> float:
    return max(map(ems, text.split()), default=0)


def wrap(text: str, width: float) -> list[str]:
    """Break a text into lines of at most `width` ems; a longer word is broken too."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in paragraph.split():
            if line and ems(f"{line} {word}") <= width:
                line += f" {word}"
                continue
            if line:
                lines.append(line)
            line = word
            while len(line) > 1 and ems(line) > width:
                fitting = max((n for n in range(len(line)) if ems(line[:n]) <= width), default=0)
                lines.append(line[: fitting or 1])
                line = line[fitting or 1 :]
        lines.append(line)
    return lines
