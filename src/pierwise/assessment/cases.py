"""A case, the key that its response is stored under, and the grouping of cases into batches."""

import functools
import hashlib
import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pierwise import doubts
from pierwise.assessment.shaking import Shaking, shaken_axes
from pierwise.engine.simd import LANES
from pierwise.fingerprint import code_digest
from pierwise.motions.ground_motion import GroundMotion
from pierwise.responses.summary import Channels
from pierwise.structures.model import Model, find_periods
from pierwise.v1.doubt_pb2 import NotCovered
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Analysis, Input

# Structures are finished with this many parts at a time, which bounds the histories held in memory.
_COMPONENTS_AT_ONCE = 512


@functools.cache
def engine_version() -> str:
    """Changes with any code that could change a response, so that none is ever stale."""
    of_motions = "motions/measuring/measures.py", "motions/resampling.py", "motions/record.py"
    analysing = "analysis", "damping", "flattery", "impulses", "main_modes"
    return code_digest(
        ("engine", "structures", "responses", "standards", *of_motions),
        with_stored_text=tuple(f"assessment/{name}.py" for name in analysing),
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

    @property
    def shaking(self) -> Shaking:
        return Shaking(self.motion, self.input, self.angle_deg, self.scale)

    @property
    def _peak_in_plan(self) -> float:
        records = self.motion.records.items()
        return self.scale * max(
            (record.peak for name, record in records if name != "up"), default=0.0
        )

    def blank_result(self) -> CaseResult:
        result = CaseResult(
            structure=self.model.definition.id,
            motion=self.motion.definition.id,
            input=self.input,
            angle_deg=self.angle_deg,
            scale=self.scale,
            shaken_axes=shaken_axes(self.model, self.shaking),
        )
        if (
            self.analysis.nearest_station_km
            and self.model.free_axes
            and self.motion.lone_horizontal
        ):
            sentence = (
                f"only {self.motion.lone_horizontal} of its station's record acted, "
                "as a horizontal component is missing"
            )
            result.doubts.append(doubts.MISSING_COMPONENT.saying(sentence).message())
        if (
            self.model.liquefying_peak < math.inf
            and self._peak_in_plan >= self.model.liquefying_peak
        ):
            result.doubts.append(doubts.LIQUEFACTION.message())
        if "up" not in self.motion.records:
            result.not_covered.append(NotCovered.NOT_COVERED_VERTICAL_SHAKING)
        if self.time_step > 2.001 * self.motion.finest_step:
            sentence = "the time step skips more than half of the record's samples"
            result.doubts.append(doubts.TIME_STEP.saying(sentence).message())
        return result


class Analysed(NamedTuple):
    response: Response
    channels: Channels


def _in_order(alike: list[Case]) -> list[Case]:
    """Lanes move in step, and each waits for any that yields. So cases go together that last as long,
    and that yield or collapse at the same times: those of one motion, at like scales and periods.
    """
    periods = find_periods([case.model for case in alike])
    likeness = {
        case: (
            -case.motion.duration / case.time_step,
            case.motion.digest,
            round(2 * math.log2(case.scale or 1)),
            case.input,
            own[0],
        )
        for case, own in zip(alike, periods, strict=True)
    }
    return sorted(alike, key=likeness.__getitem__)


def in_batches(cases: Sequence[Case]) -> Iterator[list[Case]]:
    """A share of the structures at a time. What does not fill a batch waits for the next share."""
    by_model: dict[Model, list[Case]] = defaultdict(list)
    for case in cases:
        by_model[case.model].append(case)
    waiting: dict[Hashable, list[Case]] = defaultdict(list)
    size = 0
    for place, (model, own) in enumerate(by_model.items(), 1):
        waiting[model.topology] += own
        size += len(model.components)
        if (is_last := place == len(by_model)) or size >= _COMPONENTS_AT_ONCE:
            for topology, alike in waiting.items():
                ready = len(alike) if is_last else len(alike) - len(alike) % LANES
                in_order, waiting[topology] = _in_order(alike[:ready]), alike[ready:]
                yield from (in_order[start : start + LANES] for start in range(0, ready, LANES))
            size = 0
