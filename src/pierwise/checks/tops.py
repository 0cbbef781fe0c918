"""The checks of how far the top of a pier, or a node of a frame, moves."""

import math

from pierwise import doubts
from pierwise.checks.comparing import Checking
from pierwise.standards import highway_bridges
from pierwise.structures.parts import Limit, RestingTop, SteelTop, UncoupledModel, WatchedNode
from pierwise.v1.study_pb2 import CheckKind, Input

# A pier that sways along one axis by this share of the other is taken to sway along both.
_TWO_WAY_SHARE = 0.1
# A pier that nothing shakes sideways may sway this far by rounding alone.
_ROUNDING_M = 1e-12


def check_sway(top: SteelTop, checking: Checking) -> None:
    for axis in checking.axes:
        sway = checking.extremes(f"{axis}_m").size
        checking.compare(CheckKind.CHECK_KIND_DISPLACEMENT, sway, top.limits[axis], "m", axis)


def check_node(node: WatchedNode, checking: Checking) -> None:
    if (orbit := checking.response.orbit).hull_x_m:
        farthest = max(map(math.hypot, orbit.hull_x_m, orbit.hull_y_m))
        limit = Limit(node.displacement_limit, "The study's limit")
        checking.compare_peak(CheckKind.CHECK_KIND_DISPLACEMENT, farthest, limit, "m")


def check_residual(top: RestingTop, checking: Checking) -> None:
    kind, drift = CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT, checking.criteria.residual_drift_limit
    if (orbit := checking.response.orbit).HasField("residual_m"):
        is_usual = drift == highway_bridges.RESIDUAL_DRIFT_LIMIT
        source = highway_bridges.RESIDUAL_DRIFT_SOURCE if is_usual else "The study's criteria"
        checking.add(kind, orbit.residual_m, Limit(drift * top.height, source), "m", "", top.counts)
    elif not checking.counts(kind, top.counts):
        checking.rule_out()  # It is a matter of repair, which these criteria leave out.


def rule_out_two_way_yielding(model: UncoupledModel, checking: Checking) -> None:
    orbit = checking.response.orbit
    less, more = sorted(
        max(map(abs, hull), default=0.0) for hull in (orbit.hull_x_m, orbit.hull_y_m)
    )
    sentence = f"the {model.name} model ignores the coupling of the two directions"
    checking.doubt_if(
        checking.case.input == Input.INPUT_SIMULTANEOUS
        or less > max(_TWO_WAY_SHARE * more, _ROUNDING_M),
        doubts.UNCOUPLED_MODEL.saying(sentence),
    )
