"""A pipe pier in OpenSeesPy, for cross-checks and for timing. Development only."""

import math
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from pierwise.standards import GRAVITY

STEEL, SECTION, WALL, SHEAR = 1, 1, 2, 2


@dataclass(frozen=True)
class Mesh:
    """`inside` elements over the failure length and `above` over the rest, finer toward the base."""

    inside: int
    above: int
    points: int
    element: str = "forceBeamColumn"

    def __str__(self):
        kind = "force-based" if self.element == "forceBeamColumn" else "displacement-based"
        return f"{self.inside + self.above} {kind} elements, {self.points} points each"

    def levels(self, pier):
        length = pier.failure_length if self.inside else 0.0
        upper = (np.arange(1, self.above + 1) / self.above) ** 1.8
        return [*np.linspace(0, length, self.inside + 1), *length + (pier.height - length) * upper]


PAPER_MESH = Mesh(5, 15, 2, "dispBeamColumn")
FINE_MESH = Mesh(2, 10, 4)


def build(pier, mesh, law="bilinear"):
    """The pier under its dead load. Returns the top node."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    levels = mesh.levels(pier)
    top = len(levels) - 1
    for node, z in enumerate(levels):
        ops.node(node, 0.0, 0.0, float(z))
    ops.fix(0, 1, 1, 1, 1, 1, 1)

    if law == "bilinear":
        ops.uniaxialMaterial("Steel01", STEEL, pier.yield_stress, pier.modulus, 0.01)
    else:
        ops.uniaxialMaterial(
            "Steel02", STEEL, pier.yield_stress, pier.modulus, 0.01, 20, 0.925, 0.15
        )
    shear_modulus, radius = pier.modulus / (2 * (1 + pier.poisson_ratio)), pier.mean_diameter / 2
    ops.section("Fiber", WALL, "-GJ", shear_modulus * 2 * pier.inertia)
    for angle in np.arange(24) * math.pi / 12:
        ops.fiber(radius * math.cos(angle), radius * math.sin(angle), pier.area / 24, STEEL)
    ops.uniaxialMaterial("Elastic", SHEAR, shear_modulus * pier.area / 2)
    ops.section("Aggregator", SECTION, SHEAR, "Vy", SHEAR, "Vz", "-section", WALL)

    ops.geomTransf("PDelta", 1, 0.0, 1.0, 0.0)
    if mesh.element == "forceBeamColumn":
        ops.beamIntegration("Lobatto", 1, SECTION, mesh.points)
    else:  # This element has no shear flexibility, and fewer than two points leave it singular.
        ops.beamIntegration("Legendre", 1, WALL, mesh.points)
    for element in range(top):
        ops.element(mesh.element, element + 1, element, element + 1, 1, 1)
    bear_dead_load({top: pier.axial_load})
    return top


def bear_dead_load(weights):
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, weight in weights.items():
        ops.mass(node, *[weight / GRAVITY] * 3, 0.0, 0.0, 0.0)
        ops.load(node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0)
    _solver()
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise ArithmeticError("OpenSees did not converge under the dead load.")
    ops.loadConst("-time", 0.0)
    ops.wipeAnalysis()


def _solver():
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-6, 25)
    ops.algorithm("Newton")


def march(steps, dt):
    """All in one call while plain Newton iteration holds, so that Python costs OpenSees nothing."""
    while (left := steps - round(ops.getTime() / dt)) > 0 and ops.analyze(left, dt):
        ops.algorithm("NewtonLineSearch")
        if ops.analyze(10, dt / 10):
            raise ArithmeticError(f"OpenSees did not converge at {ops.getTime():g} s.")
        ops.algorithm("Newton")


def shake(pier, period, ground, dt, mesh, law="bilinear"):
    return shake_model(lambda: build(pier, mesh, law), period, ground, dt)


def shake_model(build_it, period, ground, dt):
    """The top's x, y and z under `ground` (directions × samples), and the seconds that it took."""
    with tempfile.TemporaryDirectory() as folder:
        ops.logFile(str(Path(folder) / "log"), "-noEcho")
        started = time.perf_counter()
        top = build_it()
        for direction, series in enumerate(ground, 1):
            if series.any():
                ops.timeSeries("Path", 10 + direction, "-dt", dt, "-values", *series.tolist())
                ops.pattern(
                    "UniformExcitation", 10 + direction, direction, "-accel", 10 + direction
                )
        ops.rayleigh(2 * 0.01 * 2 * math.pi / period, 0.0, 0.0, 0.0)
        output = Path(folder) / "top"
        ops.recorder("Node", "-binary", str(output), "-node", top, "-dof", 1, 2, 3, "disp")
        _solver()
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        march(len(ground[0]) - 1, dt)
        ops.wipe()
        seconds = time.perf_counter() - started
        return np.fromfile(output, [("top", "<f8", 3), ("newline", "S1")])["top"].T, seconds
