"""What the verdicts cover, what they do not, and the doubts that stand."""

from collections.abc import Iterable, Iterator

from pierwise.checks.coverage import HOW_SETTLED
from pierwise.checks.doubting import count_doubts
from pierwise.doubts import NOT_COVERED
from pierwise.naming import short_name
from pierwise.reports.content.blocks import (
    Block,
    Bullets,
    Column,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
)
from pierwise.reports.content.cells import in_lines, number, with_keys
from pierwise.reports.content.subject import Subject
from pierwise.reports.language.wording import Wording
from pierwise.v1.doubt_pb2 import Doubt, DoubtCount
from pierwise.v1.result_pb2 import Result


def not_covered_by_all(result: Result) -> set[int]:
    each = {frozenset[int](s.not_covered) for s in result.structures if s.cases}
    return set(frozenset.intersection(*each)) if each else set()


def not_covered_in_words(say: Wording, values: Iterable[int]) -> list[str]:
    return [say.phrase(NOT_COVERED[value]) for value in sorted(values)]


def _named(say: Wording, doubt: Doubt | DoubtCount) -> list[Span]:
    code = Span(short_name(doubt, "code"), "code")
    return in_lines([with_keys(say.sentence(doubt.sentence)), [code]])


def doubt_table(say: Wording, doubts: Iterable[Doubt]) -> Table:
    """Those of one structure."""
    rows: list[list[Text]] = [
        [
            _named(say, doubt),
            say.listed([say.stored(name) for name in doubt.components], 8),
            [Span(say("Accepted") + ": ", "strong"), Span(doubt.accepted_because)]
            if doubt.accepted_because
            else with_keys(say.sentence(doubt.remedy)),
        ]
        for doubt in doubts
    ]
    columns = [Column(say("Doubt"), 3), Column(say("Where"), 1.5)]
    columns.append(Column(say("Remedy, or why it is accepted"), 3))
    return Table("doubts", say("Doubts"), columns, rows, shows_caption=False)


def _covered(subject: Subject) -> Iterator[Block]:
    say, structures = subject.say, subject.result.structures
    if subject.is_of_earlier_methods:
        yield Paragraph(say("Only the checks that each structure's section lists are covered."))
        return
    yield Paragraph(
        say(
            "Each structure is analysed in the time domain under the motions of chapter 4. It passes "
            "only if every way in which its parts can fail is checked and within its limit, or is "
            "ruled out, and no doubt stands."
        )
    )
    if any(motion.synthetic for motion in subject.motions):
        caution = (
            "The synthetic motions are not records, and are not the design waves of any "
            "specification. An assessment that must use those waves has to be repeated with them."
        )
        yield Paragraph(say(caution))
    modes = dict.fromkeys(mode for each in structures for mode in each.description.failure_modes)
    if rows := [[say.phrase(m), say.sentence(HOW_SETTLED.get(m, ""))] for m in modes]:
        columns = [Column(say("Way of failing")), Column(say("How it is settled"), 2.4)]
        yield Table("coverage", say("What is covered"), columns, rows, shows_caption=False)


def _not_covered(subject: Subject) -> Iterator[Block]:
    say, by_all = subject.say, not_covered_by_all(subject.result)
    by_some = {value for each in subject.result.structures for value in each.not_covered} - by_all
    if by_all:
        yield Paragraph(say("No verdict in this report speaks of these:"))
        yield Bullets(not_covered_in_words(say, by_all))
    if by_some:
        yield Paragraph(say("Some verdicts do not speak of these, and the ranking says which:"))
        yield Bullets(not_covered_in_words(say, by_some))
    if not (by_all or by_some):
        yield Paragraph(say("This result does not record what its verdicts leave out."))


def _doubts(subject: Subject) -> Iterator[Block]:
    say, ids = subject.say, {each.id for each in subject.result.structures}
    if counts := count_doubts(subject.result.structures):
        meaning = (
            "A doubt keeps a structure that is within its limits from passing, until it is removed "
            "or the criteria accept it."
        )
        yield Paragraph(say(meaning))
        columns = [Column(say("Doubt"), 3.2), number(say("In review"), 0.9)]
        columns += [number(say("With any verdict"), 0.9), number(say("Accepted"), 1.1)]
        rows: list[list[Text]] = [
            [
                _named(say, count),
                *(f"{each:,}" for each in (count.to_review, count.standing, count.accepted)),
                with_keys(say.sentence(count.remedy)),
            ]
            for count in counts
        ]
        columns.append(Column(say("Remedy"), 3.2))
        yield Table("doubt-counts", say("Doubts"), columns, rows, shows_caption=False)
    elif not any(case.flags for case in subject.result.cases):
        yield Paragraph(say("No doubt was raised."))
    else:
        yield Paragraph(say("This result has notes in place of doubts. See each structure."))
    accepted: list[list[Text]] = [
        [
            [Span(short_name(each, "code"), "code")],
            each.reason,
            say.listed([id for id in each.structures if id in ids], 20) or say.phrase("all"),
        ]
        for each in subject.result.criteria.accepted_doubts
        if not each.structures or not ids.isdisjoint(each.structures)
    ]
    if accepted:
        columns = [Column(say("Doubt"), 2), Column(say("Reason"), 3), Column(say("Structures"), 2)]
        yield Table("accepted", say("Doubts that the criteria accept"), columns, accepted)


def scope_of(subject: Subject) -> list[Block]:
    say = subject.say
    return [
        Section(say("What is covered"), list(_covered(subject))),
        Section(say("What is not covered"), list(_not_covered(subject))),
        Section(say("Doubts"), list(_doubts(subject))),
    ]
