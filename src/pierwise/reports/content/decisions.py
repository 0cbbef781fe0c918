"""What a structure's result gives for the next step: forces on foundations, retrofits and fragility."""

from collections import defaultdict
from collections.abc import Iterator

from pierwise.checks.doubting import standing
from pierwise.naming import short_name
from pierwise.reports.charts.fragility import fragility_chart
from pierwise.reports.content.blocks import Block, Column, Figure, Paragraph, Table, Text
from pierwise.reports.content.cells import (
    badge,
    figure,
    in_lines,
    number,
    ratio_cell,
    with_keys,
    words_of,
)
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.decisions import intensity_unit
from pierwise.reports.tables.retrofits import work_in_words
from pierwise.reports.tables.verdicts import optional
from pierwise.v1.result_pb2 import FoundationForces, Fragility, Result, StructureResult


def foundations_of(say: Wording, structure: StructureResult) -> Iterator[Block]:
    if not structure.foundation_forces:
        return
    _, *fields = FoundationForces.DESCRIPTOR.fields_by_name
    rows = [
        [say.phrase(forces.component), *(figure(optional(forces, field)) for field in fields)]
        for forces in structure.foundation_forces
    ]
    columns = [Column(say("Foundation"), 1.6)]
    columns += [number(say("Shear in {} (kN)", axis)) for axis in "xy"]
    columns += [number(say("Moment in {} (kN·m)", axis)) for axis in "xy"]
    columns += [number(say("Least load (kN)")), number(say("Most load (kN)"))]
    columns.append(number(say("Soil pressure (kPa)")))
    yield Table("foundations", say("Forces on the foundations"), columns, rows, shows_caption=False)
    caution = (
        "Each is the largest in any case, and they need not come together. No verdict covers the "
        "strength of a footing or its piles."
    )
    yield Paragraph(say(caution), "note")


def retrofits_of(say: Wording, structure: StructureResult) -> Iterator[Block]:
    if structure.no_retrofit_because:
        yield Paragraph(say.sentence(structure.no_retrofit_because))
    rows: list[list[Text]] = []
    for retrofit in structure.retrofits:
        doubts = (with_keys(say.sentence(doubt.sentence)) for doubt in standing(retrofit.doubts))
        rows.append(
            [
                in_lines(work_in_words(work, say.stored) for work in retrofit.works),
                f"{retrofit.cost:,.0f}" if retrofit.HasField("cost") else "–",
                ratio_cell(retrofit.ratio),
                in_lines([[badge(say, short_name(retrofit, "verdict"))], *doubts]),
            ]
        )
    if rows:
        columns = [Column(say("Works"), 3), number(say("Cost")), number(say("Ratio after"))]
        columns.append(Column(say("Verdict after"), 3))
        yield Table("retrofits", say("What would make it pass"), columns, rows, shows_caption=False)


def _name_of(say: Wording, curve: Fragility) -> str:
    if curve.damage_state:
        return say("Damage: {}", words_of(say, curve, "damage_state"))
    return words_of(say, curve, "limit") or say.phrase("any limit")


def _fitted(say: Wording, curve: Fragility) -> list[Text]:
    cells: list[Text] = [_name_of(say, curve)]
    for name in ("median", "dispersion"):
        bounds = (figure(getattr(curve, f"{name}_{end}")) for end in ("low", "high"))
        value = optional(curve, name)
        cells += [figure(value), "" if value is None else "–".join(bounds)]
    rate = f"{curve.annual_rate:.2e}" if curve.HasField("annual_rate") else "–"
    return [*cells, rate]


def fragility_of(say: Wording, result: Result, structure: StructureResult) -> Iterator[Block]:
    if not structure.fragilities:
        return
    bounds = number(say("90 % bounds"), 1.5)
    columns = [
        Column(say("Limit"), 2.6),
        number(say("Median ({})", intensity_unit(result))),
        bounds,
    ]
    columns += [number(say("Dispersion"), 1.3), bounds, number(say("Annual rate"), 1.1)]
    curves = *structure.fragilities, *structure.damage_fragilities
    rows = [_fitted(say, curve) for curve in curves]
    yield Table("fragility", say("Fragility"), columns, rows, shows_caption=False)
    noted = defaultdict(list)
    for curve in curves:
        for note in curve.notes:
            noted[note].append(_name_of(say, curve))
    for note, names in noted.items():
        yield Paragraph(say("{}: {}", say.listed(names, len(names)), say.sentence(note)), "note")
    if structure.fragilities[0].HasField("median"):
        chart = fragility_chart(say, structure, short_name(result.analysis.fragility, "measure"))
        yield Figure(say("Fragility curves, and the capacities that they fit"), [chart.drawn()])
