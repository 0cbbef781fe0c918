"""The checks of a reinforced-concrete hinge: the strain at its bars, and its curvature."""

from typing import Any

from pierwise.checks.comparing import Checking
from pierwise.naming import short_name
from pierwise.structures.components import ConcreteHinge
from pierwise.v1.study_pb2 import CheckKind


def check_concrete(hinge: ConcreteHinge, checking: Checking) -> None:
    earthquake: Any = short_name(checking.criteria, "earthquake_type")
    checking.compare(
        CheckKind.CHECK_KIND_STRAIN, checking.response.strain, hinge.strain_limit(earthquake), ""
    )
    for axis in checking.axes:
        if limit := hinge.curvature_limit(axis, earthquake):
            curvature = checking.extremes(f"curvature_{axis}_per_m").size
            checking.compare(CheckKind.CHECK_KIND_CURVATURE, curvature, limit, "1/m", axis)
