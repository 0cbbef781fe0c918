"""The dead load, then the time history, and the peaks of every gauge."""

import os
import time

import numpy as np
import openseespy.opensees as ops

from . import damping
from .domain import GRAVITY, Domain, number
from .models import build

# Plain Newmark rings as cracks close, and this damps what a step is too long to follow.
HHT_ALPHA = 0.85
MOST_HALVINGS = 6


def peaks(
    structure, ground, dt, analysis, *, fineness=1, bearing_p_delta=True, build=build, clock=None
):
    """The largest absolute values, dead load included, by component and quantity.

    The ground's acceleration is two rows, x and y, in m/s² from time 0. A whole `fineness`
    multiplies the numbers of beams, and of fibres each way. A `clock` is a list, which gets the
    seconds that OpenSees took over each step.
    """
    # Steps that fail and are then halved would fill the screen with warnings.
    ops.logFile(os.devnull, "-noEcho")
    try:
        dead_loads, periods, masses = linear_properties(structure, fineness, build)
        domain = build(Domain(False, fineness, bearing_p_delta, dead_loads), structure)
        _settle(domain)
        on_mass, on_stiffness = damping.factors(structure, analysis, periods, masses)
        # The last place is the committed tangent's. Bearings and springs ignore all four.
        ops.rayleigh(float(on_mass), 0.0, 0.0, float(on_stiffness))
        # The manual has it so, once a bearing has broken or slipped: that of a period of 2 s.
        on_loose_mass = min(float(on_mass), 2 * np.pi * damping.ratio_of(structure, analysis))
        domain.watchers.append(
            lambda: domain.is_loose and ops.rayleigh(on_loose_mass, 0.0, 0.0, float(on_stiffness))
        )
        return _shake(domain, ground, dt, number(analysis, "time_step_s", min(dt, 0.005)), clock)
    finally:
        ops.wipe()


def linear_properties(structure, fineness=1, build=build):
    """The bearings' dead loads, the periods, and the mass that each mode moves in plan."""
    domain = build(Domain(True, fineness), structure)
    _settle(domain)
    dead_loads = {name: cell() for name, cell in domain.load_cells.items()}
    # A sliding bearing's stiffness depends on its dead load, so the modes need a second model.
    domain = build(Domain(True, fineness, dead_loads=dead_loads), structure)
    _solver()
    return dead_loads, *damping.modes(domain)


def _solver():
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-7, 25)
    ops.algorithm("NewtonLineSearch")


def _settle(domain):
    tag = domain.tag()
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    for node, mass in domain.masses.items():
        ops.load(node, 0.0, 0.0, -GRAVITY * domain.weighed.get(node, mass), 0.0, 0.0, 0.0)
    _solver()
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    if ops.analyze(10):
        raise RuntimeError("OpenSees did not converge under the dead load.")
    ops.loadConst("-time", 0.0)


def _shake(domain, ground, dt, step, clock):
    ground = np.asarray(ground, dtype=float)
    for direction, row in zip((1, 2), ground, strict=True):
        tag = domain.tag()
        ops.timeSeries("Path", tag, "-dt", dt, "-values", *row.tolist(), "-useLast")
        ops.pattern("UniformExcitation", tag, direction, "-accel", tag)
    _solver()
    ops.integrator("HHT", HHT_ALPHA)
    ops.analysis("Transient")
    largest = np.zeros((len(domain.gauges), 2))
    for _ in range(round((ground.shape[1] - 1) * dt / step)):
        started = time.perf_counter()
        _advance(step)
        if clock is not None:
            clock.append(time.perf_counter() - started)
        for watcher in domain.watchers:
            watcher()
        largest = np.maximum(largest, np.abs([gauge() for gauge in domain.gauges.values()]))
    if not np.isfinite(largest).all():
        raise RuntimeError("OpenSees gave a response that is not finite.")
    return {
        (component, pattern.format(axis)): value
        for (component, pattern), pair in zip(domain.gauges, largest.tolist(), strict=True)
        for axis, value in zip("xy", pair, strict=True)
    }


def _with_another_algorithm(step):
    """Newton's method can jump for ever between sticking and sliding."""
    ops.test("NormDispIncr", 1e-7, 200)
    ops.algorithm("KrylovNewton")
    failed = ops.analyze(1, step)
    ops.test("NormDispIncr", 1e-7, 25)
    ops.algorithm("NewtonLineSearch")
    return not failed


def _advance(step, halvings=0):
    if not ops.analyze(1, step):
        return
    if halvings >= 2 and _with_another_algorithm(step):
        return
    if halvings == MOST_HALVINGS:
        raise RuntimeError(f"OpenSees did not converge at {ops.getTime():.3f} s.")
    for _ in range(2):
        _advance(step / 2, halvings + 1)
