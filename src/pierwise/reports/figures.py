"""The look of every plot, and its way into a page."""

import base64
import io
import re
from contextlib import AbstractContextManager
from typing import Any

import matplotlib
from matplotlib.figure import Figure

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


def house_style() -> AbstractContextManager[None]:
    return matplotlib.rc_context(_STYLE)


def data_uri(figure: Figure) -> str:
    svg = io.StringIO()
    figure.savefig(svg, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))
    # A tenth of a point is finer than any screen or printer shows, and halves the size.
    compact = re.sub(r"\s*\nL (-?\d+(?:\.\d)?)\d* (-?\d+(?:\.\d)?)\d*", r"L\1 \2", svg.getvalue())
    return "data:image/svg+xml;base64," + base64.b64encode(compact.encode()).decode()
