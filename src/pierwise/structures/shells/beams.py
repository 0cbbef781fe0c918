"""The same pier as beams, which do not buckle."""

from pierwise.engine.frame import Array
from pierwise.engine.static_path import Push, push
from pierwise.standards import GRAVITY
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import PIER
from pierwise.structures.shells.pier import ShellPier
from pierwise.structures.supports.foundation import lone_foundation
from pierwise.v1.structure_pb2 import Structure


def mean_strains(pier: ShellPier, path: Array) -> list[Array]:
    """Each section's greatest mean compression over its failure length, at the start and at each point.

    They end early if the beams find no equilibrium.
    """
    builder = Builder()
    _, base = lone_foundation(Structure(column={})).add_to(builder)
    top = Cantilever(PIER, pier.lengths).rise(builder, base, pier.loads)[-1][-1]
    builder.mass(top, pier.load / GRAVITY)
    frame, recorded = builder.built(
        top, pier.lengths[0].section.yield_moment / max(pier.height, 1.0)
    )
    (trace,) = push(top, [Push(frame, path)])
    channels = recorded.channels(trace.readings)
    return [channels[length.name, "strain"] for length in pier.lengths]
