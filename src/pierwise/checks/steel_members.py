"""The checks of a column's top and of its sections, after Nishikawa et al."""

from pierwise.checks.comparing import Checking
from pierwise.structures.components import BentSection, StrainedSection, Top
from pierwise.v1.study_pb2 import CheckKind, Input


def check_top(top: Top, checking: Checking) -> None:
    if top.alone:
        checking.take_orbit()
    for axis in checking.axes:
        if limit := top.limits.get(axis):
            sway = checking.extremes(f"{axis}_m").size
            checking.compare(CheckKind.CHECK_KIND_DISPLACEMENT, sway, limit, "m", axis)
    checking.compare_residual(top.height)
    if top.uncoupled and checking.case.input == Input.INPUT_SIMULTANEOUS:
        checking.flag(f"the {top.uncoupled} model ignores the coupling of the two directions")


def check_bent(section: BentSection, checking: Checking) -> None:
    for axis in checking.axes:
        curvature = checking.extremes(f"curvature_{axis}_per_m").size
        checking.compare(
            CheckKind.CHECK_KIND_CURVATURE, curvature, section.limits[axis], "1/m", axis
        )


def check_strained(section: StrainedSection, checking: Checking) -> None:
    checking.compare(CheckKind.CHECK_KIND_STRAIN, checking.response.strain, section.limit, "")
