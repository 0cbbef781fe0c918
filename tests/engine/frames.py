"""Small frames whose answers are known."""

import numpy as np

from pierwise.engine.frame import FIXED, Frame, Member, Probe, Section
from pierwise.inputs.study_file import open_study
from pierwise.structures import build_model

EA, EIY, EIZ, GAY, GAZ, GJ = 9e9, 2e9, 5e9, 1.5e9, 2.5e9, 1e9
ELASTIC = Section(np.diag([EA, EIY, EIZ]), (GAY, GAZ), GJ)
UNIT = np.eye(6)


def frame(positions, members, fixed, watched, masses=None, loads=None, tolerance=1e-3):
    """Its probes are the six displacements of the watched node."""
    count = len(positions)
    supports, mass, dead = np.zeros((count, 6)), np.zeros((count, 6)), np.zeros((count, 3))
    supports[fixed] = FIXED
    for node, value in (masses or {}).items():
        mass[node, :3] = value
    for node, value in (loads or {}).items():
        dead[node] = value
    probes = [Probe(watched, row[None]) for row in UNIT]
    return Frame(np.array(positions, float), members, supports, mass, dead, tolerance, probes)


def cantilever(beams, section=ELASTIC, height=5.0, mass=2e5, weight=0.0):
    """Upright, with the section's y along x."""
    positions = [(0, 0, z) for z in np.linspace(0, height, beams + 1)]
    member = Member(tuple(range(beams + 1)), section, (1, 0, 0))
    return frame(positions, [member], [0], beams, {beams: mass}, {beams: (0, 0, -weight)})


def stiffness_in_x(height=5.0):
    return 1 / (height**3 / (3 * EIZ) + height / GAY)


def model_of(structure):
    return build_model(open_study({"structures": [structure]}).study.structures[0])
