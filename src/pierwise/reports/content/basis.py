"""The basis: the settings of the analysis, the criteria, and the methods with their limits."""

from collections.abc import Iterator
from typing import Any

from pierwise.kinds import kind_of
from pierwise.reports.content.blocks import Block, Bullets, Fact, Facts, Paragraph, Section
from pierwise.reports.content.inputs import facts_of
from pierwise.reports.content.subject import Subject
from pierwise.reports.labels import choice_of, label_of
from pierwise.v1.result_pb2 import StructureResult
from pierwise.v1.study_pb2 import Analysis, Criteria

_METHODS = {
    "pipe": (
        "Plain pipe piers: Tsuboi, Torii, Kasai and Usami (2007). Each is a cantilever of 20 "
        "Timoshenko fibre beams, with P-Δ and one mass."
    ),
    "column": (
        "Box and other piers: the M-φ model and the allowable strain of Nishikawa, Murakoshi, Ono "
        "and Takahashi. That strain is the mean of their tests, and no lower bound."
    ),
    "concrete": (
        "Concrete piers: fibre beams, with limits that were fitted to 159 cyclic tests. Fewer than "
        "5 % of those lost a fifth of their strength within the limits. The largest was 0.9 m deep, "
        "and most real piers are larger."
    ),
    "portal": "Portals: Takahashi's model, with the railway standard's skeleton for pipes.",
    "bridge": "Whole bridges: the model of Lopez Gimenez, Himeno, Shinmyo and Hayashikawa.",
    "solid_pier": (
        "Solid piers: the vertical stress waves of Ishikawa, Ishihara, Yu and Tanabe. They have "
        "their own damping, and no angles."
    ),
}
_LIMITS = (
    "A pier on its own has no deck or bearings. A foundation is modelled only if it is given.",
    "Local buckling and failure in shear enter only through the limits, so the response after a "
    "limit is passed is indicative.",
    "A structure has collapsed if it sways past the drift that is listed above, if it is crushed, "
    "or if a span falls.",
    "Sources are marked P (printed in the paper), D (derived, and reproduces its numbers), "
    "T (fitted to tests), S (from a secondary source) or U (unconfirmed).",
)


def _methods(structure: StructureResult) -> Iterator[str]:
    definition = structure.definition
    if definition.column.HasField("concrete"):
        yield "concrete"
    else:
        is_plain_pipe = structure.description.HasField("ultimate_strain")
        yield "pipe" if is_plain_pipe else kind_of(definition).name
    for pier in (support.pier for support in definition.bridge.supports):
        yield {"concrete": "concrete", "box": "column"}.get(pier.WhichOneof("section") or "", "")


def _has_own_damping(structure: StructureResult) -> bool:
    definition = structure.definition
    return definition.bridge.HasField("damping") or definition.frame.HasField("damping")


def _usual(message: Analysis | Criteria, name: str, language: str) -> list[Fact]:
    """A choice that was left out is still in force."""
    field: Any = message.DESCRIPTOR.fields_by_name[name]
    usual = Fact(label_of(field, language).words, choice_of(field, 0, language))
    return [] if getattr(message, name) else [usual]


def _settings(subject: Subject, has_concrete: bool) -> Facts:
    say, analysis, criteria = subject.say, Analysis(), Criteria()
    analysis.CopyFrom(subject.result.analysis)
    criteria.CopyFrom(subject.result.criteria)
    # Hazard curves are long lists of numbers, and the accepted doubts have a table of their own.
    del analysis.fragility.hazard_curves[:], criteria.accepted_doubts[:]
    if not subject.result.analysis.HasField("fragility"):
        analysis.ClearField("fragility")
    for elsewhere in ("histories", "screening"):
        analysis.ClearField(elsewhere)
    of_analysis = [*_usual(analysis, "damping_model", say.language), *facts_of(say, analysis)]
    of_criteria = _usual(criteria, "concrete_limits", say.language) * has_concrete
    of_criteria += facts_of(say, criteria)
    return Facts("settings", [(say("Analysis"), of_analysis), (say("Criteria"), of_criteria)])


def basis_of(subject: Subject) -> Iterator[Block]:
    say, result = subject.say, subject.result
    used = {method for structure in result.structures for method in _methods(structure)}
    if subject.is_of_earlier_methods:
        used.discard("concrete")
    notice = [Paragraph(say.stored(result.notice))] * bool(result.notice)
    yield Section(say("Analysis and criteria"), [*notice, _settings(subject, "concrete" in used)])
    sentences = [*(text for method, text in _METHODS.items() if method in used), *_LIMITS]
    if any(map(_has_own_damping, result.structures)):
        sentences.insert(
            0, "A bridge or a frame that gives its own damping does not use the above."
        )
    yield Section(say("Methods and their limits"), [Bullets([say(each) for each in sentences])])
    if result.notes and not subject.is_part:
        notes = Bullets([say.stored(note) for note in result.notes])
        yield Section(say("Notes on the inventories"), [notes])
