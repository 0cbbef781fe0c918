"""What a screening found, and what it rests on. It is set apart from every verdict."""

from collections.abc import Iterator

from pierwise.naming import short_name
from pierwise.reports.charts.screening import screening_chart
from pierwise.reports.content.blocks import (
    Block,
    Bullets,
    Column,
    Figure,
    Notice,
    Paragraph,
    Span,
    Table,
    Text,
)
from pierwise.reports.content.cells import figure, in_lines, number
from pierwise.reports.content.subject import Subject, name_of
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.screenings import NO_VERDICT, STATES, hazus_name, in_order_of_screening
from pierwise.v1.result_pb2 import StructureResult

MOST_LISTED, _MOST_DRAWN = 2000, 5
_METHOD = (
    "What a bridge's row gives is fixed. Its other facts are sampled by type and design era from a table "
    "of assumptions, and each sample is sized and analysed as an ordinary bridge.",
    "Slight damage is a pier that yields, a bearing that breaks and slips, or 30 mm of movement on a "
    "bearing. Moderate damage is spalling, or 100 mm. Extensive damage is a pier that loses its strength, "
    "300 mm, or half of a seat. Complete damage is a pier that collapses, or a span that falls.",
    "Culverts, trusses, arches, frames and bridges on cables have only the curve of their class in Hazus.",
    "Liquefaction, landslides, abutments, piles, scour, decay and vertical shaking are left out. So is "
    "any retrofit that the list does not give.",
)


def basis_words(say: Wording, basis: str) -> str:
    return say.phrase("no basis" if basis == "none" else basis.replace("_", " "))


def screening_conclusion(subject: Subject) -> Iterator[Block]:
    say, bases = subject.say, subject.census.bases
    if not bases:
        return
    counts = say.clauses(
        f"{basis_words(say, basis)}: {count:,}" for basis, count in bases.most_common()
    )
    yield Paragraph(say("Bridges that were screened, by their basis. {}.", counts))
    yield Notice([Span(say.stored(NO_VERDICT), "strong")], "screening")


def _row(say: Wording, rank: int, structure: StructureResult, has_rates: bool) -> list[Text]:
    screening, name = structure.screening, structure.definition.name
    cells: list[Text] = [figure(curve.median_g, 2) for curve in screening.curves] or ["–"] * len(
        STATES
    )
    of_hazus = in_lines(
        [hazus_name(screening), *(figure(each, 2) for each in screening.hazus_medians_g[2:3])]
    )
    rate = "–"
    for extensive in screening.curves[2:3]:
        band = f"{figure(extensive.low_g, 2)}–{figure(extensive.high_g, 2)}" * bool(screening.cases)
        cells[2] = in_lines([[Span(str(cells[2]), "strong")], [Span(band, "soft")] if band else ""])
        rate = f"{extensive.annual_rate:.1e}" if extensive.annual_rate else rate
    advice = (
        [Span(screening.key_fact, "code")] if screening.key_fact else say.phrase(screening.reason)
    )
    return [
        str(rank),
        in_lines([structure.id, [Span(name, "soft")] if name else ""]),
        *cells,
        of_hazus,
        *[rate] * has_rates,
        in_lines([basis_words(say, short_name(screening, "basis")), advice]),
    ]


def screening_list(subject: Subject) -> Iterator[Block]:
    say, screened = subject.say, in_order_of_screening(subject.result)
    if not screened:
        return
    has_rates = any(curve.annual_rate for each in screened[:1] for curve in each.screening.curves)
    how = say.joined(
        say(
            "The numbers are medians of Sa(1 s), in g. The band under that of extensive damage is an "
            "80 % band for the bridge's own median."
        ),
        say("The ranking is by the annual rate of extensive damage.")
        if has_rates
        else say("With no hazard curves, the ranking is by the median of extensive damage alone."),
    )
    yield Paragraph(how, "note")
    columns = [
        number(say("Rank"), 0.7),
        Column(say("Bridge"), 2.4),
    ]
    columns += [number(say.phrase(f"{state} damage"), 1.2) for state in STATES]
    columns += [
        number(say("Hazus, extensive"), 1.2),
        *[number(say("Annual rate"), 1.1)] * has_rates,
    ]
    columns.append(Column(say("Basis, and the fact to find first"), 2.6))
    rows = [_row(say, rank, each, has_rates) for rank, each in enumerate(screened[:MOST_LISTED], 1)]
    yield Table("screening", say("Screening"), columns, rows, shows_caption=False)
    if len(rows) < subject.census.bases.total():
        yield Notice(say("The first {} are listed. All are in screening.csv.", f"{len(rows):,}"))
    for each in screened[: min(subject.most_details, _MOST_DRAWN)]:
        if each.screening.curves:
            yield Figure(
                say("{}: its screening", name_of(each)),
                [screening_chart(say, each.screening).drawn()],
            )


def screening_method(subject: Subject) -> Iterator[Block]:
    say, settings = subject.say, subject.result.analysis.screening
    yield Bullets([say(each) for each in _METHOD])
    if subject.result.analysis.HasField("screening"):
        yield Paragraph(
            say(
                "The seed is {}. Rows of the owner's own assumptions: {}.",
                settings.seed,
                len(settings.assumptions),
            )
        )
    sentences = [
        say("{} Bridges: {}.", say.sentence(note), f"{count:,}")
        for note, count in subject.census.notes.most_common(20)
    ]
    if not subject.result.cases:
        sentences += map(say.stored, subject.result.notes)
    if sentences:
        yield Bullets(sentences)
