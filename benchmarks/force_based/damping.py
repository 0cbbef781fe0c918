"""Rayleigh's two factors, from the modes of the linear model."""

import math

import numpy as np
import openseespy.opensees as ops

from .domain import number, refuse

MOST_MODES = 30
# A mode moves much mass if it moves this share of what the heaviest does.
MUCH = 0.25


def modes(domain):
    """The periods, longest first, and the mass that each moves in plan."""
    moving = set(domain.masses) - set(ops.getFixedNodes())
    count = min(MOST_MODES, 3 * sum(domain.masses[node] > 0 for node in moving))
    periods = 2 * math.pi / np.sqrt(ops.eigen("-fullGenLapack", count))
    properties = ops.modalProperties("-return")
    return periods, np.add(properties["partiMassMX"], properties["partiMassMY"])


def ratio_of(structure, analysis):
    own = structure.get("bridge", {}).get("damping", {})
    return number(own, "ratio", number(analysis, "damping_ratio", 0.01))


def factors(structure, analysis, periods, masses):
    """The multiples of the mass and of the tangent stiffness."""
    own = structure.get("bridge", {}).get("damping", {})
    refuse(own, "on_bearings")
    ratio = ratio_of(structure, analysis)
    default = "rayleigh" if "bridge" in structure else "mass_proportional"
    if own.get("modes"):
        pair = [periods[int(mode) - 1] for mode in own["modes"]]
    elif analysis.get("damping_model", default).lower() == "mass_proportional":
        return 4 * math.pi * ratio / periods[0], 0.0
    else:
        pair = analysis.get("rayleigh_periods_s") or _anchors(periods, masses)
    first, second = (2 * math.pi / float(period) for period in pair)
    return 2 * ratio * first * second / (first + second), 2 * ratio / (first + second)


def _anchors(periods, masses):
    longest = periods[masses >= MUCH * masses.max()][0]
    shorter = periods < longest / 2
    if not shorter.any():
        raise ValueError("No mode has under half the longest period: give `rayleigh_periods_s`.")
    return longest, periods[shorter][masses[shorter].argmax()]
