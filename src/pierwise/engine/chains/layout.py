"""What the kernels keep of each chain, and of each beam in one. All of it is in the chain's own axes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.engine.chains.finding import Run
from pierwise.engine.chains.statics import Cut, Flexibility, Segment
from pierwise.engine.elements.beam import Beam
from pierwise.engine.frame import Frame
from pierwise.engine.simd import Buffer, Lanes, Matrix6, Vector5, Vector6


class Straining(NamedTuple):
    strains: Vector5
    excess: Vector5


class Tangent(NamedTuple):
    # By chain:
    tensions: Buffer[Lanes]  # that it takes to act through the sway
    stale_stops: Buffer[int]  # the beam after the last one whose tangent has changed, or 0
    by_start: Buffer[Matrix6]  # the force at its end, for each unit displacement of its start
    by_end: Buffer[Matrix6]  # and for each of its end
    # By beam:
    flexibilities: Buffer[Flexibility]
    unit_cuts: Buffer[Cut]  # six at its start, for the unit forces at its chain's end


class Chains(NamedTuple):
    owners: Buffer[int]  # the chain of each element, or −1
    # By chain:
    runs: Buffer[Run]
    lengths: Buffer[Lanes]
    forces: Buffer[Vector6]  # at its end, on trial
    force_corrections: Buffer[Vector6]  # in this iteration
    gaps: Buffer[Vector6]  # that rounding has left at its start, for the next correction to close
    # By beam:
    segments: Buffer[Segment]
    watched: Buffer[int]  # its start node, if that is within a chain and anything reads it, or −1
    trial: Buffer[Straining]
    committed: Buffer[Straining]
    strain_corrections: Buffer[Vector5]
    tangent: Tangent


def _segments(beams: Buffer[Beam], count: int) -> Buffer[Segment]:
    segments: Buffer[Segment] = Buffer(Segment, count)
    given, fields = beams.array[:count], segments.array
    for name in ("half_length", "per_bending_length", "section_stiffness"):
        fields[name] = given[name]
    fields["length"] = 2 * given["half_length"]
    fields["shear_stiffness"] = np.stack(
        [given["shear_stiffness_z"], given["shear_stiffness_y"]], 1
    )
    fields["twist"] = fields["length"] / given["torsional_stiffness"]
    return segments


def new_chains(
    frame: Frame, beams: Buffer[Beam], ends: Sequence[tuple[int, int]], runs: Sequence[Run]
) -> Chains:
    chains, count = len(runs), runs[-1].stop if runs else 0
    owners, watched, segments = np.full(len(ends), -1), np.full(count, -1), _segments(beams, count)
    read = {node for probe in frame.probes for node in (probe.node, probe.datum)}
    read.update(node for limit in frame.collapse_limits for node in (limit.node, limit.datum))
    for number, (first, stop, _, _) in enumerate(runs):
        owners[first:stop] = number
        watched[first + 1 : stop] = [
            node if node in read else -1 for node, _ in ends[first + 1 : stop]
        ]
    return Chains(
        Buffer.of(int, owners),
        Buffer.of(Run, list(runs)),
        Buffer.of(
            Lanes, [segments.array["length"][run.first : run.stop].sum(axis=0) for run in runs]
        ),
        Buffer(Vector6, chains),
        Buffer(Vector6, chains),
        Buffer(Vector6, chains),
        segments,
        Buffer.of(int, watched),
        Buffer(Straining, count),
        Buffer(Straining, count),
        Buffer(Vector5, count),
        Tangent(
            Buffer(Lanes, chains),
            Buffer(int, chains),
            Buffer(Matrix6, chains),
            Buffer(Matrix6, chains),
            Buffer(Flexibility, count),
            Buffer(Cut, 6 * count),
        ),
    )
