"""What one path shows: the 95 % state of the shells, the beams' strain there, and the formulas."""

from dataclasses import dataclass

import numpy as np

from pierwise.assessment.buckling.driving import Driven, OnStep, drive
from pierwise.assessment.buckling.paths import Path
from pierwise.standards import tsuboi_2007 as paper
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.parts import PIER
from pierwise.structures.shells.beams import mean_strains
from pierwise.structures.shells.pier import ShellPier
from pierwise.v1.buckling_pb2 import BucklingRun

NO_BEAMS = "the model of beams found no equilibrium on the way to the 95 % state"


@dataclass(frozen=True)
class Run:
    found: BucklingRun
    driven: Driven


def _add_peak(found: BucklingRun, driven: Driven) -> None:
    steps, ultimate = driven.envelope
    steps = steps if ultimate is None else steps[: int(ultimate) + 1]
    loads = np.hypot(*driven.loads.T)
    if peak := steps[loads[steps].argmax()]:
        found.max_load_kn = loads[peak] / 1000
        found.max_load_displacement_m = np.hypot(*driven.sways[peak])
        found.max_load_equivalent_strain = driven.equivalent_strains[peak]


def _add_ultimate_state(found: BucklingRun, pier: ShellPier, driven: Driven) -> None:
    envelope = driven.envelope
    envelope = envelope._replace(
        steps=envelope.steps[envelope.steps <= envelope.step_past_ultimate]
    )
    histories = mean_strains(pier, driven.sways[1 : envelope.steps[-1] + 1])
    if len(histories[0]) <= envelope.steps[-1]:
        found.no_limit_because = NO_BEAMS
        return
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
    )
    _add_peak(found, driven)
    if not driven.stopped_because:
        _add_ultimate_state(found, pier, driven)
    return Run(found, driven)
