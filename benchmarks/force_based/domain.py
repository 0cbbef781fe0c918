"""The bookkeeping of one OpenSees model: its tags, masses, springs and gauges."""

import itertools

import numpy as np
import openseespy.opensees as ops

GRAVITY = 9.80665
RIGID = 1e11
UP = np.array([0.0, 0.0, 1.0])


def number(data, key, default=None):
    """YAML reads 7.0e7 as text, so every number is converted."""
    return float(data[key] if default is None else data.get(key, default))


def refuse(data, *keys):
    """A key that was silently ignored would make the comparison meaningless."""
    for key in keys:
        if data.get(key):
            raise ValueError(f"The force-based check does not model `{key}`.")


def plan_axes(angle):
    """The x and y, as rows, of something turned anticlockwise by that angle."""
    cos, sin = np.cos(angle), np.sin(angle)
    return np.array([[cos, sin, 0.0], [-sin, cos, 0.0]])


class Domain:
    """A new, empty model. A linear one is for the modes and the bearings' dead loads."""

    def __init__(self, linear, fineness=1, bearing_p_delta=True, dead_loads=None):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.linear = linear
        self.fineness = self.fibre_fineness = fineness
        self.bearing_p_delta = bearing_p_delta
        self.dead_loads = dead_loads or {}
        self.masses = {}
        # Each of these gives a bearing's compression, by the bearing's name.
        self.load_cells = {}
        # Each of these gives a pair in x and y, by component and the quantity's pattern.
        self.gauges = {}
        # The mass whose weight each node carries, where that is not its own.
        self.weighed = {}
        self.is_loose = False
        # Each of these is called after every step, to take out what has broken.
        self.watchers = []
        self._tags = itertools.count(1)

    def tag(self):
        return next(self._tags)

    def node(self, place):
        tag = self.tag()
        ops.node(tag, *map(float, place))
        return tag

    def arm(self, root, place):
        """A node that is held rigidly to another."""
        tip = self.node(place)
        ops.rigidLink("beam", root, tip)
        return tip

    def add_mass(self, node, mass):
        total = self.masses[node] = self.masses.get(node, 0.0) + mass
        ops.mass(node, total, total, total, 0.0, 0.0, 0.0)

    def material(self, kind, *constants):
        tag = self.tag()
        ops.uniaxialMaterial(kind, tag, *constants)
        return tag

    def elastic(self, stiffness):
        return self.material("Elastic", stiffness)

    def spring(self, start, end, axes, materials):
        """Materials by direction, from 1 to 6. OpenSees gives it no Rayleigh damping."""
        tag = self.tag()
        laws = ["-mat", *materials.values(), "-dir", *materials]
        ops.element("zeroLength", tag, start, end, *laws, "-orient", *axes.ravel().tolist())
        return tag
