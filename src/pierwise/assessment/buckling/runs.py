"""What one path shows: the 95 % state of the shells, the beams' strain there, and the formulas."""

from dataclasses import dataclass

import numpy as np

from pierwise.assessment.buckling.driving import TOO_FAR, TOO_LONG, Driven, OnStep, drive
from pierwise.assessment.buckling.paths import Path
from pierwise.standards import tsuboi_2007 as paper
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.parts import PIER
from pierwise.structures.shells.beams import drive_beams
from pierwise.structures.shells.pier import ShellPier
from pierwise.v1.buckling_pb2 import BucklingRun

NO_BEAMS = "the model of beams found no equilibrium on the way to the 95 % state"


@dataclass(frozen=True)
class Run:
    found: BucklingRun
    driven: Driven


def _peak_step(driven: Driven) -> int:
    steps, ultimate = driven.envelope
    steps = steps if ultimate is None else steps[: int(ultimate) + 1]
    return int(steps[np.hypot(*driven.loads[steps].T).argmax()])


def _add_peak(found: BucklingRun, driven: Driven) -> None:
    if peak := _peak_step(driven):
        found.max_load_kn = np.hypot(*driven.loads[peak]) / 1000
        found.max_load_displacement_m = np.hypot(*driven.sways[peak])
        found.max_load_equivalent_strain = driven.equivalent_strains[peak]


def _add_ultimate_state(found: BucklingRun, pier: ShellPier, driven: Driven) -> None:
    steps, last = driven.envelope.steps, driven.envelope.step_past_ultimate
    envelope = driven.envelope._replace(steps=steps[steps <= last])
    beam_loads, histories = drive_beams(pier, driven.sways[1 : last + 1])
    if len(beam_loads) <= last:
        found.no_limit_because = NO_BEAMS
        return
    found.strength_ratio = 1000 * found.max_load_kn / beam_loads[: _peak_step(driven) + 1].max()
    found.delta95_m = envelope.at_ultimate(np.hypot(*driven.sways.T))
    found.cycles95 = envelope.at_ultimate(driven.cycles)
    found.equivalent_strain95 = envelope.at_ultimate(driven.equivalent_strains)
    found.section_strains95.extend(map(envelope.at_ultimate, histories))
    found.buckle_height_m = driven.shape.buckle_height

    section = pier.most_strained(found.section_strains95)
    pipe = pier.as_pipe(pier.lengths[section])
    found.mean_strain95 = found.section_strains95[section]
    found.ultimate_strain = paper.ultimate_strain(pipe)
    found.strain_over_ultimate = found.mean_strain95 / found.ultimate_strain
    beams = Cantilever(PIER, pier.lengths)
    found.formula_delta95_m = (
        paper.displacement_limit(pipe, found.axis_ratio)
        if beams.is_plain_pipe
        else beams.load_curve("x", pier.loads).allowable.deformation
    )


def run_path(pier: ShellPier, path: Path, on_step: OnStep = lambda sway, load: None) -> Run:
    driven = drive(pier, path, on_step)
    found = BucklingRun(
        path=path.kind,
        axis_ratio=path.axis_ratio,
        direction_deg=path.direction_deg,
        no_limit_because=driven.stopped_because,
        outlasted_path=driven.stopped_because in (TOO_FAR, TOO_LONG),
    )
    _add_peak(found, driven)
    if not driven.stopped_because:
        _add_ultimate_state(found, pier, driven)
    return Run(found, driven)
