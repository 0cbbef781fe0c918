"""The same pier as beams, which do not buckle."""

from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.static_path import Push, push
from pierwise.standards import GRAVITY
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import PIER
from pierwise.structures.shells.pier import ShellPier
from pierwise.structures.supports.foundation import lone_foundation
from pierwise.v1.structure_pb2 import Structure


class BeamHistories(NamedTuple):
    """At the start and at each point of a path. They end early if the beams find no equilibrium."""

    loads: Array  # the resultant
    strains: list[Array]  # each section's greatest mean compression over its failure length


def drive_beams(pier: ShellPier, path: Array) -> BeamHistories:
    builder = Builder()
    ground, base = lone_foundation(Structure(column={})).add_to(builder)
    top = Cantilever(PIER, pier.lengths).rise(builder, base, pier.loads)[-1][-1]
    builder.mass(top, pier.load / GRAVITY)
    builder.watch_shear(PIER, ground)
    frame, recorded = builder.built(
        top, pier.lengths[0].section.yield_moment / max(pier.height, 1.0)
    )
    (trace,) = push(top, [Push(frame, path)])
    channels = recorded.channels(trace.readings)
    loads = 1000 * np.hypot(channels[PIER, "shear_x_kn"], channels[PIER, "shear_y_kn"])
    return BeamHistories(loads, [channels[length.name, "strain"] for length in pier.lengths])
