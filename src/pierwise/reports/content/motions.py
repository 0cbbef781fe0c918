"""The input motions: a table of them all, and the acceleration and the spectra of the chief ones."""

import re
from collections.abc import Iterator
from typing import Any

from pierwise.naming import short_name
from pierwise.reports.charts.motions import acceleration_chart, spectrum_chart
from pierwise.reports.content.blocks import (
    Block,
    Column,
    Figure,
    Notice,
    Paragraph,
    Span,
    Table,
    Text,
)
from pierwise.reports.content.cells import figure, in_lines, number
from pierwise.reports.content.conclusion import synthetic_notice
from pierwise.reports.content.subject import Subject
from pierwise.reports.drawings.sheet import Array
from pierwise.reports.language.wording import Wording
from pierwise.standards.highway_bridges import design_spectrum
from pierwise.v1.result_pb2 import MotionDescription, MotionSummary

_MOST_LISTED, _MOST_DRAWN = 2000, 12
_SPECTRA = {
    "level_1": "Level 1",
    "level_2_type_i": "Level 2 Type I",
    "level_2_type_ii": "Level 2 Type II",
}


def _scale(motion: MotionSummary) -> float:
    return motion.definition.scale if motion.definition.HasField("scale") else 1.0


def _note(say: Wording, note: str) -> str:
    """A note names a design spectrum by its key."""
    return re.sub(
        rf"\b({'|'.join(_SPECTRA)})\b", lambda key: say(_SPECTRA[key[0]]), say.stored(note)
    )


def _row(say: Wording, motion: MotionSummary) -> list[Text]:
    components: list[Text] = []
    for each in motion.components:
        sizes = figure(each.peak_m_s2), f"{each.samples:,}", f"{each.dt_s:g}"
        components.append(say("{}: peak {} m/s², {} × {} s", say.phrase(each.direction), *sizes))
        components.append([Span(each.file, "soft")] if each.file else "")
    return [
        motion.id,
        short_name(motion.definition, "ground_type") or say.phrase("any"),
        f"{_scale(motion):g}",
        in_lines(components),
        in_lines(_note(say, note) for note in motion.notes),
    ]


def _design_spectra(
    subject: Subject, motion: MotionSummary, description: MotionDescription
) -> dict[str, Array]:
    """That which it was made to follow; or that of the criteria, on each ground that it acts on."""
    say, made, result = subject.say, motion.definition.synthetic, subject.result
    of_criteria = f"level_2_type_{short_name(result.criteria, 'earthquake_type').lower() or 'ii'}"
    spectrum: Any = short_name(made, "spectrum") or of_criteria
    zone: Any = short_name(made, "zone") or "A"
    shaken = {case.structure for case in result.cases if case.motion == motion.id}
    sites = {short_name(s.definition, "ground_type") for s in result.structures if s.id in shaken}
    own = short_name(motion.definition, "ground_type")
    grounds: list[Any] = [own] if own else sorted(sites - {""}) or ["I", "II", "III"]
    return {
        say("{}, ground {}, zone {}", say(_SPECTRA[spectrum]), ground, zone): design_spectrum(
            description.periods_s, spectrum, ground, zone
        )
        for ground in grounds
    }


def _figure(subject: Subject, motion: MotionSummary, description: MotionDescription) -> Figure:
    say, scale = subject.say, _scale(motion)
    designs = _design_spectra(subject, motion, description)
    charts = (
        acceleration_chart(say, description, scale),
        spectrum_chart(say, description, scale, designs),
    )
    name = motion.id + f" × {scale:g}" * (scale != 1)
    caption = say("{} (synthetic)", name) if motion.synthetic else name
    return Figure(caption, [chart.drawn() for chart in charts])


def _figures(subject: Subject) -> Iterator[Block]:
    say = subject.say
    shaking = {m.id: m for m in subject.motions if not m.definition.HasField("pulse")}
    described = {d.id: d for d in subject.result.motion_descriptions if d.id in shaking}
    if not described:
        if shaking:
            lack = "This result does not hold the accelerations and spectra of these motions."
            yield Notice(say(lack), "no-spectra")
        return
    chosen = set(list(described)[:_MOST_DRAWN])
    how = say.joined(
        say("Each motion is drawn with its own scale, and before any scale of the analysis."),
        say("The design spectra are those of the Japanese highway bridge specifications (S)."),
        say("A record is set against that of zone A, for comparison only.")
        * any(not shaking[id].definition.HasField("synthetic") for id in chosen),
        say(
            "Of the {} motions, {} are drawn, with those that govern first.",
            len(shaking),
            len(chosen),
        )
        * (len(chosen) < len(shaking)),
    )
    yield Paragraph(how, "note")
    yield from (_figure(subject, shaking[id], described[id]) for id in shaking if id in chosen)


def motions_of(subject: Subject) -> Iterator[Block]:
    say = subject.say
    yield from synthetic_notice(subject)
    if not subject.motions:
        yield Paragraph(say("No motion acted on the structures of this report."))
        return
    columns = [
        Column(say("Motion"), 1.7),
        Column(say("For ground"), 0.9),
        number(say("Scale"), 0.7),
    ]
    columns += [Column(say("Components, before scaling"), 3.6), Column(say("Notes"), 3.4)]
    rows = [_row(say, motion) for motion in subject.motions[:_MOST_LISTED]]
    yield Table("motions", say("Input motions"), columns, rows, shows_caption=False)
    if len(rows) < len(subject.motions):
        yield Notice(say("The first {} are listed. All are in result.json.", f"{len(rows):,}"))
    yield from _figures(subject)
