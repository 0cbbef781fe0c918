"""The look of every plot that a command saves as a file."""

import functools
import importlib.util
import re
import warnings
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text

from pierwise.errors import refusal
from pierwise.storage.files import writing

# Told apart under the common kinds of colour blindness. Shapes and dashes differ as well.
BLUE, ORANGE, RED, GREY = "#0072b2", "#e69f00", "#b2182b", "#6b7280"

_STYLE: Any = {
    "font.size": 9,
    "axes.grid": True,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "grid.color": "#e5e7eb",
    "legend.frameon": False,
    "lines.linewidth": 0.8,
    "path.simplify_threshold": 0.2,
    "svg.fonttype": "none",
    "svg.hashsalt": "pierwise",
    "text.parse_math": False,
}


_FORMATS = ("png", "svg", "pdf")
_UNITS = {"per_m": "1/m", "knm": "kNm", "kn": "kN", "rad": "rad", "m": "m"}


def quantity_label(quantity: str) -> str:
    """`moment_x_knm` is "Moment (kNm)"."""
    suffix = next((suffix for suffix in _UNITS if quantity.endswith(f"_{suffix}")), None)
    name = quantity.partition("_")[0]
    return (name if len(name) == 1 else name.capitalize()) + (
        f" ({_UNITS[suffix]})" if suffix else ""
    )


def house_style() -> AbstractContextManager[None]:
    return matplotlib.rc_context(_STYLE)


@functools.cache
def _japanese_font() -> str:
    """IPAexGothic comes with a package, so plots do not depend on the fonts of the machine."""
    package = importlib.util.find_spec("matplotlib_fontja")
    font = next(Path(str(package and package.origin)).parent.rglob("*.ttf"))
    font_manager.fontManager.addfont(font)
    return font_manager.FontProperties(fname=font).get_name()


def _use_japanese_font(figure: Figure) -> None:
    for text in figure.findobj(Text):
        if re.search("[\u2e80-\uffef]", text.get_text()):
            text.set_fontfamily(["DejaVu Sans", _japanese_font()])


def save_figure(figure: Figure, path: Path) -> None:
    if (suffix := path.suffix.lower()[1:]) not in _FORMATS:
        raise refusal(
            "a plot cannot be saved in that format", f"End it in .{', .'.join(_FORMATS)}", file=path
        )
    _use_japanese_font(figure)
    with writing(path) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # A name in a script that neither font has.
        figure.savefig(draft, format=suffix, dpi=130)
