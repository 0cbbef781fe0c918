"""How long an assessment will take: its work by rule of thumb, at the pace that this server has kept."""

import statistics
from collections.abc import Sequence

from sqlalchemy import Connection, select

from pierwise.assessment.settings import time_step_for
from pierwise.assessment.suites import Matching
from pierwise.assessment.threads import available_cores
from pierwise.engine.simd import LANES
from pierwise.kinds import kind_of
from pierwise.motions.ground_motion import GroundMotion
from pierwise.v1.assessment_pb2 import AssessmentState, WorkEstimate
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.database.tables import assessments
from pierwise_services.jobs.creation import Draft
from pierwise_services.settings import Settings

# Assumed: one step of a pipe pier on one core, with its share of checking and storing.
_STEP_S = 4e-6
# Assumed: the sampled models of one bridge, on average over a list.
_FAMILY_S = 2.0
# Assumed: what any assessment takes to start and to end.
_OVERHEAD_S = 3.0
# A shorter assessment says more about that overhead than about the pace.
_LEAST_TELLING_WORK_S, _MOST_REMEMBERED = 30.0, 5


class Workload:
    def __init__(self, matching: Matching, motions: Sequence[GroundMotion]) -> None:
        self._matching = matching
        self._steps = [each.duration / time_step_for(each, matching.analysis) for each in motions]
        self.most_cases, self.work_s = 0, 0.0

    def add(self, structure: Structure, has_family: bool) -> None:
        self.most_cases += has_family
        self.work_s += has_family * _FAMILY_S
        if not (cases := self._matching.most_cases(structure)):
            return
        kind, acting = kind_of(structure), self._matching.acting(structure)
        # A whole bridge seldom shares a batch with another, and idle lanes take as long as busy ones.
        lanes = -(-cases // LANES) * LANES if kind.has_many_parts else cases
        steps = sum(self._steps[i] for i in acting) / len(acting)
        self.most_cases += cases
        self.work_s += lanes * steps * kind.cost(getattr(structure, kind.name)) * _STEP_S


def _paces(connection: Connection) -> list[float]:
    """Seconds for each second of work, in the last assessments that computed nearly all their cases."""
    telling = select((assessments.c.ended - assessments.c.created) / assessments.c.work_s).where(
        assessments.c.state == AssessmentState.ASSESSMENT_STATE_SUCCEEDED,
        assessments.c.work_s >= _LEAST_TELLING_WORK_S,
        assessments.c.cases_reused <= assessments.c.cases_computed / 10,
    )
    latest = telling.order_by(assessments.c.number.desc()).limit(_MOST_REMEMBERED)
    return list(connection.scalars(latest))


def estimate_of(connection: Connection, draft: Draft, settings: Settings) -> WorkEstimate:
    paces = _paces(connection)
    pace = statistics.median(paces) if paces else 1 / (settings.ray_cpus or available_cores())
    return WorkEstimate(
        most_cases=draft.most_cases,
        duration_s=round(_OVERHEAD_S + pace * draft.work_s),
        is_from_experience=bool(paces),
    )
