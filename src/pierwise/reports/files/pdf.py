"""report.pdf, set by typst with only the fonts that come with our packages."""

import functools
import importlib.util
import json
from pathlib import Path
from typing import Any

import typst

from pierwise.reports.content.blocks import Report, kind_of_block

_TEMPLATE = Path(__file__).parent.parent / "templates" / "report.typ"
_FONT_FOLDERS = {"matplotlib": "mpl-data/fonts/ttf", "matplotlib_fontja": "fonts"}


@functools.cache
def _fonts() -> typst.Fonts:
    """They are found without importing their packages, which are slow to load."""
    folders = []
    for package, within in _FONT_FOLDERS.items():
        found = importlib.util.find_spec(package)
        folders.append(Path(str(found and found.origin)).parent / within)
    return typst.Fonts(include_system_fonts=False, font_paths=folders)


def _plain(block: Any) -> dict[str, Any]:
    return {"kind": kind_of_block(block), **vars(block)}


def pdf_of(report: Report) -> bytes:
    data = json.dumps(report, default=_plain, ensure_ascii=False)
    compiler = typst.Compiler(
        _TEMPLATE, font_paths=_fonts(), ignore_system_fonts=True, sys_inputs={"report": data}
    )
    pdf = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf
