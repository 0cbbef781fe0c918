"""Numbers, verdicts and cases as the report writes them."""

import math
from collections.abc import Iterable
from typing import Any

from pierwise.checks.cases import check_name
from pierwise.checks.doubting import standing
from pierwise.naming import short_name
from pierwise.reports.content.blocks import NEW_LINE, Column, Span, Text
from pierwise.reports.labels import choice_of
from pierwise.reports.language.wording import Wording
from pierwise.v1.doubt_pb2 import Doubt
from pierwise.v1.response_pb2 import Outcome
from pierwise.v1.result_pb2 import CaseResult, Check

VERDICT_MARKS = {"fail": "✕", "error": "!", "not_assessed": "–", "review": "?", "pass": "✓"}
"""From the most urgent to the least."""

_NEGLIGIBLE = 1e-9
_INPUTS = {
    "x_only": "along the bridge",
    "y_only": "across the bridge",
    "simultaneous": "both directions",
    "vertical": "vertical",
}


def figure(value: float | None, digits: int = 3) -> str:
    if value is None:
        return "–"
    if not abs(value) < 10 ** (digits - 1):
        return f"{value:,.0f}"
    if abs(value) < _NEGLIGIBLE:
        return "0"
    return f"{value:.{digits - 1 - math.floor(math.log10(abs(value)))}f}"


def unit_of(unit: str) -> str:
    return unit.replace("kNm", "kN·m")


def amount(value: float, unit: str, digits: int = 3) -> str:
    return f"{figure(value, digits)} {unit_of(unit)}".strip()


def ratio_text(value: float) -> str:
    """Never shows a ratio that fails as one that does not."""
    return f"{max(value, 1.001):.3f}" if 1 < value < 1.005 else f"{value:.2f}"


def ratio_cell(value: float | None, is_least: bool = False) -> Text:
    """`is_least` is for a case that stopped early, and so might have gone further."""
    if value is None:
        return "–"
    text = "≥\N{NO-BREAK SPACE}" * is_least + ratio_text(value)
    return [Span(text, "over")] if value > 1 else text


def number(title: str, share: float = 1.0) -> Column:
    return Column(title, share, is_number=True)


def has_stopped(case: CaseResult) -> bool:
    return case.outcome != Outcome.OUTCOME_COMPLETED


def badge(say: Wording, verdict: str) -> Span:
    return Span(f"{VERDICT_MARKS[verdict]} {say.phrase(verdict.replace('_', ' '))}", verdict)


def words_of(say: Wording, message: Any, field: str) -> str:
    return say.phrase(short_name(message, field).replace("_", " "))


def check_words(say: Wording, check: Check) -> str:
    return say.phrase(check_name(check))


def case_words(say: Wording, motion: str, case: Any) -> str:
    """`case` is anything that has an input and an angle."""
    words = [motion, say(_INPUTS[name := short_name(case, "input")])]
    return say.listed(words + [f"{case.angle_deg:g}°"] * (name != "vertical"))


def which_case(say: Wording, case: CaseResult) -> str:
    return case_words(say, case.motion + f" × {case.scale:g}" * (case.scale != 1), case)


def doubt_names(say: Wording, doubts: Iterable[Doubt]) -> str:
    """A few words for each kind that stands."""
    field: Any = Doubt.DESCRIPTOR.fields_by_name["code"]
    codes = dict.fromkeys(doubt.code for doubt in standing(doubts))
    return say.clauses(choice_of(field, code, say.language) for code in codes)


def with_keys(text: str) -> list[Span]:
    """What stands between backticks is a key of a study file, which is the same in every language."""
    return [Span(part, "code" * (i % 2)) for i, part in enumerate(text.split("`")) if part]


def in_lines(lines: Iterable[Text]) -> list[Span]:
    spans: list[Span] = []
    for line in filter(None, lines):
        spans += [NEW_LINE, *([Span(line)] if isinstance(line, str) else line)]
    return spans[1:]
