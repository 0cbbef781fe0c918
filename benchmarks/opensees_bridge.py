"""A whole bridge, or a concrete column, in OpenSeesPy. Development only.

It has our mesh, fibres, bearing constants and damping factors, so it confirms only our arithmetic, and is
what speed is measured against. `force_based` is the independent check.
"""

import dataclasses
import itertools
import math
import tempfile
import time
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from pierwise.engine.integration import SPECTRAL_RADIUS
from pierwise.engine.materials.concrete import Concrete
from pierwise.engine.materials.menegotto_pinto import MenegottoPinto
from pierwise.engine.materials.popovics import Popovics
from pierwise.standards import GRAVITY
from pierwise.standards.concrete.hoshikuma import Curve
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.meshing.builder import Builder

BEAMS_IN_A_SPAN = 4
ALL_SIX = 1, 2, 3, 4, 5, 6


class Model:
    def __init__(self, quick=False):
        self.quick = quick
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tag, self.masses = itertools.count(1).__next__, {}
        self.beams, self.watched = [], {}

    def node(self, place, mass=0.0):
        ops.node(node := self.tag(), *map(float, place))
        self.masses[node] = mass
        return node

    def arm(self, node, place, mass=0.0):
        ops.rigidLink("beam", node, end := self.node(place, mass))
        return end

    def material(self, kind, *constants):
        ops.uniaxialMaterial(kind, tag := self.tag(), *map(float, constants))
        return tag

    def transformation(self, kind, in_xz):
        ops.geomTransf(kind, tag := self.tag(), *map(float, in_xz))
        return tag

    def law(self, material):
        if isinstance(material, Popovics):
            last = (material.spalling_strain + material.spalled_strain) / 2
            ends = -material.strength, -material.peak_strain, -last
            return self.material("Concrete04", *ends, material.modulus)
        if isinstance(material, MenegottoPinto):
            modulus, stress, *shape = dataclasses.astuple(material)
            return self.material("Steel02", stress, modulus, *shape)
        if not isinstance(material, Concrete):
            return self.material(
                "Steel01", material.yield_stress, material.modulus, material.hardening_ratio
            )
        return (self.quick_concrete if self.quick else self.our_concrete)(material)

    def our_concrete(self, material):
        strains = material.peak_strain * np.append(
            np.linspace(0.01, 1, 25) ** 2, [1.5, 2, 3, 5, 8, 15, 50]
        )
        stresses = np.maximum(
            Curve(*dataclasses.astuple(material)[: len(Curve._fields)]).stress(strains), 1e3
        )
        stresses[0] = material.modulus * strains[0]
        tension = (
            "-Te",
            0.0,
            1e-8,
            1.0,
            "-Ts",
            0.0,
            *[1e-8 * material.modulus] * 2,
            "-Td",
            0.0,
            0.0,
            1.0,
        )
        crushing = "-Ce", 0.0, *strains, "-Cs", 0.0, *stresses, "-Cd", *[0.0] * (len(strains) + 1)
        ops.uniaxialMaterial(
            "ASDConcrete1D", tag := self.tag(), material.modulus, *tension, *crushing, "-tangent"
        )
        return tag

    def quick_concrete(self, material):
        """For timing: it rises by Popovics' curve, and takes OpenSees a third less time."""
        strength, residual = material.strength, material.residual_strength
        falling = (strength - residual) / material.falling_slope if material.falling_slope else 1.0
        ends = -strength, -material.peak_strain, -(residual if material.falling_slope else strength)
        no_tension = 0.0, material.modulus
        unloading = -material.peak_strain - falling, 0.9999
        return self.material("Concrete02IS", material.modulus, *ends, *unloading, *no_tension)

    def fibres(self, groups, torsional_stiffness):
        laws = [self.law(group.material) for group in groups]
        ops.section("Fiber", tag := self.tag(), "-GJ", torsional_stiffness)
        for law, group in zip(laws, groups, strict=True):
            for y, z, area in zip(group.y, group.z, group.area, strict=True):
                ops.fiber(y, z, area, law)
        return tag

    def shaft(self, pier, base, foot, across, with_mass=True):
        """Timoshenko beams with one section each. Gives the top."""
        upright, top = self.transformation("PDelta", across), base
        builder, unloaded = Builder(), {length.name: 0.0 for length in pier.lengths}
        raised = pier.rise(builder, builder.node(0, 0), unloaded)
        heights = builder.built(0, 1.0)[0].positions[:, 2]
        for length, nodes in zip(pier.checked_lengths, raised, strict=True):
            section, levels = length.section.fibre_section, heights[nodes]
            in_hinge = self.fibres(section.fibres, section.torsional_stiffness)
            beyond = length.is_concrete and length.section.fibres_beyond_hinge
            above = self.fibres(beyond, section.torsional_stiffness) if beyond else in_hinge
            for low, high in itertools.pairwise(levels):
                fibres = in_hinge if low == levels[0] else above
                slip = length.section.slip_length if length.is_concrete and low == 0 else 0.0
                # The bars' slip lengthens the lowest beam in bending, and not in shear.
                weight = 1 + slip / (high - low)
                bending = (high - low) ** 2 / 12 / np.diag(section.stiffness)[[2, 1]]
                y, z = (
                    self.material("Elastic", k)
                    for k in weight / (1 / np.array(section.shear_stiffness) + bending)
                )
                ops.section("Aggregator", whole := self.tag(), y, "Vy", z, "Vz", "-section", fibres)
                ops.beamIntegration("UserDefined", whole, 1, whole, 0.5, float(weight))
                half = length.section.mass_per_length * (high - low) / 2 * with_mass
                self.masses[top] += half
                bottom, top = top, self.node(foot + np.array([0, 0, high]), half)
                ops.element("forceBeamColumn", beam := self.tag(), bottom, top, upright, whole)
                self.beams.append(beam)
                self.watched.setdefault(("curvatures", base), beam)
        return top

    def spring(self, start, end, materials, freedoms, along, across):
        axes = *map(float, along), *map(float, across)
        ops.element(
            "zeroLength",
            tag := self.tag(),
            start,
            end,
            "-mat",
            *materials,
            "-dir",
            *freedoms,
            "-orient",
            *axes,
        )
        return tag

    def bearing(self, start, end, law, along, across):
        """Two springs in plan, beside an element that has no shear of its own but carries the load."""
        upright, free = self.material("Elastic", 5e9), self.material("Elastic", 1.0)
        laws = "-P", upright, "-T", free, "-My", free, "-Mz", free
        axes = "-orient", 0.0, 0.0, 1.0, *map(float, along)
        no_shear = 1.0, 1e6, 0.5, 0.0, 2.0
        ops.element("elastomericBearingPlasticity", self.tag(), start, end, *no_shear, *laws, *axes)
        return self.spring(start, end, (law, law), (1, 2), along, across)

    def finish(self):
        for node, mass in self.masses.items():
            if mass:
                ops.mass(node, mass, mass, mass, 0.0, 0.0, 0.0)
        ops.constraints("Transformation")
        ops.numberer("RCM")


def _on_arc(bridge, distance):
    radius, whole = bridge.radius_m, sum(bridge.spans_m)
    angle = (distance - whole / 2) / radius
    along = np.array([math.cos(angle), math.sin(angle), 0])
    across = np.array([-along[1], along[0], 0])
    return -radius * across, along, across


def _bearing_law(model, ours, name, secant):
    bearing = ours.bearings[name]
    if secant:
        return model.material("Elastic", bearing.secant_loop(0).first_stiffness)
    first, second, _ = loop = bearing.loop(bearing.first_strain, 0)
    return model.material("Steel01", first * loop.yield_displacement, first, second / first)


def build_bridge(ours, secant=False, quick=False):
    """A curved one, whose piers stand on springs and have two uncoupled isolators each."""
    model, bridge, deck = Model(quick), ours.definition.bridge, ours.definition.bridge.deck
    steps = np.repeat(np.array(bridge.spans_m) / BEAMS_IN_A_SPAN, BEAMS_IN_A_SPAN)
    distances, nodes = np.cumsum([0, *steps]), []
    for distance, carried in zip(distances, np.convolve(steps, [0.5, 0.5]), strict=True):
        place, _, across = _on_arc(bridge, distance)
        nodes.append(model.node(place))
        for side in (-1, 1):
            model.arm(
                nodes[-1],
                place + side * across * deck.width_m / math.sqrt(12),
                500 * deck.mass_t_per_m * carried,
            )
    level, sizes = (
        model.transformation("Linear", (0, 0, 1)),
        (deck.torsion_constant_m4, deck.vertical_inertia_m4, deck.lateral_inertia_m4),
    )
    for ends in itertools.pairwise(nodes):
        ops.element(
            "elasticBeamColumn",
            beam := model.tag(),
            *ends,
            deck.area_m2,
            200e9,
            200e9 / 2.6,
            *sizes,
            level,
        )
        model.beams.append(beam)

    for support, distance, over in zip(
        bridge.supports, distances[::BEAMS_IN_A_SPAN], nodes[::BEAMS_IN_A_SPAN], strict=True
    ):
        (place, along, across), pier = _on_arc(bridge, distance), support.pier
        seat = place - np.array([0, 0, deck.centroid_height_m])
        foot = seat - np.array([0, 0, pier.height_m])
        ops.fix(ground := model.node(foot), 1, 1, 1, 1, 1, 1)
        sway, rocking = 1000 * pier.foundation.sway_kn_m, 1000 * pier.foundation.rocking_knm_rad
        springs = [model.material("Elastic", k) for k in (sway, sway, 1e14, rocking, rocking, 1e14)]
        model.spring(
            ground,
            base := model.node(foot, 1000 * support.footing_mass_t),
            springs,
            ALL_SIX,
            along,
            across,
        )
        lengths = [
            each for name, each in ours.sections.items() if name.startswith(support.id + " ")
        ]
        top = model.shaft(Cantilever(support.id, tuple(lengths), "top"), base, foot, across)
        model.masses[top] += 1000 * (pier.mass_t + support.adjacent_mass_t)
        for name, side in [(f"{support.id}-G1", 1), (f"{support.id}-G2", -1)]:
            law, at = (
                _bearing_law(model, ours, name, secant),
                seat + side * across * support.bearing_spacing_m / 2,
            )
            ends = model.arm(top, at), model.arm(over, at)
            model.watched["shifts", name] = model.bearing(*ends, law, along, across)
    model.finish()
    return model


def build_column(ours):
    model = Model()
    ops.fix(base := model.node((0, 0, 0)), 1, 1, 1, 1, 1, 1)
    top = model.watched["top", ""] = model.shaft(
        Cantilever("", tuple(ours.lengths)), base, np.zeros(3), (0, 1, 0)
    )
    model.masses[top] += 1000 * ours.definition.column.mass_t
    model.finish()
    return model


def periods(ours, count=5):
    build_bridge(ours, secant=True)
    return 2 * np.pi / np.sqrt(ops.eigen(count))


def _bear_dead_load(model):
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, mass in model.masses.items():
        ops.load(node, 0.0, 0.0, -mass * GRAVITY, 0.0, 0.0, 0.0)
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-6, 25)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise ArithmeticError("OpenSees did not converge under the dead load.")
    ops.loadConst("-time", 0.0)


_RECORDED = {
    "shifts": (2, lambda tag: ("Element", "-ele", tag, "deformation")),
    "curvatures": (6, lambda tag: ("Element", "-ele", tag, "section", 1, "deformation")),
    "top": (2, lambda tag: ("Node", "-node", tag, "-dof", 1, 2, "disp")),
}


def shake(build, damping, ground, dt):
    """The peaks in x and y of each bearing, each pier's lowest beam and a column's top; and the seconds."""
    from benchmarks.opensees_pier import march

    with tempfile.TemporaryDirectory() as folder:
        ops.logFile(str(Path(folder) / "log"), "-noEcho")
        started, model = time.perf_counter(), build()
        _bear_dead_load(model)
        for direction, series in enumerate(ground[:2], 1):
            ops.timeSeries("Path", 10 + direction, "-dt", dt, "-values", *series.tolist())
            ops.pattern("UniformExcitation", 10 + direction, direction, "-accel", 10 + direction)
        ops.region(
            1, "-eleOnly", *model.beams, "-rayleigh", 0.0, 0.0, 0.0, float(damping.of_stiffness)
        )
        ops.region(
            2, "-nodeOnly", *model.masses, "-rayleigh", float(damping.of_mass), 0.0, 0.0, 0.0
        )
        for (kind, _), tag in model.watched.items():
            recorder, *what = _RECORDED[kind][1](tag)
            ops.recorder(recorder, "-binary", str(Path(folder) / f"{kind}{tag}"), *what)
        ops.integrator(
            "GeneralizedAlpha",
            (2 - SPECTRAL_RADIUS) / (1 + SPECTRAL_RADIUS),
            1 / (1 + SPECTRAL_RADIUS),
        )
        ops.analysis("Transient")
        march(len(ground[0]) - 1, dt)
        ops.wipe()
        seconds, peaks = time.perf_counter() - started, {kind: [] for kind in _RECORDED}
        for (kind, _), tag in model.watched.items():
            rows = np.fromfile(
                Path(folder) / f"{kind}{tag}",
                [("values", "<f8", _RECORDED[kind][0]), ("newline", "S1")],
            )
            largest = np.abs(rows["values"]).max(axis=0)
            peaks[kind].append(largest[1:3] if kind == "curvatures" else largest[:2])
        return {kind: np.array(values) for kind, values in peaks.items()}, seconds
