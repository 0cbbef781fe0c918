"""A steel pipe pier as Tsuboi et al. (2007) model it: a cantilever of fibre beams with one mass."""

import functools
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.engine.frame import Array, CollapseLimit, Fibres, Frame, Member, Probe, Section
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.responses.summary import Channels
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES, Tube
from pierwise.standards.highway_bridges import SEISMIC_COEFFICIENT
from pierwise.standards.nishikawa_box_piers import trilinear_curve
from pierwise.standards.tsuboi_2007 import (
    BEAMS_ABOVE,
    BEAMS_IN_FAILURE_LENGTH,
    POINTS_ROUND_WALL,
    PipePier,
    design_axial_load,
    ultimate_strain,
)
from pierwise.structures.members.cantilever import LEAST_LOAD_RATIO
from pierwise.structures.members.lengths import PIPE_MESH, lengths_of
from pierwise.structures.meshing.axes import LEANING
from pierwise.structures.meshing.builder import FORCE_TOLERANCE
from pierwise.structures.meshing.elements import CRUSHED
from pierwise.structures.model import FrameModel
from pierwise.structures.parts import (
    PIER,
    Components,
    PipeTop,
    PipeWall,
    RestingTop,
    described_curve,
)
from pierwise.structures.sections.steel import SteelModel, build_steel
from pierwise.structures.sections.steel_section import SteelSection, refuse_squashed
from pierwise.structures.sections.steel_shapes import CORROSION_NOTE, tubes_of
from pierwise.structures.shells.parts import unheeded_imperfection, vet_shells, with_shell_limits
from pierwise.structures.supports.foundation import (
    FOUNDATION_NOTE,
    is_alike_in_plan,
    is_worked_out,
    supports_of,
)
from pierwise.v1.column_pb2 import Column, ModelLevel
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Structure

_BASE, _TOP = 0, BEAMS_IN_FAILURE_LENGTH + BEAMS_ABOVE
_ROUND_WALL = 2 * np.pi * np.arange(POINTS_ROUND_WALL) / POINTS_ROUND_WALL
_IN_FAILURE_LENGTH = np.linspace(0, 1, BEAMS_IN_FAILURE_LENGTH + 1)
# Yielding spreads above the failure length. Evenly spaced there, slender piers' strains are 5 % high.
_ABOVE = (np.arange(1, BEAMS_ABOVE + 1) / BEAMS_ABOVE) ** PIPE_MESH.growth
_OF_OTHER_COLUMNS = {"filling", "allowable_strain_ratio", "test", "corroded_areas"}
_X, _Y = np.eye(6)[:1], np.eye(6)[1:2]


def is_plain_pipe(column: Column) -> bool:
    """Whether the paper's model and limits apply."""
    others = {field.name for field, _ in column.ListFields()} & _OF_OTHER_COLUMNS
    has_fibres = column.model in (0, ModelLevel.MODEL_LEVEL_FIBRE)
    if others or is_worked_out(column.foundation) or not (column.HasField("pipe") and has_fibres):
        return False
    with within("column"):
        return not column.upper_sections or len(lengths_of(column, has_fibres)) == 1


def _pier(column: Column, tube: Tube, steel: SteelModel, load: float = 0.0) -> PipePier:
    strength = steel.yield_stress, steel.material.modulus, steel.poisson_ratio
    return PipePier(column.height_m, tube.diameter, tube.thickness, *strength, load)


def _refuse_impossible(pier: PipePier) -> None:
    if pier.rt >= 0.9:
        cause = f"the wall is too thin to have a failure length (Rt is {pier.rt:.2f})"
        raise refusal(cause, "Check the thickness and the diameter", field="pipe.thickness_mm")
    if pier.height < 1.1 * pier.failure_length:
        cause = f"the height is hardly more than the failure length, {pier.failure_length:.3g} m"
        raise refusal(cause, "Check the height and the diameter", field="height_m")
    refuse_squashed(pier.axial_load, pier.squash_load)


class PipeColumnModel(FrameModel):
    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        column = definition.column
        if not (column.mass_t or definition.ground_type):
            cause = "with no mass_t the mass is sized, and that needs the ground type"
            raise refusal(cause, "Add mass_t, or ground_type: I, II or III", field="ground_type")
        with within("column.steel"):
            self.steel = build_steel(column.steel)
        with within("column"):
            with within("pipe"):
                as_built, self._tube = tubes_of(column.pipe)
            # Rust does not lighten the deck, so a mass is sized on the section as built.
            self._mass_t = column.mass_t or design_axial_load(
                _pier(column, as_built, self.steel), self._coefficient
            ) / (1000 * GRAVITY)
            load = self._mass_t * 1000 * GRAVITY
            self.pier = _pier(column, self._tube, self.steel, load)
            _refuse_impossible(self.pier)
            vet_shells(column)
        self.stands_on_springs = column.HasField("foundation")
        self.is_round = is_alike_in_plan(supports_of(column.foundation))

    @property
    def _coefficient(self) -> float:
        ground: Any = short_name(self.definition, "ground_type")
        return SEISMIC_COEFFICIENT[ground]

    @property
    def topology(self) -> Hashable:
        return "pipe", type(self.steel.material), self.stands_on_springs

    @functools.cached_property
    def components(self) -> Components:
        pier, height = self.pier, self.pier.height
        section = SteelSection(self._tube, self.steel)
        member = section.member(height, 1, 2 * height, pier.axial_load, False, True)
        parts = PipeTop(pier), PipeWall(pier), RestingTop(height, counts=False), member
        return with_shell_limits({PIER: parts}, *self.single_columns[PIER], PIER, {PIER: 0})

    @property
    def single_columns(self) -> dict[str, tuple[Column, float]]:
        return {PIER: (self.definition.column, self.pier.axial_load)}

    def _own_doubts(self) -> Iterator[Doubt]:
        if self.pier.axial_load_ratio < LEAST_LOAD_RATIO:
            yield doubts.LIGHT_LOAD
        yield from unheeded_imperfection(self.definition.column)

    def frame(self, collapse_drift: float = 1.0, motion_angle: float = 0.0) -> Frame:
        pier, shear_modulus = self.pier, self.steel.shear_modulus
        # A pipe has no preferred direction, but 24 points do. Left in place, they would show a
        # worst angle, a few per cent above the others, that the pier does not have.
        around, radius = _ROUND_WALL + motion_angle, pier.mean_diameter / 2
        x, y = radius * np.cos(around), radius * np.sin(around)
        wall = Fibres(self.steel.material, x, y, np.full_like(x, pier.area / len(x)))
        shear = shear_modulus * pier.area / 2
        section = Section.of_fibres([wall], (shear, shear), shear_modulus * 2 * pier.inertia)

        length = pier.failure_length
        positions, dead_loads = np.zeros((2, _TOP + 1, 3))
        positions[:, 2] = [*length * _IN_FAILURE_LENGTH, *length + (pier.height - length) * _ABOVE]
        supports, masses = np.zeros((2, _TOP + 1, 6))
        supports[_BASE] = supports_of(self.definition.column.foundation)
        masses[_TOP, :3] = pier.axial_load / GRAVITY
        dead_loads[_TOP, 2] = -pier.axial_load

        # Sections stay plane, so a point's mean strain follows from how the length's top has moved.
        compression = np.zeros((len(x), 6))
        compression[:, 2:5] = -wall.levers / length
        probes = [
            Probe(_TOP, _X, _BASE),
            Probe(_TOP, _Y, _BASE),
            Probe(_BASE, supports[_BASE] / 1000 * _X),
            Probe(_BASE, supports[_BASE] / 1000 * _Y),
            Probe(BEAMS_IN_FAILURE_LENGTH, compression, _BASE),
        ]
        if self.stands_on_springs:
            probes += [Probe(_BASE, pier.height * LEANING[axis][None]) for axis in AXES]
            probes += [Probe(_TOP, _X), Probe(_TOP, _Y)]
        return Frame(
            positions,
            [Member(tuple(range(_TOP + 1)), section, section_y=(1, 0, 0))],
            supports,
            masses,
            dead_loads,
            force_tolerance=FORCE_TOLERANCE * pier.yield_moment / max(pier.height, 1.0),
            probes=probes,
            collapse_limits=[
                CollapseLimit(_TOP, collapse_drift * pier.height, CRUSHED * pier.height)
            ],
        )

    @property
    def pushed_node(self) -> int:
        return _TOP

    def channels(self, readings: Array) -> Channels:
        x, y, shear_x, shear_y, strain, *of_foundation = readings
        totals: Channels = {}
        if of_foundation:
            rocking_x, rocking_y, total_x, total_y = of_foundation
            x, y = x - rocking_x, y - rocking_y
            totals = {
                (PIER, "total_x_m"): total_x,
                (PIER, "total_y_m"): total_y,
                (PIER, "total_m"): np.hypot(total_x, total_y),
            }
        return {
            (PIER, "x_m"): x - x[0],
            (PIER, "y_m"): y - y[0],
            (PIER, "shear_x_kn"): shear_x,
            (PIER, "shear_y_kn"): shear_y,
            (PIER, "strain"): strain,
            **totals,
        }

    def curves(self) -> list[Curve]:
        """Only to be looked at: the model has fibres."""
        section = SteelSection(self._tube, self.steel).loaded("x", self.pier.axial_load)
        curve = trilinear_curve(section, ultimate_strain(self.pier) / self.pier.yield_strain)
        return [described_curve("base", "", curve.skeleton)]

    def description(self) -> Description:
        pier, column = self.pier, self.definition.column
        assumptions = list(self.steel.assumptions)
        if not column.mass_t:
            assumptions.append(
                "The mass is assumed: the largest that a seismic-coefficient design with "
                f"kh = {self._coefficient:.2f} allows (D)."
            )
        assumptions += [CORROSION_NOTE] if column.pipe.corrosion_loss_mm else []
        assumptions += [FOUNDATION_NOTE] if self.stands_on_springs else []
        return Description(
            id=self.definition.id,
            mass_t=self._mass_t,
            mass_assumed=not column.mass_t,
            area_m2=pier.area,
            inertia_m4=pier.inertia,
            yield_stress_mpa=pier.yield_stress / 1e6,
            rt=pier.rt,
            slenderness=pier.slenderness,
            axial_load_ratio=pier.axial_load_ratio,
            failure_length_m=pier.failure_length,
            assumptions=assumptions,
        )
