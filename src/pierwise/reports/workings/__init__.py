"""Each limit worked by hand, for an engineer to follow. Judging a case never waits for any of this.

The formulas here restate those of `standards`. A working is given only if it comes to the limit that
the check was judged by, so neither a slip here nor a result of an earlier release can show a wrong one.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

from pierwise.checks.cases import checkings
from pierwise.checks.shell_limits import shell_limited
from pierwise.reports.workings import (
    bearings,
    concrete_shear,
    concrete_sway,
    given_limits,
    pipes,
    portals,
    seats,
    steel,
)
from pierwise.reports.workings.calculation import Calculation
from pierwise.structures import build_model
from pierwise.structures import parts as part
from pierwise.structures.members import concrete_parts as concrete
from pierwise.structures.model import Model
from pierwise.structures.shells.parts import ShellTop, ShellWall
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult, Check, StructureResult
from pierwise.v1.study_pb2 import CheckKind, Criteria

Work = Callable[[Any, Calculation], None]

WORKS: dict[int, dict[type[part.Part], Work]] = {
    CheckKind.CHECK_KIND_DISPLACEMENT: {
        part.PipeTop: pipes.work_orbit,
        ShellTop: pipes.work_shell_orbit,
        part.SteelTop: steel.work_sway,
        part.WatchedNode: given_limits.work_node,
        concrete.ConcreteHinge: concrete_sway.work_sway,
    },
    CheckKind.CHECK_KIND_STRAIN: {
        part.PipeWall: pipes.work_wall,
        ShellWall: pipes.work_shell_wall,
        part.StrainedSection: steel.work_strained,
        part.FrameHinge: steel.work_frame_hinge,
        concrete.ConcreteCore: concrete_sway.work_core,
    },
    CheckKind.CHECK_KIND_CURVATURE: {
        part.BentSection: steel.work_bent,
        part.FrameHinge: steel.work_frame_hinge,
        concrete.ConcreteCore: concrete_sway.work_core,
    },
    CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT: {part.RestingTop: given_limits.work_residual},
    CheckKind.CHECK_KIND_DEAD_LOAD: {part.SteelMember: steel.work_buckling},
    CheckKind.CHECK_KIND_BUCKLING: {part.SteelMember: steel.work_buckling},
    CheckKind.CHECK_KIND_SHEAR: {concrete.ConcreteMember: concrete_shear.work_shear},
    CheckKind.CHECK_KIND_TORSION: {concrete.ConcreteMember: concrete_shear.work_torsion},
    CheckKind.CHECK_KIND_LAP_SPLICE: {concrete.ConcreteHinge: concrete_sway.work_splice},
    CheckKind.CHECK_KIND_AXIAL_FAILURE: {concrete.ConcreteHinge: concrete_sway.work_axial_failure},
    CheckKind.CHECK_KIND_BAR_CUT_OFF: {concrete.CutOff: concrete_sway.work_cut_off},
    CheckKind.CHECK_KIND_TENSION: {part.SolidLength: given_limits.work_tension},
    CheckKind.CHECK_KIND_MEMBER_MOMENT: {part.ElasticMember: given_limits.work_moment},
    CheckKind.CHECK_KIND_MEMBER_FORCE: {part.ElasticMember: given_limits.work_force},
    CheckKind.CHECK_KIND_SOIL_PRESSURE: {part.SpreadFooting: given_limits.work_footing},
    CheckKind.CHECK_KIND_BEARING_ROTATION: {part.Pivot: portals.work_pivot},
    CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN: {
        part.Rubber: bearings.work_shear_strain,
        part.Pad: bearings.work_pad,
    },
    CheckKind.CHECK_KIND_BEARING_ROLL_OFF: {part.Rubber: bearings.work_roll_off},
    CheckKind.CHECK_KIND_BEARING_STABILITY: {part.Rubber: bearings.work_stability},
    CheckKind.CHECK_KIND_BEARING_DISPLACEMENT: {part.Slider: bearings.work_travel},
    CheckKind.CHECK_KIND_BEARING_FORCE: {part.Restraint: bearings.work_strength},
    CheckKind.CHECK_KIND_BEARING_UPLIFT: {part.HoldDown: bearings.work_strength},
    CheckKind.CHECK_KIND_BEARING_LIFT: {part.Lifting: bearings.work_lift},
    CheckKind.CHECK_KIND_UNSEATING: {
        part.Seat: seats.work_unseating,
        part.SeatSides: seats.work_sides,
    },
    CheckKind.CHECK_KIND_SHEAR_KEY: {part.Keys: seats.work_keys},
    CheckKind.CHECK_KIND_RESTRAINER: {part.Cables: seats.work_cables},
    CheckKind.CHECK_KIND_DAMPER_STROKE: {part.Pistons: seats.work_stroke},
}

_AGREEMENT = 1e-6


def model_as_judged(structure: StructureResult) -> Model:
    """With the runs of its shells, which its description keeps."""
    model = build_model(structure.definition)
    runs = {pier.component: list(pier.runs) for pier in structure.description.buckling}
    for name, pier in shell_limited(model).items():
        model.buckled[pier.digest] = runs.get(name, [])
    return model


def _parts_at(model: Model, component: str) -> Iterator[part.Part]:
    for each in model.components.get(component, ()):
        yield each
        if isinstance(each, ShellTop | ShellWall):
            yield each.by_formula


def _is_true(sheet: Calculation) -> bool:
    if not sheet.limit or sheet.checking.lacks_response:
        return False
    return math.isclose(sheet.limit.value, sheet.check.limit, rel_tol=_AGREEMENT)


def work_out(
    model: Model, criteria: Criteria, case: CaseResult, response: Response, check: Check
) -> Calculation | None:
    """None if today's formulas do not give the check's limit, or need what the response lacks."""
    checking_of = checkings(CaseResult(input=case.input), model, response, criteria)
    for each in _parts_at(model, check.component):
        if work := WORKS.get(check.kind, {}).get(type(each)):
            sheet = Calculation(model, check, checking_of(check.component))
            try:
                work(each, sheet)
            except (ArithmeticError, LookupError, ValueError):
                continue  # An earlier release checked what today's model cannot.
            if _is_true(sheet):
                return sheet
    return None
