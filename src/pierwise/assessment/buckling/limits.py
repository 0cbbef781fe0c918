"""The runs that a pier's limits come from, and the keys that they are stored under."""

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from pierwise.assessment.buckling.paths import Path
from pierwise.assessment.buckling.runs import run_path
from pierwise.assessment.cases import engine_version
from pierwise.checks.shell_limits import NOT_RUN, shell_limited
from pierwise.fingerprint import code_digest
from pierwise.standards.tsuboi_2007 import AXIS_RATIOS
from pierwise.structures.model import Model
from pierwise.structures.shells.pier import ShellPier
from pierwise.v1.buckling_pb2 import BucklingPath, BucklingRun
from pierwise.v1.response_pb2 import Response

# The one-way push finds a wall that buckles between the turning points of the first cycles.
_KINDS = (
    BucklingPath.BUCKLING_PATH_MONOTONIC,
    BucklingPath.BUCKLING_PATH_CYCLIC,
    BucklingPath.BUCKLING_PATH_SPIRAL,
)


class ShellCase(NamedTuple):
    model: Model
    pier: ShellPier
    path: Path

    @property
    def key(self) -> str:
        versions = engine_version(), code_digest((), with_stored_text=("assessment/buckling",))
        return hashlib.sha256(repr((versions, self.pier.digest, self.path)).encode()).hexdigest()

    def analysed(self) -> Response:
        return Response(key=self.key, buckling=run_path(self.pier, self.path).found)


def paths_of(
    pier: ShellPier, kind: BucklingPath, axis_ratios: Sequence[float] = AXIS_RATIOS
) -> list[Path]:
    ratios = axis_ratios if kind == BucklingPath.BUCKLING_PATH_SPIRAL else [0.0]
    return [Path(kind, float(ratio), toward) for ratio in ratios for toward in pier.weak_directions]


def shell_cases(model: Model) -> list[ShellCase]:
    """Those that its limits come from."""
    piers = {pier.digest: pier for pier in shell_limited(model).values()}
    return [
        ShellCase(model, pier, path)
        for pier in piers.values()
        for kind in _KINDS
        for path in paths_of(pier, kind)
    ]


def _found(case: ShellCase, responses: Mapping[str, Response]) -> BucklingRun:
    if response := responses.get(case.key):
        return response.buckling
    kind, axis_ratio, direction = case.path
    return BucklingRun(
        path=kind, axis_ratio=axis_ratio, direction_deg=direction, no_limit_because=NOT_RUN
    )


def add_shell_limits(
    models: Iterable[Model], responses_to: Callable[[list[ShellCase]], Mapping[str, Response]]
) -> None:
    """Gives the models the runs that they lack. Like piers are asked for once."""
    cases = [
        case for model in dict.fromkeys(models) if not model.buckled for case in shell_cases(model)
    ]
    responses = responses_to(list({case.key: case for case in cases}.values())) if cases else {}
    for case in cases:
        case.model.buckled.setdefault(case.pier.digest, []).append(_found(case, responses))
