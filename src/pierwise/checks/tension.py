"""The check of a solid pier under a vertical motion, after Ishikawa et al."""

from pierwise.checks.comparing import Checking
from pierwise.standards.ishikawa_impulse import PAPER
from pierwise.structures.components import Limit, ShakenSolid, TensionedLength
from pierwise.v1.study_pb2 import CheckKind


def _peak(checking: Checking, quantity: str) -> float:
    extremes = checking.extremes(quantity)
    return max(extremes.most, -extremes.least)


def check_solid(solid: ShakenSolid, checking: Checking) -> None:
    checking.case.peak_displacement_m = _peak(checking, "z_m")


def check_tension(length: TensionedLength, checking: Checking) -> None:
    """Its demand is negative while the dead load keeps it in compression, and its ratio is then 0."""
    limit = Limit(length.tensile_strength_mpa, f"{PAPER}, section 4 (P)")
    check = checking.compare(
        CheckKind.CHECK_KIND_TENSION, checking.extremes("tension_mpa").size, limit, "MPa"
    )
    if check and (velocity := _peak(checking, "ground_m_s")):
        scale = checking.extremes("cracking_scale").least
        check.amplification = 1e6 * _peak(checking, "stress_mpa") / (length.impedance * velocity)
        check.cracking_acceleration_m_s2 = scale * _peak(checking, "ground_m_s2")
        check.cracking_velocity_m_s = scale * velocity
