"""The page's templates: their filters, and their language.

A template's own text is translated wherever it stands alone between two tags. Any other text goes
through the filter `t`, which users' text never does.
"""

import functools
import re
from typing import Any

import jinja2
import jinja2.ext
from markupsafe import Markup, escape

from pierwise.checks.cases import check_name
from pierwise.doubts import BY_CODE, NOT_COVERED
from pierwise.naming import id_in, short_name, short_names
from pierwise.reports.content.cells import VERDICT_MARKS, ratio_text
from pierwise.reports.labels import rounded
from pierwise.reports.tables.inspections import percent
from pierwise.reports.tables.retrofits import item_row, works_of
from pierwise.reports.tables.verdicts import optional
from pierwise.v1.doubt_pb2 import DoubtCode
from pierwise.v1.result_pb2 import Check
from pierwise_services.gateway.web.wording import told, wording

OWN_TEXT = re.compile(r"(?<=>)([^<>{}\n]*[A-Za-z][^<>{}\n]*)(?=<)")


class _OwnText(jinja2.ext.Extension):
    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return OWN_TEXT.sub(lambda found: self.environment.filters["t"](found[1]), source)


def _keys(text: str) -> Markup:
    """What stands between backticks is a key of a study file, which is the same in every language."""
    parts = [escape(part) for part in text.split("`")]
    parts[1::2] = [Markup('<code lang="en">{}</code>').format(part) for part in parts[1::2]]
    return Markup().join(parts)


def _when(moment: Any) -> Markup:
    """A script turns it into the visitor's own time."""
    if not moment.seconds:
        return Markup()
    shown = moment.ToDatetime().strftime("%Y-%m-%d %H:%M UTC")
    return Markup('<time datetime="{}">{}</time>').format(moment.ToJsonString(), shown)


def _governing(judged: Any) -> Check:
    return Check(
        kind=judged.governing_check, component=getattr(judged, "governing_component", "pier")
    )


@functools.cache
def environment(language: str) -> jinja2.Environment:
    translate = wording(language)
    made = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__.rpartition(".")[0]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=[_OwnText],
    )
    made.globals["language"] = language
    made.filters.update(
        t=translate,
        sentence=lambda text: text[:1].upper() + text[1:],
        words=lambda message, field: translate(short_name(message, field).replace("_", " ")),
        name=short_name,
        ids=lambda name: [id_in(part) for part in name.split("/")],
        count=lambda number: f"{number:,.0f}",
        figure=lambda value, digits=3: "–" if value is None else rounded(value, digits),
        ratio=lambda value: "–" if value is None else ratio_text(value),
        percent=percent,
        mark=VERDICT_MARKS.__getitem__,
        optional=optional,
        when=_when,
        keys=_keys,
        told=functools.partial(told, language),
        check_name=lambda check: translate(check_name(check)),
        governing=lambda judged: translate(check_name(_governing(judged))),
        programme_row=item_row,
        works=lambda item: works_of(item, translate),
        doubt=BY_CODE.__getitem__,
        doubt_code=short_names(DoubtCode.DESCRIPTOR).__getitem__,
        outside=lambda number: translate(NOT_COVERED[number]),
    )
    return made
