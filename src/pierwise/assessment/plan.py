"""Checks a whole study, and lists its cases, before any analysis begins."""

import functools
import itertools
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass

from pierwise.assessment.cases import Case
from pierwise.assessment.settings import completed_analysis, time_step_for
from pierwise.checks.criteria import completed_criteria
from pierwise.errors import Problem, Problems, refusal, within
from pierwise.inputs.study_file import StudySource
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.loading import load_motions
from pierwise.standards import GRAVITY
from pierwise.structures import build_model
from pierwise.structures.model import Model
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis, Criteria, Study

MOST_CASES = 1_000_000
MOST_STEPS = 500_000
MOST_PEAK_G = 1000


@dataclass(frozen=True)
class Plan:
    source: StudySource
    analysis: Analysis
    criteria: Criteria
    motions: list[GroundMotion]
    models: list[Model]
    case_count: int

    @functools.cached_property
    def suites(self) -> dict[Model, list[list[Case]]]:
        return {model: suites_of(model, self.motions, self.analysis) for model in self.models}

    @property
    def cases(self) -> list[Case]:
        return [case for suites in self.suites.values() for suite in suites for case in suite]


def vet_structure(structure: Structure) -> None:
    if structure.WhichOneof("kind"):
        build_model(structure)


def build_models(source: StudySource, problems: Problems) -> list[Model]:
    """Those that have one: a bridge may be listed before it is modelled."""
    if not source.study.structures:
        remedy = "Add `structures`, or `inventories`"
        problems.append(Problem("the study has no structures", remedy, "structures"))
    models = []
    for i, structure in enumerate(source.study.structures):
        if structure.WhichOneof("kind"):
            with problems.gathered(f"structures[{i}]"):
                models.append(build_model(structure))
    return models


def vet_motion(motion: GroundMotion, analysis: Analysis, earlier: Container[str]) -> None:
    name, steps = motion.definition.id, motion.duration / time_step_for(motion, analysis)
    if steps > MOST_STEPS:
        cause = f"{name} takes {steps:,.0f} time steps, and the limit is {MOST_STEPS:,}"
        raise refusal(cause, "Trim the record, or lengthen analysis.time_step_s")
    peak = max(record.peak for record in motion.records.values()) / GRAVITY
    if (scaled := peak * motion.scale * max(analysis.scales)) > MOST_PEAK_G:
        cause = f"scaled, {name} peaks at {scaled:,.0f} g, and the limit is {MOST_PEAK_G:,} g"
        raise refusal(cause, "Check `scale` and analysis.scales", field="scale")
    if name in earlier:
        raise refusal(f"duplicate id {name!r}", "Give each its own id", field="id")


def _load_motions(
    source: StudySource, analysis: Analysis, problems: Problems
) -> list[GroundMotion]:
    motions: dict[str, GroundMotion] = {}
    for i, definition in enumerate(source.study.motions):
        with problems.gathered(f"motions[{i}]"):
            for motion in load_motions(definition, source.folder):
                vet_motion(motion, analysis, motions)
                motions[motion.definition.id] = motion
    return list(motions.values())


def acts_on(motion_ground: int, structure_ground: int) -> bool:
    return motion_ground in (0, structure_ground)


def _count_cases(study: Study, definitions: Iterable[Motion], analysis: Analysis) -> int:
    structures = Counter(
        structure.ground_type for structure in study.structures if structure.WhichOneof("kind")
    )
    motions = Counter(motion.ground_type for motion in definitions)
    pairs = sum(motions[m] * structures[s] for m in motions for s in structures if acts_on(m, s))
    count = pairs * len(analysis.inputs) * len(analysis.angles_deg) * len(analysis.scales)
    if count > MOST_CASES:
        cause = f"the study has {count:,} cases, and the limit is {MOST_CASES:,}"
        raise refusal(cause, "Use fewer angles, scales or motions, or split the study")
    return count


def suites_of(
    model: Model, motions: Sequence[GroundMotion], analysis: Analysis
) -> list[list[Case]]:
    """A structure's cases, in groups that differ only in their motion."""
    ground = model.definition.ground_type
    acting = [motion for motion in motions if acts_on(motion.definition.ground_type, ground)]
    variations = itertools.product(analysis.scales, analysis.angles_deg, analysis.inputs)
    return [
        [
            Case(model, m, components, angle, scale * m.scale, time_step_for(m, analysis), analysis)
            for m in acting
        ]
        for scale, angle, components in (variations if acting else ())
    ]


def make_plan(source: StudySource, needs_motions: bool = True) -> Plan:
    study, problems = source.study, Problems()
    with source.locating_problems():
        with within("analysis"):
            analysis = completed_analysis(study.analysis)
            _count_cases(study, study.motions, analysis)  # at once, before any slow reading
        models = build_models(source, problems)
        motions = _load_motions(source, analysis, problems)
        if needs_motions and models and not study.motions:
            problems.append(
                Problem("the study has no motions", "Add `motions` to a study file", "motions")
            )
        problems.raise_any()
        with within("analysis"):  # A folder has turned out to be many motions.
            count = _count_cases(study, (motion.definition for motion in motions), analysis)
    return Plan(source, analysis, completed_criteria(study.criteria), motions, models, count)
