"""The checks of a bridge or a frame as a whole, and of a node whose movement is limited."""

import math

from pierwise.checks.comparing import Checking
from pierwise.structures.components import WatchedNode, Whole
from pierwise.v1.study_pb2 import CheckKind


def check_whole(whole: Whole, checking: Checking) -> None:
    checking.take_orbit()


def check_node(node: WatchedNode, checking: Checking) -> None:
    orbit = checking.response.orbit
    if not orbit.hull_x_m:
        checking.flag(
            f"no displacement of {checking.response.component} was given, so it is not checked"
        )
        return
    check = checking.add(CheckKind.CHECK_KIND_DISPLACEMENT, "m", "The study's limit")
    check.demand = max(map(math.hypot, orbit.hull_x_m, orbit.hull_y_m))
    check.limit = node.displacement_limit / checking.criteria.safety_factor
