"""The lists that follow the conclusion: what to inspect, the ranking, the programme and the variants."""

from collections.abc import Iterator

from pierwise.naming import short_name
from pierwise.reports.content.blocks import (
    Block,
    Column,
    Notice,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
)
from pierwise.reports.content.cells import (
    badge,
    doubt_names,
    figure,
    has_stopped,
    in_lines,
    number,
    ratio_cell,
    which_case,
    with_keys,
)
from pierwise.reports.content.inspections import inspection_list
from pierwise.reports.content.scope import not_covered_by_all
from pierwise.reports.content.screenings import screening_list
from pierwise.reports.content.subject import Subject, anchor_of
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.doubts import not_covered_names
from pierwise.reports.tables.retrofits import item_row, works_of
from pierwise.reports.tables.variants import Comparison, comparisons
from pierwise.reports.tables.verdicts import optional
from pierwise.retrofitting.programme import programme_of
from pierwise.v1.result_pb2 import ProgrammeItem, StructureResult
from pierwise.v1.study_pb2 import Aggregation

_MOST_RANKED = 10_000


def _reason(say: Wording, structure: StructureResult, is_set_out: bool) -> Text:
    """The doubts of one that is set out are only named here, since its section gives them in full."""
    if not (is_set_out and structure.doubts and short_name(structure, "verdict") == "review"):
        return with_keys(say.phrase(structure.rank_reason))
    rest = structure.rank_reason.removeprefix(structure.reason).removeprefix("; ")
    return in_lines([say.phrase(rest), [Span(doubt_names(say, structure.doubts), "soft")]])


def _ranked_row(say: Wording, structure: StructureResult, is_set_out: bool) -> list[Text]:
    definition, case = structure.definition, structure.governing_case
    about = say.listed(list(filter(None, [definition.name, definition.route])))
    name = Span(structure.id, link=anchor_of(structure) * is_set_out)
    return [
        str(structure.rank),
        in_lines([[name], [Span(about, "soft")] if about else ""]),
        [badge(say, short_name(structure, "verdict"))],
        ratio_cell(optional(structure, "ratio"), bool(structure.cases) and has_stopped(case)),
        _reason(say, structure, is_set_out),
        which_case(say, case) if structure.cases else "",
    ]


def _ranking(subject: Subject) -> Iterator[Block]:
    say, result = subject.say, subject.result
    structures, set_out = result.structures[:_MOST_RANKED], {s.rank for s in subject.set_out}
    if not structures or subject.is_only_of_screenings:
        return
    is_mean = result.criteria.aggregation == Aggregation.AGGREGATION_MEAN
    how = say.joined(
        say("A ratio is demand over limit; above 1 fails."),
        say("It is the mean over the motions, for the worst check, input, angle and scale.")
        if is_mean
        else say("It is that of the worst case."),
        say("A review is within its limits, but a doubt stands."),
        say("The ranks are those in the whole assessment.") * subject.is_part,
    )
    yield Paragraph(how, "note")
    columns = [number(say("Rank"), 0.7), Column(say("Structure"), 2.3), Column(say("Verdict"), 1.9)]
    columns += [number(say("Ratio"), 1.15), Column(say("Reason for its place"), 3.6)]
    columns.append(Column(say("Governing case"), 2))
    rows = [_ranked_row(say, each, each.rank in set_out) for each in structures]
    by_all = not_covered_by_all(result)
    others = [[n for n in each.not_covered if n not in by_all] for each in structures]
    if any(others):
        columns.append(Column(say("Also not covered"), 1.5))
        for row, values in zip(rows, others, strict=True):
            names = [say.stored(name.replace("_", " ")) for name in not_covered_names(values)]
            row.append([Span(say.listed(names), "soft")])
    yield Table("ranking", say("Ranking"), columns, rows, shows_caption=False)
    if len(structures) < subject.census.verdicts.total():
        yield Notice(say("The first {} are listed. All are in structures.csv.", f"{len(rows):,}"))


def _programme_row(say: Wording, item: ProgrammeItem) -> list[Text]:
    row = item_row(item)
    doubts = (doubt for id in sorted(item.retrofits) for doubt in item.retrofits[id].doubts)
    after: Text = ""
    if verdict := str(row["verdict_after"]):
        after = in_lines([[badge(say, verdict)], [Span(doubt_names(say, doubts), "soft")]])
    return [
        item.bridge_id,
        "✓" if item.is_chosen else say.phrase(item.reason),
        in_lines(works_of(item, say.stored)),
        f"{item.cost:,.0f}" if item.HasField("cost") else "–",
        figure(item.risk_removed),
        after,
    ]


def _programme(subject: Subject) -> Iterator[Block]:
    """A programme is chosen among all the bridges, so a report of some of them has none."""
    say, result = subject.say, subject.result
    if subject.is_part or not result.analysis.retrofit.unit_costs:
        return
    if not (programme := programme_of(result)).items:
        return
    risks = figure(programme.risk_removed), figure(programme.risk)
    cost = say("It costs {}, and removes {} of a risk of {}.", f"{programme.cost:,.0f}", *risks)
    budget = say("The budget is {}.", f"{programme.budget:,.0f}") * programme.HasField("budget")
    yield Paragraph(say.joined(cost, budget))
    risk = say(
        "A bridge's risk is its weight times its annual rate of failing."
        if programme.by_annual_rate
        else "A bridge's risk is its weight times the share of its cases that fail plus the share "
        "that collapse."
    )
    yield Paragraph(
        say.joined(risk, say("The sizes are for comparing, and are no design.")), "note"
    )
    columns = [Column(say("Bridge"), 1.5), Column(say("Chosen"), 1.8), Column(say("Works"), 3)]
    columns += [number(say("Cost"), 1.3), number(say("Risk removed"), 1.2)]
    columns.append(Column(say("Verdict after"), 2))
    rows = [_programme_row(say, item) for item in programme.items]
    yield Table("programme", say("Retrofit programme"), columns, rows, shows_caption=False)


def _comparison(say: Wording, comparison: Comparison) -> Table:
    family, ratios = comparison
    rows: list[list[Text]] = [
        [say("Verdict"), *([badge(say, short_name(each, "verdict"))] for each in family)]
    ]
    if any(each.doubts for each in family):
        names = (doubt_names(say, each.doubts) for each in family)
        rows.append([say("Doubts"), *([Span(each, "soft")] for each in names)])
    periods = (figure(optional(each.description, "period_s")) for each in family)
    rows.append([say("First period (s)"), *periods])
    stopped = [bool(each.collapsed_cases or each.not_converged_cases) for each in family]
    rows += [[say.phrase(name), *map(ratio_cell, row, stopped)] for name, row in ratios.items()]
    columns = [Column(say("Worst ratio"), 2), *(number(each.id) for each in family)]
    return Table("variants", family[0].id, columns, rows)


def lists_of(subject: Subject) -> Iterator[Section]:
    say = subject.say
    variants = [
        _comparison(say, each) for each in comparisons(subject.result, subject.most_details)
    ]
    for title, blocks in [
        (say("Inspection list"), list(inspection_list(subject))),
        (say("Ranking"), list(_ranking(subject))),
        (say("Screening"), list(screening_list(subject))),
        (say("Retrofit programme"), list(_programme(subject))),
        (say("Variants"), list[Block](variants)),
    ]:
        if blocks:
            yield Section(title, blocks)
