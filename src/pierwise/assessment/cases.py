"""A case, the key that its response is stored under, and the grouping of cases into batches."""

import functools
import hashlib
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pierwise.compilation import source_digest
from pierwise.engine.simd import LANES
from pierwise.motions.ground_motion import GroundMotion
from pierwise.responses.summary import Channels
from pierwise.structures.model import Model
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Analysis, Input

# Structures are finished this many at a time, which bounds the histories held in memory.
_STRUCTURES_AT_ONCE = 64


@functools.cache
def engine_version() -> str:
    """Changes with any code that could change a response, so that none is ever stale."""
    parts = ("engine", "structures", "responses", "standards")
    return source_digest(
        *parts,
        "assessment/analysis.py",
        "assessment/damping.py",
        "assessment/impulses.py",
        "motions/measures.py",
        "motions/sampling.py",
        "motions/record.py",
    )[:16]


@dataclass(slots=True, eq=False)
class Case:
    model: Model
    motion: GroundMotion
    input: Input
    angle_deg: float
    scale: float
    time_step: float
    analysis: Analysis
    key: str = field(init=False)

    def __post_init__(self) -> None:
        analysis = self.analysis
        determinants = (
            (engine_version(), self.model.digest, self.motion.digest, self.motion.pulse_s),
            (self.input, self.angle_deg % 360, self.scale, self.time_step, analysis.collapse_drift),
            (analysis.damping_model, analysis.damping_ratio, *analysis.rayleigh_periods_s),
        )
        self.key = hashlib.sha256(repr(determinants).encode()).hexdigest()

    def blank_result(self) -> CaseResult:
        result = CaseResult(
            structure=self.model.definition.id,
            motion=self.motion.definition.id,
            input=self.input,
            angle_deg=self.angle_deg,
            scale=self.scale,
        )
        if self.time_step > 2.001 * self.motion.finest_step:
            result.flags.append("the time step skips more than half of the record's samples")
        return result


class Analysed(NamedTuple):
    response: Response
    channels: Channels


def in_batches(cases: Sequence[Case]) -> Iterator[list[Case]]:
    """Lanes move in step, so cases that last as long, and yield at the same times, go together."""
    by_topology: dict[Hashable, list[Case]] = defaultdict(list)
    for case in cases:
        by_topology[case.model.topology].append(case)
    for alike in by_topology.values():
        place = {model: i for i, model in enumerate(dict.fromkeys(case.model for case in alike))}
        alike.sort(
            key=lambda case: (
                place[case.model] // _STRUCTURES_AT_ONCE,
                -case.motion.duration / case.time_step,
                case.motion.digest,
                case.scale,
            )
        )
        for start in range(0, len(alike), LANES):
            yield alike[start : start + LANES]
