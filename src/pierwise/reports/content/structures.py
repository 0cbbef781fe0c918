"""The section on each structure that the report sets out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pierwise.errors import InputError
from pierwise.naming import short_name
from pierwise.reports.charts.by_kind import charts_of
from pierwise.reports.content import checks, decisions
from pierwise.reports.content.blocks import Block, Bullets, Figure, Paragraph, Section
from pierwise.reports.content.cases import cases_of
from pierwise.reports.content.cells import badge, with_keys
from pierwise.reports.content.conclusion import findings, verdict_sentence
from pierwise.reports.content.inputs import inputs_of
from pierwise.reports.content.properties import properties_of
from pierwise.reports.content.scope import doubt_table, not_covered_in_words
from pierwise.reports.content.subject import Subject, anchor_of, name_of
from pierwise.reports.drawings import drawings_of
from pierwise.reports.workings import model_as_judged
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import CaseResult, StructureResult

_CHART_BYTES_FOR_100 = 12e6


def _model(structure: StructureResult) -> Model | None:
    """What an earlier release took and this one refuses still has its numbers shown."""
    try:
        return model_as_judged(structure)
    except InputError:
        return None


def _summary(subject: Subject, structure: StructureResult) -> Iterator[Block]:
    say, verdict = subject.say, short_name(structure, "verdict")
    sentences = [
        verdict_sentence(say, say("This structure"), verdict),
        findings(say, structure, subject.result.criteria),
    ]
    if structure.failed_cases:
        counts = structure.failed_cases, structure.cases
        sentences.append(say("It is past a limit in {} of {} cases.", *counts))
    if verdict == "review" and not structure.doubts:
        sentences.append(say.sentence(structure.reason))
    yield Paragraph(with_keys(say.joined(*sentences)))
    if structure.doubts:
        yield doubt_table(say, structure.doubts)
    if outside := not_covered_in_words(say, structure.not_covered):
        yield Paragraph(say.joined(say("Not covered:"), *map(say.sentence, outside)), "note")


def _assumptions(subject: Subject, structure: StructureResult) -> Iterator[Block]:
    say, description = subject.say, structure.description
    notes = [*description.assumptions, *(() if structure.doubts else description.flags)]
    if notes:
        yield Bullets([with_keys(say.sentence(note)) for note in notes])


@dataclass
class _Room:
    """What is left for charts, so that long records cannot make a report too large to open."""

    bytes: float


def _charts(
    subject: Subject,
    structure: StructureResult,
    model: Model | None,
    cases: Sequence[CaseResult],
    room: _Room,
) -> Iterator[Block]:
    history = subject.history_of(structure.governing_case.response_key) if cases else None
    if room.bytes < 0:
        why = "Its charts are left out to keep this file small. The report of its bridge has them."
        yield Paragraph(subject.say(why), "note")
    elif model:
        captioned = charts_of(subject.say, subject.result, structure, model, cases, history)
        for caption, charts in captioned:
            if pictures := [chart.drawn() for chart in charts]:
                room.bytes -= sum(len(each.svg) for each in pictures)
                yield Figure(caption, pictures)


def _section(
    subject: Subject, structure: StructureResult, cases: Sequence[CaseResult], room: _Room
) -> Section:
    say, model = subject.say, _model(structure)
    worst = checks.worst_of(subject, structure, model, cases)
    original = subject.original_of(structure)
    drawings = drawings_of(structure, say.language)
    parts = {
        say("Drawings"): [Figure(drawn.title, [drawn]) for drawn in drawings],
        say("Inputs"): inputs_of(
            say, structure.definition, original.definition if original else None
        ),
        say("Assumptions"): _assumptions(subject, structure),
        say("Properties"): properties_of(say, structure),
        say("Checks"): list(checks.checks_of(say, structure, worst)) if worst else [],
        say("Worked checks"): (
            checks.workings_of(subject, structure, model, worst, cases) if worst else []
        ),
        say("Cases"): cases_of(say, structure, cases) if cases else [],
        say("Forces on the foundations"): decisions.foundations_of(say, structure),
        say("Response"): _charts(subject, structure, model, cases, room),
        say("Fragility"): decisions.fragility_of(say, subject.result, structure),
        say("What would make it pass"): decisions.retrofits_of(say, structure),
    }
    sections = (Section(title, list(blocks)) for title, blocks in parts.items())
    blocks = [*_summary(subject, structure), *(each for each in sections if each.blocks)]
    verdict = badge(say, short_name(structure, "verdict"))
    return Section(name_of(structure), blocks, anchor_of(structure), verdict=verdict)


def structure_sections(subject: Subject) -> list[Section]:
    ids, cases = {structure.id for structure in subject.set_out}, defaultdict(list)
    for case in subject.result.cases:
        if case.structure in ids:
            cases[case.structure].append(case)
    room = _Room(_CHART_BYTES_FOR_100 * max(1, subject.most_details / 100))
    return [_section(subject, each, cases[each.id], room) for each in subject.set_out]
