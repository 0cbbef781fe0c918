"""Width-thickness parameters, and the allowable strains that rest on them. No source was opened (U)."""

import math

from pierwise.standards.cross_sections import Axis, PlatedBox

FILLED_BOX_DUCTILITY, FILLED_PIPE_DUCTILITY = 7.0, 5.0


def _parameter(box: PlatedBox, axis: Axis, k: float, yield_strain: float, poisson: float) -> float:
    slimness = box.clear_width(axis) / box.wall(axis).thickness
    return slimness * math.sqrt(12 * (1 - poisson**2) * yield_strain / (math.pi**2 * k))


def _panels(box: PlatedBox, axis: Axis) -> int:
    ribs = box.wall(axis).ribs
    return ribs.number + 1 if ribs else 1


def rr(box: PlatedBox, axis: Axis, yield_strain: float, poisson: float) -> float:
    """RR, of a panel between ribs: k = 4p² (U)."""
    return _parameter(box, axis, 4 * _panels(box, axis) ** 2, yield_strain, poisson)


def rf(box: PlatedBox, axis: Axis, spacing: float, yield_strain: float, poisson: float) -> float:
    """RF, of the whole plate with its ribs, between diaphragms so far apart (U)."""
    (thickness, ribs), width, panels = box.wall(axis), box.clear_width(axis), _panels(box, axis)
    rib_area, rib_height = (ribs.height * ribs.thickness, ribs.height) if ribs else (0.0, 0.0)
    gamma = 11 * (rib_area * rib_height**2 / 3) / (width * thickness**3)
    delta, alpha = rib_area / (width * thickness), spacing / width
    if alpha <= (1 + panels * gamma) ** 0.25:
        k = ((1 + alpha**2) ** 2 + panels * gamma) / (alpha**2 * (1 + panels * delta))
    else:
        k = 2 * (1 + math.sqrt(1 + panels * gamma)) / (1 + panels * delta)
    return _parameter(box, axis, k, yield_strain, poisson)


def box_failure_length(width: float, spacing: float) -> float:
    """Le = min(0.7 b, a) (U)."""
    return min(0.7 * width, spacing)


def hollow_pipe_ductility(rt: float) -> float:
    """εa/εy = 20 − 140 Rt (U)."""
    return 20 - 140 * rt
