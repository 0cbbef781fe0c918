"""A structure's cases: the worst of each input, and all the checks of the one that governs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from pierwise.checks.structures import severity
from pierwise.reports.content.blocks import Block, Bullets, Column, Paragraph, Span, Table, Text
from pierwise.reports.content.cells import (
    amount,
    badge,
    doubt_names,
    figure,
    has_stopped,
    in_lines,
    number,
    ratio_cell,
    ratio_text,
    which_case,
    words_of,
)
from pierwise.reports.content.checks import marked_name
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.verdicts import case_row, optional
from pierwise.standards import GRAVITY
from pierwise.v1.result_pb2 import CaseResult, StructureResult

_RATIOS = {
    "displacement_ratio": "Displacement",
    "shear_ratio": "Shear",
    "strain_ratio": "Strain",
    "curvature_ratio": "Curvature",
    "bearing_rotation_ratio": "Bearing rotation",
    "bearing_shear_strain_ratio": "Bearing strain",
    "unseating_ratio": "Unseating",
}
_MOST_PULSES = 200
# A case with more checks than the first of these shows only as many as the second.
_MOST_CHECKS, _WORST_CHECKS = 12, 8


def _cracking(say: Wording, cases: Sequence[CaseResult]) -> Iterator[Block]:
    rows = []
    for case in cases[:_MOST_PULSES]:
        if checks := [check for check in case.checks if check.HasField("amplification")]:
            first = min(checks, key=lambda check: check.cracking_velocity_m_s)
            peaks = first.cracking_acceleration_m_s2 / GRAVITY, 100 * first.cracking_velocity_m_s
            amplification = figure(max(check.amplification for check in checks))
            rows.append(
                [case.motion, amplification, say.phrase(first.component), *map(figure, peaks)]
            )
    columns = [Column(say("Motion")), number(say("Largest amplification"))]
    columns += [Column(say("Cracks first")), number(say("Acceleration (g)"))]
    columns.append(number(say("Velocity (cm/s)")))
    yield Table("cracking", say("What would crack it"), columns, rows)
    note = "A negative demand is a section that the dead load keeps in compression."
    yield Paragraph(say(note), "note")


def _worst_of_each_input(
    say: Wording, structure: StructureResult, cases: Sequence[CaseResult]
) -> Table:
    """Each case is a column, since there are at most three of them and many things to say of each."""
    by_input = defaultdict(list)
    for case in cases:
        by_input[case.input].append(case)
    worst = [max(own, key=severity) for _, own in sorted(by_input.items())]
    cells, description = [case_row(case) for case in worst], structure.description
    rows: list[list[Text]] = [
        [say("Outcome"), *(words_of(say, case, "outcome") for case in worst)],
        [say("Peak displacement (m)"), *(figure(case.peak_displacement_m) for case in worst)],
    ]
    if description.HasField("foundation_share") and not description.modes:
        totals = (figure(optional(case, "total_displacement_m")) for case in worst)
        rows.append([say("With the foundation (m)"), *totals])
    rows.append([say("Shape of the orbit, b/a"), *(f"{case.axis_ratio:.2f}" for case in worst)])
    for key, words in _RATIOS.items():
        ratios = [value if isinstance(value := row[key], float) else None for row in cells]
        if any(ratio is not None for ratio in ratios):
            own = map(ratio_cell, ratios, map(has_stopped, worst))
            rows.append([say("{} ratio", say(words)), *own])
    first = (str(row["first_exceeded"]).replace("_", " ") for row in cells)
    rows.append([say("Exceeded first"), *(say.phrase(name) or "–" for name in first)])
    verdicts = (
        [[badge(say, str(row["verdict"]))]]
        + [[Span(doubt_names(say, case.doubts), "soft")]] * (row["verdict"] == "review")
        for row, case in zip(cells, worst, strict=True)
    )
    rows.append([say("Verdict"), *map(in_lines, verdicts)])
    columns = [Column(say("Case")), *(number(which_case(say, case)) for case in worst)]
    return Table("inputs", say("The worst case of each input"), columns, rows)


def _governing_checks(say: Wording, case: CaseResult) -> Table:
    checks = list(case.checks)
    if len(checks) > _MOST_CHECKS:
        checks = sorted(checks, key=lambda check: -check.ratio)[:_WORST_CHECKS]
    rows: list[list[Text]] = [
        [
            marked_name(say, check, case),
            amount(check.demand, check.unit),
            amount(check.limit, check.unit),
            ratio_cell(check.ratio, has_stopped(case)),
            f"{check.first_exceeded_s:.2f} s" if check.HasField("first_exceeded_s") else "–",
            say.stored(check.source),
        ]
        for check in [*checks, *case.other_checks]
    ]
    columns = [Column(say("Check"), 2.6), number(say("Demand"), 1.3), number(say("Limit"), 1.3)]
    columns += [number(say("Ratio"), 0.9), number(say("First exceeded"), 1.15)]
    columns.append(Column(say("Source"), 3.4))
    return Table("checks", say("Governing case: {}", which_case(say, case)), columns, rows)


def _remarks(say: Wording, case: CaseResult) -> Iterator[str]:
    if case.HasField("most_compression_kn"):
        loads = figure(case.least_compression_kn), figure(case.most_compression_kn)
        yield say("The compression in the columns runs from {} to {} kN.", *loads)
    if case.HasField("curve_compression_kn"):
        yield say("The M-φ curves are set for {} kN.", figure(case.curve_compression_kn))
    if case.HasField("strain_ratio_at_displacement_failure"):
        ratio = ratio_text(case.strain_ratio_at_displacement_failure)
        yield say("When the displacement check failed, the strain was {} εu.", ratio)
    effort = case.effort
    yield say(
        "Steps: {} of {} s. Line searches: {}. Halved steps: {}. Energy balance error: {} %.",
        f"{effort.steps:,}",
        f"{case.time_step_s:g}",
        effort.line_searches,
        effort.step_halvings,
        f"{100 * effort.energy_error:.3f}",
    )


def cases_of(
    say: Wording, structure: StructureResult, cases: Sequence[CaseResult]
) -> Iterator[Block]:
    if structure.definition.HasField("solid_pier"):
        yield from _cracking(say, cases)
    else:
        yield _worst_of_each_input(say, structure, cases)
    case = structure.governing_case
    if case.checks:
        yield _governing_checks(say, case)
    yield Paragraph(say.joined(*_remarks(say, case)), "note")
    if case.flags and not structure.doubts:
        yield Bullets([say.sentence(flag) for flag in case.flags])
