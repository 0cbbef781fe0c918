"""The checks of a column's top and of its sections, after Nishikawa et al."""

from pierwise.checks.comparing import Checking
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.components import BentSection, StrainedSection, Top
from pierwise.v1.study_pb2 import CheckKind, Input


def shaken_axes(checking: Checking) -> tuple[Axis, ...]:
    """A section that is the same on both sides does not move across the one direction that shakes it."""
    alone: dict[int, tuple[Axis, ...]] = {Input.INPUT_X_ONLY: ("x",), Input.INPUT_Y_ONLY: ("y",)}
    return alone.get(checking.case.input, AXES)


def check_top(top: Top, checking: Checking) -> None:
    checking.take_orbit()
    for axis in shaken_axes(checking):
        if limit := top.limits.get(axis):
            sway = checking.extremes(f"{axis}_m").size
            checking.compare(CheckKind.CHECK_KIND_DISPLACEMENT, sway, limit, "m", axis)
    checking.compare_residual(top.height)
    if top.uncoupled and checking.case.input == Input.INPUT_SIMULTANEOUS:
        checking.flag(f"the {top.uncoupled} model ignores the coupling of the two directions")


def check_bent(section: BentSection, checking: Checking) -> None:
    for axis in shaken_axes(checking):
        curvature = checking.extremes(f"curvature_{axis}_per_m").size
        checking.compare(
            CheckKind.CHECK_KIND_CURVATURE, curvature, section.limits[axis], "1/m", axis
        )


def check_strained(section: StrainedSection, checking: Checking) -> None:
    checking.compare(CheckKind.CHECK_KIND_STRAIN, checking.response.strain, section.limit, "")
