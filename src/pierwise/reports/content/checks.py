"""A structure's checks: the worst of each in a table, and the chief ones worked."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence

from pierwise.checks.worst import suites_of, worst_checks
from pierwise.reports.content.blocks import (
    Block,
    Column,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    Value,
    Working,
)
from pierwise.reports.content.cells import (
    amount,
    case_words,
    check_words,
    has_stopped,
    number,
    ratio_cell,
    unit_of,
    which_case,
)
from pierwise.reports.content.subject import Subject
from pierwise.reports.labels import rounded
from pierwise.reports.language.wording import Wording
from pierwise.reports.workings import work_out
from pierwise.reports.workings.formulas import typeset
from pierwise.reports.workings.places import supports_by_component
from pierwise.structures.model import Model
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult, Check, StructureResult, WorstCheck

_DIGITS = 4
_STANDINGS = {
    "P": "P, printed in the paper",
    "D": "D, derived",
    "T": "T, fitted to tests",
    "S": "S, from a secondary source",
    "U": "U, unconfirmed",
}
_STANDING = re.compile(r"\(([PDTSU](?:, [PDTSU])*)\)|that is (U)")


def worst_of(
    subject: Subject, structure: StructureResult, model: Model | None, cases: Sequence[CaseResult]
) -> list[WorstCheck]:
    """Support by support. A result keeps these only for a bridge or a frame."""
    found = structure.worst_checks or worst_checks(suites_of(cases), subject.result.criteria, False)
    places = {support.id: i for i, support in enumerate(structure.definition.bridge.supports)}
    supports = supports_by_component(model) if model else {}
    order = {name: places.get(support.id, len(places)) for name, support in supports.items()}
    return sorted(found, key=lambda each: order.get(each.check.component, len(places)))


def _severity(worst: WorstCheck) -> tuple[bool, float, float]:
    """Of the parts of a solid pier that stay in compression, the worst would crack soonest."""
    return worst.check.counted, worst.check.ratio, -worst.check.cracking_velocity_m_s


def _worst_by(
    key: Callable[[Check], Hashable], candidates: Sequence[WorstCheck]
) -> list[WorstCheck]:
    """In the order in which each key first comes."""
    found: dict[Hashable, WorstCheck] = {}
    for each in candidates:
        if _severity(each) > _severity(found.setdefault(key(each.check), each)):
            found[key(each.check)] = each
    return list(found.values())


def marked_name(say: Wording, check: Check, judged: CaseResult | StructureResult) -> list[Span]:
    governing = judged.governing_component, judged.governing_check, judged.ratio
    governs = (check.component, check.kind, check.ratio) == governing
    name = check_words(say, check)
    if check.damage_level:
        name = say.listed([name, say("damage level {}", check.damage_level)])
    if not check.counted:
        return [Span(name + " "), Span(say("(reported, not counted)"), "soft")]
    return [Span(name + " "), Span(say("(governs)"), "strong")] if governs else [Span(name)]


def _check_table(say: Wording, structure: StructureResult, worst: Sequence[WorstCheck]) -> Table:
    """A bridge or a frame has so many parts that each check is shown only along its worse axis."""
    if structure.worst_checks:
        worst = _worst_by(lambda check: (check.component, check.kind), worst)
    has_any_stopped = bool(structure.collapsed_cases or structure.not_converged_cases)
    rows: list[list[Text]] = [
        [
            marked_name(say, check := each.check, structure),
            amount(check.demand, check.unit),
            amount(check.limit, check.unit),
            ratio_cell(check.ratio, has_any_stopped),
            case_words(say, each.motion or say.phrase("mean"), each),
        ]
        for each in worst
    ]
    columns = [Column(say("Check"), 3.6), number(say("Demand"), 1.3), number(say("Limit"), 1.3)]
    columns += [number(say("Ratio"), 0.9), Column(say("Worst case"), 3.1)]
    return Table("worst", say("The worst of each check"), columns, rows, shows_caption=False)


def checks_of(
    say: Wording, structure: StructureResult, worst: Sequence[WorstCheck]
) -> Iterator[Block]:
    yield _check_table(say, structure, worst)
    if not all(each.motion for each in worst):
        of_the_mean = (
            "A mean ratio is the mean of the motions' own ratios. A limit can differ between "
            "motions, and that of the worst is shown, so the demand over the limit may differ a "
            "little from the ratio."
        )
        yield Paragraph(say(of_the_mean), "note")


def _case_of(worst: WorstCheck, cases: Sequence[CaseResult]) -> tuple[CaseResult, Check]:
    """Under the mean, it is the worst of the cases that were averaged."""
    wanted = worst.check.component, worst.check.kind, worst.check.axis
    met = (
        (case, check)
        for case in cases
        if (case.input, case.angle_deg) == (worst.input, worst.angle_deg)
        and worst.motion in ("", case.motion)
        for check in case.checks
        if (check.component, check.kind, check.axis) == wanted
    )
    return max(met, key=lambda pair: pair[1].ratio)


def _verdict(say: Wording, check: Check, is_cut_short: bool) -> Span:
    if check.ratio > 1:
        return Span("✕ " + say("Past its limit"), "fail" if check.counted else "not_assessed")
    if is_cut_short:
        return Span("! " + say("Not known"), "error")
    if check.flags and check.counted:
        return Span("? " + say("Within, with a doubt"), "review")
    return Span("✓ " + say("Within its limit"), "pass" if check.counted else "not_assessed")


def _notes(say: Wording, case: CaseResult, check: Check, has_any_stopped: bool) -> Iterator[str]:
    marks = {m for found in _STANDING.findall(check.source) for m in "".join(found)}
    standing = say.clauses(say(words) for mark, words in _STANDINGS.items() if mark in marks)
    yield say.joined(
        say("Source: {}", say.sentence(check.source)), say("Standing: {}.", standing) * bool(marks)
    )
    yield from (say("Doubt: {}", say.sentence(flag).replace("`", "")) for flag in check.flags)
    if not check.counted:
        yield say("This check is reported, and does not count toward the verdict.")
    if has_stopped(case):
        yield say("The analysis stopped early, so the demand is only what it had reached by then.")
    elif has_any_stopped and check.ratio <= 1:
        yield say("Another case stopped early, so a larger demand cannot be ruled out.")


def _working(
    subject: Subject, model: Model | None, worst: WorstCheck, cases: Sequence[CaseResult]
) -> Working:
    say, (case, check) = subject.say, _case_of(worst, cases)
    has_any_stopped = any(map(has_stopped, cases))
    response = subject.response_of(case.response_key) or Response()
    sheet = work_out(model, subject.result.criteria, case, response, check) if model else None
    results: list[tuple[str, Text]] = [
        (say("Limit"), amount(check.limit, check.unit, _DIGITS)),
        (say("Demand"), amount(check.demand, check.unit, _DIGITS)),
        (say("Ratio"), ratio_cell(check.ratio, has_stopped(case))),
    ]
    if not worst.motion:
        results.append((say("Mean ratio, which decides"), ratio_cell(worst.check.ratio)))
    results.append((say("Verdict"), [_verdict(say, worst.check, has_any_stopped)]))
    title, notes = check_words(say, check), list(_notes(say, case, check, has_any_stopped))
    if not (sheet and sheet.limit):
        why = (
            "The limit is not worked here: the response is no longer stored, or this release would "
            "not give the limit that the result holds. Assess the structure again to see it worked."
        )
        return Working(title, which_case(say, case), None, [], [], results, [say(why), *notes])
    given, derived = list[Value](), list[Value]()
    for symbol, meaning, formula, value, unit in sheet.steps.values():
        shown = Value(
            say(meaning), typeset(symbol, formula), rounded(value, _DIGITS), unit_of(unit)
        )
        (derived if formula else given).append(shown)
    of_limit = typeset(sheet.limit.symbol, sheet.limit.formula)
    own = [say.joined(*map(say, sheet.notes))] * bool(sheet.notes)
    return Working(title, which_case(say, case), of_limit, given, derived, results, own + notes)


def workings_of(
    subject: Subject,
    structure: StructureResult,
    model: Model | None,
    worst: Sequence[WorstCheck],
    cases: Sequence[CaseResult],
) -> Iterator[Block]:
    """Each support of a bridge, and each section of a single pier, has its worst of each kind."""
    say, definition = subject.say, structure.definition
    supports = supports_by_component(model) if model else {}
    is_single_pier = definition.HasField("column") and not definition.column.HasField("bent")

    def place(check: Check) -> str:
        if check.component in supports:
            return supports[check.component].id
        return check.component if is_single_pier else ""

    if subject.original_of(structure):
        yield Paragraph(say("Of a variant, only the governing check is worked."), "note")
        governing = max(worst, key=_severity)
        yield _working(subject, model, governing, cases)
        return
    how = "The worst check of each kind is worked for each pier or support, in its worst case."
    yield Paragraph(say(how), "note")
    by_place = defaultdict(list)
    for each in _worst_by(lambda check: (place(check), check.kind), worst):
        by_place[place(each.check)].append(_working(subject, model, each, cases))
    for name, workings in by_place.items():
        yield from [Section(name, workings)] if supports and name else workings
