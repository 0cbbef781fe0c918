"""The conclusion, in whole sentences. It counts and speaks of only what the report holds."""

from collections.abc import Iterator

from pierwise.checks.cases import check_name
from pierwise.checks.doubting import standing
from pierwise.naming import short_name
from pierwise.reports.content.blocks import Block, Figure, Notice, Paragraph, Span, Tally
from pierwise.reports.content.cells import (
    VERDICT_MARKS,
    badge,
    has_stopped,
    ratio_text,
    which_case,
    with_keys,
)
from pierwise.reports.content.screenings import screening_conclusion
from pierwise.reports.content.subject import Subject, name_of
from pierwise.reports.drawings import drawings_of
from pierwise.reports.language.wording import Wording
from pierwise.v1.result_pb2 import Check, StructureResult
from pierwise.v1.study_pb2 import Aggregation, Criteria

# For each verdict: what is said of one structure or bridge, and of one and of many in a count.
_SAYINGS = {
    "fail": ("{} fails the assessment.", "{} fails", "{} fail"),
    "error": (
        "{} has no verdict, because an analysis went wrong.",
        "{} could not be analysed",
        "{} could not be analysed",
    ),
    "not_assessed": ("{} is not assessed.", "{} is not assessed", "{} are not assessed"),
    "review": (
        "{} is within its limits, but a doubt stands, so it needs review.",
        "{} is in doubt",
        "{} are in doubt",
    ),
    "pass": ("{} passes the assessment.", "{} passes", "{} pass"),
}
# The bridge may have piers that the report does not hold, so only a failure is said of all of it.
_OF_SOME_PIERS = {
    "review": "{}: the structures in this report are within their limits, but a doubt stands.",
    "pass": "{}: the structures in this report pass the assessment.",
}
_MOST_DOUBTS = 3

BEARINGS_MAY_BREAK = (
    "The criteria let bearings, side blocks and shear keys break, so long as every span stays on "
    "its seat. Whether they break is not checked, so they may do so on a bridge that passes."
)


def _counts(subject: Subject) -> dict[str, int]:
    counts = subject.census.standing
    return {verdict: counts[verdict] for verdict in VERDICT_MARKS if counts[verdict]}


def tally_of(subject: Subject) -> Tally:
    """One structure has only its verdict."""
    counts, is_counted = _counts(subject), len(subject.standing) > 1
    return Tally([(f"{n:,}" * is_counted, badge(subject.say, name)) for name, n in counts.items()])


def _count_sentence(subject: Subject) -> str:
    say, counts = subject.say, _counts(subject)
    *first, last = (say(_SAYINGS[name][1 if n == 1 else 2], f"{n:,}") for name, n in counts.items())
    clauses = say("{} and {}", say.listed(first), last) if first else last
    return say("Of the {} structures in this report, {}.", f"{sum(counts.values()):,}", clauses)


def verdict_sentence(say: Wording, name: str, verdict: str) -> str:
    return say(_SAYINGS[verdict][0], name)


def _governing_sentence(say: Wording, structure: StructureResult, criteria: Criteria) -> str:
    check = Check(kind=structure.governing_check, component=structure.governing_component)
    words, ratio = say.stored(check_name(check)), ratio_text(structure.ratio)
    case = which_case(say, structure.governing_case)
    if has_stopped(structure.governing_case):
        return say("Until then the worst check was {}, at {} times its limit.", words, ratio)
    if criteria.aggregation == Aggregation.AGGREGATION_MEAN:
        return say("The governing check is {}, at a mean of {} times its limit.", words, ratio)
    return say("The governing check is {}, at {} times its limit ({}).", words, ratio, case)


def findings(say: Wording, structure: StructureResult, criteria: Criteria) -> str:
    """Why it has its verdict."""
    if not structure.cases:
        return say.sentence(structure.reason)
    sentences, case = [], structure.governing_case
    if structure.collapsed_cases:
        counts = structure.collapsed_cases, structure.cases
        sentences.append(say("It collapses in {} of {} cases.", *counts))
    if has_stopped(case):
        why = which_case(say, case), say.stored(case.reason)
        sentences.append(say("The governing case ({}) stopped early: {}.", *why))
    if structure.governing_check:
        sentences.append(_governing_sentence(say, structure, criteria))
    if structure.HasField("annual_rate") and structure.annual_rate:
        years = f"{1 / structure.annual_rate:,.0f}"
        sentences.append(say("A limit is exceeded about once in {} years.", years))
    return say.joined(*sentences)


def _why(subject: Subject, structure: StructureResult) -> str:
    say = subject.say
    sentences = [findings(say, structure, subject.result.criteria)]
    if short_name(structure, "verdict") == "review":
        doubts = [doubt.sentence for doubt in standing(structure.doubts)] or [structure.reason]
        sentences += map(say.sentence, doubts[:_MOST_DOUBTS])
        if len(doubts) > _MOST_DOUBTS:
            sentences.append(say("In all, {} doubts stand.", len(doubts)))
    return say.joined(*sentences)


def _of_one_bridge(subject: Subject) -> Iterator[Block]:
    say, verdict = subject.say, next(iter(_counts(subject)))
    deciding = next(each for each in subject.standing if short_name(each, "verdict") == verdict)
    name = subject.bridge_name
    if name == subject.bridge_id:
        name = say("Bridge “{}”", name)
    if len(subject.standing) == 1:
        # One pier does not speak for the whole of its bridge.
        is_whole = deciding.definition.HasField("bridge")
        name = name if is_whole else say("Structure “{}”", name_of(deciding))
        yield Paragraph(verdict_sentence(say, name, verdict), "lead")
        yield Paragraph(with_keys(_why(subject, deciding)))
        for elevation in drawings_of(deciding, say.language)[:1] if is_whole else ():
            yield Figure(elevation.title, [elevation])
        return
    if verdict == "not_assessed" and len(_counts(subject)) > 1:
        yield Paragraph(say("{} is not wholly assessed.", name), "lead")
    elif verdict in _OF_SOME_PIERS:
        yield Paragraph(say(_OF_SOME_PIERS[verdict], name), "lead")
    else:
        yield Paragraph(verdict_sentence(say, name, verdict), "lead")
    decides = say("The governing structure is {}.", name_of(deciding))
    sentences = _count_sentence(subject), decides, _why(subject, deciding)
    yield Paragraph(with_keys(say.joined(*sentences)))


def _of_many(subject: Subject) -> Iterator[Block]:
    say, first = subject.say, subject.standing[0]
    yield Paragraph(_count_sentence(subject), "lead")
    if first.cases:
        is_sound = _counts(subject).keys() == {"pass"}
        opening = "The first in the ranking is {}." if is_sound else "The most urgent is {}."
        verdict = verdict_sentence(say, say("This structure"), short_name(first, "verdict"))
        sentences = say(opening, name_of(first)), verdict, _why(subject, first)
        yield Paragraph(with_keys(say.joined(*sentences)))
        highest = max(subject.standing, key=lambda each: each.ratio)
        if highest.ratio > first.ratio:
            other = "The ranking does not go by ratio alone. The largest ratio is {}, that of {}."
            yield Paragraph(say(other, ratio_text(highest.ratio), name_of(highest)))


def _allowances(subject: Subject) -> Iterator[Block]:
    """What the criteria let through, without which a pass might not be one."""
    say = subject.say
    passing = [each for each in subject.standing if short_name(each, "verdict") == "pass"]
    if count := sum(any(doubt.accepted_because for doubt in each.doubts) for each in passing):
        yield Paragraph(say("Structures that pass only because a doubt was accepted: {}.", count))
    if subject.result.criteria.bearing_damage_allowed and subject.has_a_whole_bridge:
        yield Paragraph(say.stored(BEARINGS_MAY_BREAK))


def synthetic_notice(subject: Subject) -> Iterator[Notice]:
    say = subject.say
    if synthetic := [motion.id for motion in subject.motions if motion.synthetic]:
        sentence = say(
            "These were generated or adjusted to follow a design spectrum, and are neither records "
            "nor the official design waves: {}.",
            say.listed(synthetic),
        )
        yield Notice([Span(say("Synthetic motions.") + " ", "strong"), Span(sentence)], "synthetic")


def conclusion_of(subject: Subject) -> Iterator[Block]:
    say = subject.say
    if not subject.standing:
        yield Paragraph(say("This report holds no structure."), "lead")
        return
    yield from (Notice([Span(say.stored(each), "strong")], "caution") for each in subject.cautions)
    yield from _of_one_bridge(subject) if subject.bridge_id else _of_many(subject)
    yield from screening_conclusion(subject)
    if subject.is_only_of_screenings:
        return
    if variants := len(subject.result.structures) - len(subject.standing):
        yield Paragraph(say("Variants are assessed too, and are not counted here: {}.", variants))
    if subject.bridge_id and not subject.has_a_whole_bridge:
        yield Paragraph(say("This report says nothing of any other structure of the bridge."))
    yield from _allowances(subject)
    yield Paragraph(say("A verdict speaks only of what was checked. Chapter 2 says what was not."))
    if subject.is_of_earlier_methods:
        caution = (
            "An earlier release made this result, and checked fewer ways of failing. Assess the "
            "structures again before you rely on a pass."
        )
        yield Notice(say(caution), "earlier")
    yield from synthetic_notice(subject)
