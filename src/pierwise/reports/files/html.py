"""report.html: one file that loads nothing from anywhere."""

import base64
import functools
from collections.abc import Sequence

import jinja2
from markupsafe import Markup

from pierwise.reports.content.blocks import Report, Section, kind_of_block
from pierwise.reports.workings.formulas import Typeset

_ELEMENTS = {"row": "mrow", "fraction": "mfrac", "power": "msup"}


def _element(node: Typeset) -> str:
    """A formula holds only our own symbols and numbers, so it needs no escaping."""
    match node:
        case "number", digits:
            return f"<mn>{digits}</mn>"
        case "word", word:
            return f"<mi>{word}</mi>"
        case "sign", " ":
            return '<mo lspace="0.17em" rspace="0">&#x2062;</mo>'
        case "sign", sign:
            return f"<mo>{sign}</mo>"
        case "symbol", letter, "":
            return f"<mi>{letter}</mi>"
        case "symbol", letter, below:
            return f"<msub><mi>{letter}</mi><mtext>{below}</mtext></msub>"
        case "brackets", inner:
            return f"<mrow><mo>(</mo>{_element(inner)}<mo>)</mo></mrow>"
        case "root", inner:
            # A browser with no font for mathematics leaves the sign of <msqrt> out altogether.
            under = inner if inner[0] in ("number", "symbol") else ("brackets", inner)
            return f'<mrow><mtext>√</mtext><mrow class="radicand">{_element(under)}</mrow></mrow>'
    kind, *items = node
    return f"<{_ELEMENTS[kind]}>{''.join(map(_element, items))}</{_ELEMENTS[kind]}>"


@functools.lru_cache(maxsize=1024)
def _mathml(formula: Typeset) -> Markup:
    return Markup(f'<math displaystyle="true">{_element(formula)}</math>')


def _data_uri(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


@functools.cache
def _environment() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.PackageLoader("pierwise.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(kind=kind_of_block, mathml=_mathml, data_uri=_data_uri)
    return made


def html_of(report: Report) -> str:
    return _environment().get_template("report.html").render(report=report)


def html_of_sections(sections: Sequence[Section]) -> str:
    """A fragment, for another page to hold."""
    return _environment().get_template("sections.html").render(sections=sections)
