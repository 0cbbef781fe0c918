"""The templates of the report and of the web page: their filters, and their language.

A template's own text is translated wherever it stands alone between two tags. Any other text goes
through the filter `t`, which users' text never does.
"""

import functools
import re
from collections.abc import Iterator
from typing import Any

import jinja2
import jinja2.ext
from markupsafe import Markup, escape

from pierwise.checks.cases import check_name
from pierwise.checks.coverage import HOW_SETTLED
from pierwise.doubts import BY_CODE, NOT_COVERED
from pierwise.inputs.messages import to_plain
from pierwise.inputs.values import parse_enum
from pierwise.naming import short_name
from pierwise.reports.language.translation import problem_in, translator
from pierwise.reports.tables.buckling import run_name
from pierwise.reports.tables.doubts import doubt_cells, not_covered_names
from pierwise.reports.tables.retrofits import item_row, work_in_words, works_of
from pierwise.reports.tables.verdicts import case_row, optional
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered

_UNNAMED = "column", "portal", "bridge", "frame", "solid_pier", "position", "labels"
_BETWEEN_TAGS = re.compile(r"(?<=>)([^<>{}\n]*[A-Za-z][^<>{}\n]*)(?=<)")


def _figure(value: float | None, digits: int = 3) -> str:
    if value is None:
        return "–"
    return f"{value:,.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:#.{digits}g}"


def _ratio(value: float | None) -> str:
    """Never shows a ratio that fails as one that does not."""
    if value is None:
        return "–"
    return f"{max(value, 1.001):.3f}" if 1 < value < 1.005 else f"{value:.2f}"


def _leaves(
    plain: dict[str, Any], prefix: str = "", is_top: bool = False
) -> Iterator[tuple[str, Any]]:
    for key, value in plain.items():
        if isinstance(value, dict):
            yield from _leaves(value, "" if key in _UNNAMED and is_top else f"{prefix}{key}: ")
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            for i, each in enumerate(value, 1):
                yield from _leaves(each, f"{prefix}{each.pop('id', '') or f'{key} {i}'}: ")
        elif value not in ("", [], 0) or isinstance(value, float):
            yield prefix + key, f"{value:.10g}" if isinstance(value, float) else value


def _keys(text: str) -> Markup:
    """What stands between backticks is a key of a study file, which is the same in every language."""
    parts = [escape(part) for part in text.split("`")]
    parts[1::2] = [Markup('<code lang="en">{}</code>').format(part) for part in parts[1::2]]
    return Markup().join(parts)


class _OwnText(jinja2.ext.Extension):
    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return _BETWEEN_TAGS.sub(lambda found: self.environment.filters["t"](found[1]), source)


@functools.cache
def environment(language: str, *other_packages: str) -> jinja2.Environment:
    translate = translator(language)
    made = jinja2.Environment(
        loader=jinja2.ChoiceLoader(
            [jinja2.PackageLoader(name) for name in (*other_packages, "pierwise.reports")]
        ),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=[_OwnText],
    )
    made.globals["language"] = language
    made.filters.update(
        t=lambda text, *values: translate(str(text).format(*values) if values else str(text)),
        words=lambda message, field: translate(short_name(message, field).replace("_", " ")),
        check_name=lambda check: translate(check_name(check)),
        name=short_name,
        figure=_figure,
        ratio=_ratio,
        optional=optional,
        row=case_row,
        item_row=item_row,
        run_name=run_name,
        works=lambda item: works_of(item, translate),
        in_words=lambda work: work_in_words(work, translate),
        keys=_keys,
        told=functools.partial(problem_in, language),
        doubt_cells=doubt_cells,
        doubt=lambda code: BY_CODE[parse_enum(code, DoubtCode.DESCRIPTOR)],
        not_covered=lambda judged: list(not_covered_names(judged.not_covered)),
        outside=lambda name: NOT_COVERED[parse_enum(name, NotCovered.DESCRIPTOR)],
        how_settled=lambda mode: translate(HOW_SETTLED.get(mode, "")),
        leaves=lambda message: list(_leaves(to_plain(message), is_top=True)),
    )
    return made
