"""Checks a whole study, and lists its cases, before any analysis begins."""

import functools
from collections.abc import Container, Sequence
from dataclasses import dataclass

from pierwise.assessment.cases import Case
from pierwise.assessment.screening.screener import Screener, refuse_without_lengths
from pierwise.assessment.settings import MOST_STEPS, completed_analysis, time_step_for
from pierwise.assessment.suites import Matching, Suites
from pierwise.checks.criteria import completed_criteria
from pierwise.errors import Problem, Problems, refusal, within
from pierwise.inputs.study_file import StudySource
from pierwise.kinds import has_model
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.loading import load_motions
from pierwise.standards import GRAVITY
from pierwise.structures import build_model
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis, Criteria, Study

MOST_CASES = 1_000_000
MOST_PEAK_G = 1000
MOST_READINGS = 50_000_000  # A batch of such cases takes 7 GB.


@dataclass(frozen=True)
class Plan:
    source: StudySource
    analysis: Analysis
    criteria: Criteria
    motions: list[GroundMotion]
    models: list[Model]
    matching: Matching
    case_count: int
    screener: Screener | None = None

    @functools.cached_property
    def suites(self) -> dict[Model, Suites]:
        return {model: self.matching.suites(model, self.motions) for model in self.models}

    @property
    def cases(self) -> list[Case]:
        return [case for suites in self.suites.values() for suite in suites for case in suite]


def vet_structure(structure: Structure) -> None:
    if has_model(structure):
        build_model(structure)


def build_models(source: StudySource, problems: Problems) -> list[Model]:
    """Those that have one: a bridge may be listed before it is modelled."""
    if not any(source.every_structure):
        remedy = "Add `structures`, or `inventories`"
        problems.append(Problem("the study has no structures", remedy, "structures"))
    models = []
    for i, structure in enumerate(source.study.structures):
        if has_model(structure):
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
        raise refusal(f"there is a duplicate id {name!r}", "Give each its own id", field="id")


def motions_of(source: StudySource, analysis: Analysis, problems: Problems) -> list[GroundMotion]:
    motions: dict[str, GroundMotion] = {}
    for i, definition in enumerate(source.study.motions):
        with problems.gathered(f"motions[{i}]"):
            for motion in load_motions(definition, source.folder):
                vet_motion(motion, analysis, motions)
                motions[motion.definition.id] = motion
    return list(motions.values())


def _count_cases(study: Study, matching: Matching) -> None:
    if (count := sum(map(matching.most_cases, study.structures))) > MOST_CASES:
        cause = f"the study has {count:,} cases, and the limit is {MOST_CASES:,}"
        raise refusal(cause, "Use fewer angles, scales or motions, or split the study")


def vet_size(model: Model, motions: Sequence[GroundMotion], analysis: Analysis) -> None:
    """`motions` are those that act on it."""
    steps = max(
        (motion.duration / time_step_for(motion, analysis) for motion in motions), default=0
    )
    if (readings := steps * model.readings_per_step) > MOST_READINGS:
        cause = f"a case would record {readings:,.0f} values, and the limit is {MOST_READINGS:,}"
        raise refusal(
            cause, "Trim the record, lengthen analysis.time_step_s, or split the structure"
        )


def make_plan(source: StudySource, needs_motions: bool = True) -> Plan:
    study, problems = source.study, Problems()
    with source.locating_problems():
        with within("analysis"):
            analysis = completed_analysis(study.analysis)
            # At once, before any slow reading.
            _count_cases(
                study, Matching((MotionSummary(definition=m) for m in study.motions), analysis)
            )
        models = build_models(source, problems)
        motions = motions_of(source, analysis, problems)
        is_screening = analysis.HasField("screening")
        if needs_motions and models and not (study.motions or is_screening):
            problems.append(
                Problem("the study has no motions", "Add `motions` to a study file", "motions")
            )
        if (
            analysis.nearest_station_km
            and motions
            and not any(m.definition.HasField("position") for m in motions)
        ):
            remedy = "Use records as a network serves them, or give each motion its `position`"
            problems.append(Problem("no motion says where it was recorded", remedy, "motions"))
        problems.raise_any()
        with within("analysis.screening"):
            screener = Screener(analysis.screening, motions) if is_screening else None
        if screener and not models:
            refuse_without_lengths(source.every_structure)
        matching = Matching((motion.summary() for motion in motions), analysis)
        with within("analysis"):  # A folder has turned out to be many motions.
            _count_cases(study, matching)
        places = {structure.id: i for i, structure in enumerate(study.structures)}
        for model in (model for model in models if model.readings_per_step):
            with within(f"structures[{places[model.definition.id]}]"):
                vet_size(model, [motions[i] for i in matching.acting(model.definition)], analysis)
    count = sum(map(matching.count, study.structures))
    return Plan(
        source,
        analysis,
        completed_criteria(study.criteria),
        motions,
        models,
        matching,
        count,
        screener,
    )
