"""From judged cases to the results of structures, for the local command and the services alike."""

import datetime
import importlib.metadata
from collections.abc import Mapping, Sequence

from pierwise.assessment.capacities import Judge, add_fragilities
from pierwise.assessment.cases import Case, engine_version
from pierwise.assessment.description import describe_models
from pierwise.assessment.retrofits import add_retrofits
from pierwise.assessment.shaking import shaking_doubts
from pierwise.assessment.suites import Matching
from pierwise.checks.ranking import prioritise
from pierwise.checks.structures import judge_structure
from pierwise.doubts import DAMAGED_STATION
from pierwise.motions.ground_motion import GroundMotion
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import CaseResult, Provenance, StructureResult, Verdict
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Criteria


def structure_results(
    suites_by_model: Mapping[Model, list[list[Case]]],
    judged: Mapping[Case, CaseResult],
    matching: Matching,
    criteria: Criteria,
    motions: Sequence[GroundMotion],
    judge: Judge,
) -> list[StructureResult]:
    periods = {case.model: result.period_s for case, result in judged.items()}
    results, descriptions = (
        [],
        describe_models(list(suites_by_model), matching.analysis, criteria, periods),
    )
    for (model, suites), description in zip(suites_by_model.items(), descriptions, strict=True):
        result = StructureResult(
            id=description.id, definition=model.definition, description=description
        )
        if suites:
            of_shaking = [
                *shaking_doubts(model, [case.shaking for suite in suites for case in suite]),
                *[DAMAGED_STATION] * matching.lost_its_station(model.definition),
            ]
            cases = [[judged[case] for case in suite] for suite in suites]
            judge_structure(result, model, cases, criteria, of_shaking)
        else:
            result.verdict = Verdict.VERDICT_NOT_ASSESSED
            result.reason = matching.why_none(model.definition)
        if nearest := matching.nearest(model.definition):
            result.station, result.station_km = matching.motions[nearest[0][0]].id, nearest[1]
        results.append(result)
    add_fragilities(list(zip(results, suites_by_model, strict=True)), matching, motions, judge)
    for result in results:
        prioritise(result, criteria)
    if matching.analysis.HasField("retrofit"):
        assessed = [
            (result, *own) for result, own in zip(results, suites_by_model.items(), strict=True)
        ]
        add_retrofits(assessed, matching, criteria, motions, judge)
    return results


def unmodelled(structure: Structure, reason: str = "it has no model yet") -> StructureResult:
    verdict = Verdict.VERDICT_NOT_ASSESSED
    return StructureResult(
        id=structure.id, definition=structure, verdict=verdict, reason=reason, rank_reason=reason
    )


def provenance_now(computed: int, reused: int) -> Provenance:
    return Provenance(
        version=importlib.metadata.version("pierwise"),
        engine_version=engine_version(),
        finished_at=datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
        cases_computed=computed,
        cases_reused=reused,
    )
