"""The report's chapters, in order and numbered."""

from collections.abc import Iterator, Sequence

from pierwise.reports.content.basis import basis_of
from pierwise.reports.content.blocks import Block, Notice, Report, Section
from pierwise.reports.content.conclusion import conclusion_of
from pierwise.reports.content.cover import cover_of
from pierwise.reports.content.motions import motions_of
from pierwise.reports.content.ranking import lists_of
from pierwise.reports.content.scope import scope_of
from pierwise.reports.content.screenings import screening_method
from pierwise.reports.content.structures import structure_sections
from pierwise.reports.content.subject import Subject

# The contents list the parts of each structure's section only for so few.
_FEW_STRUCTURES = 4


def _structures(subject: Subject) -> Iterator[Block]:
    modelled = sum(each.HasField("description") for each in subject.result.structures)
    if len(subject.set_out) < modelled:
        which = (
            "The {} most urgent are set out here, as --report-details sets. All are in the tables."
        )
        yield Notice(subject.say(which, len(subject.set_out)))
    yield from structure_sections(subject)


def number_sections(blocks: Sequence[Block], within: str = "") -> None:
    for i, section in enumerate((each for each in blocks if isinstance(each, Section)), 1):
        section.number = f"{within}{i}"
        section.anchor = section.anchor or f"section-{section.number.replace('.', '-')}"
        number_sections(section.blocks, f"{section.number}.")


def report_of(subject: Subject) -> Report:
    say = subject.say
    chapters = [Section(say("Conclusion"), [*conclusion_of(subject), *lists_of(subject)])]
    if not subject.is_only_of_screenings:
        chapters.append(Section(say("Scope and doubts"), scope_of(subject)))
        chapters.append(Section(say("Basis"), list(basis_of(subject))))
        chapters.append(Section(say("Input motions"), list(motions_of(subject))))
        if structures := list(_structures(subject)):
            chapters.append(Section(say("Structures"), structures, "structures"))
    if subject.has_screenings:
        chapters.append(Section(say("What a screening rests on"), list(screening_method(subject))))
    number_sections(chapters)
    left_out = say("The rest of this table is too long to print. It is in report.html.")
    depth = 3 if len(subject.set_out) <= _FEW_STRUCTURES else 2
    return Report(say.language, cover_of(subject), say("Contents"), depth, chapters, left_out)
