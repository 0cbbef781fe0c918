"""From a column's message to what its model of shells is made from."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from pierwise.engine.materials import Material
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.materials.two_surface import TwoSurface
from pierwise.errors import refusal, within
from pierwise.standards.cross_sections import Tube
from pierwise.structures.members.lengths import lengths_of, sections_by_height
from pierwise.structures.shells.levels import ring_levels
from pierwise.structures.shells.pier import (
    USUAL_SPACING,
    Bulge,
    Course,
    Divisions,
    Patch,
    ShellPier,
)
from pierwise.v1.column_pb2 import Column

MOST_ELEMENTS = 12_000  # A run of so many takes under 1 GB.
_CREST = 0.8  # A perfect pipe bulges most about this many half waves above its base.
NOT_A_PIPE = "shells model only a single column of hollow steel pipe"
_NO_SPACING = "The shells assume a diaphragm at every three diameters."
_PERFECT = "The shells assume a wall with no imperfection."
_PROJECTED = "The shells' cyclic law is our own extension of the two-surface steel to plane stress."
_LEFT_OUT = "The shells have no residual stress, and neither they nor their welds can crack."


def is_hollow_pipe(column: Column) -> bool:
    sections: Sequence[Column] = [column, *column.upper_sections]  # type: ignore[list-item]
    return all(section.HasField("pipe") for section in sections) and not column.HasField("filling")


def _courses(column: Column) -> tuple[Course, ...]:
    sections, courses = sections_by_height(column, "two_surface"), list[Course]()
    for bottom, top in itertools.pairwise([*sections, column.height_m]):
        field, section = sections[bottom]
        assert isinstance(section.shape, Tube)
        course = Course(bottom, top, section.shape, section.steel)
        base, below = (courses[0], courses[-1]) if courses else (course, course)
        with within(field):
            if not isinstance(course.steel.material, Bilinear | TwoSurface):
                raise refusal(
                    "shells do not have this law", "Use two_surface or bilinear", field="steel.law"
                )
            if type(course.steel.material) is not type(base.steel.material):
                raise refusal(
                    "shells take one law throughout", "Use that of the base", field="steel.law"
                )
            step = abs(course.tube.flange("x") - base.tube.flange("x"))
            if step > max(course.tube.thickness, base.tube.thickness):
                cause = "shells do not model a change of diameter"
                raise refusal(
                    cause, "Give each section its `allowable_strain_ratio`", field="pipe.diameter_m"
                )
        if courses and below[2:] == course[2:]:
            course = courses.pop()._replace(top=top)
        courses.append(course)
    return tuple(courses)


def _with_bulge(pier: ShellPier, column: Column) -> ShellPier:
    given = column.shell_model.imperfection
    with within("shell_model.imperfection"):
        if given.height_m >= 0.9 * pier.height:
            raise refusal(
                "this is too near the top", "Give it in metres, above the base", field="height_m"
            )
        if abs(given.depth_mm) > (most := 1000 * pier.half_wave_at(given.height_m) / 4):
            cause = f"a bulge as short as this wall's buckle can be at most {most:.0f} mm deep"
            raise refusal(
                cause, "Check it. A deeper one is damage that shells do not model", field="depth_mm"
            )
        if 4 * given.waves > pier.divisions.round:
            raise refusal("each wave needs four elements", "Raise `elements_round`", field="waves")
    height = given.height_m or _CREST * pier.half_wave_at(0.0)
    return replace(pier, bulge=Bulge(given.depth_mm / 1000, height, given.waves))


def _assumptions(column: Column, steel: Material) -> tuple[str, ...]:
    applies = {
        _NO_SPACING: not column.shell_model.diaphragm_spacing_m,
        _PERFECT: not column.shell_model.imperfection.depth_mm,
        _PROJECTED: isinstance(steel, TwoSurface),
        _LEFT_OUT: True,
    }
    return tuple(note for note, holds in applies.items() if holds)


def shell_pier(column: Column, load: float) -> ShellPier:
    """`load` is the dead load on its base."""
    if not is_hollow_pipe(column):
        raise refusal(NOT_A_PIPE, "Remove `limits` and `shell_model`")
    given, usual = column.shell_model, Divisions()
    lengths = tuple(lengths_of(column, has_fibres=True))
    # A load that an analysis found may differ in its last digits between machines.
    rounded_load = float(f"{load:.6g}")
    pier = ShellPier(
        _courses(column),
        tuple(
            Patch(
                area.from_height_m,
                area.to_height_m,
                area.loss_mm / 1000,
                area.width_deg or 360.0,
                area.centre_deg,
            )
            for area in column.corroded_areas
        ),
        rounded_load,
        given.diaphragm_spacing_m or USUAL_SPACING * column.pipe.diameter_m,
        None,
        Divisions(
            given.elements_round or usual.round,
            given.elements_to_first_diaphragm or usual.to_first_diaphragm,
            given.elements_per_interval or usual.per_interval,
        ),
        lengths,
        _assumptions(column, lengths[0].section.steel.material),
    )
    if given.imperfection.depth_mm:
        pier = _with_bulge(pier, column)
    if (count := (len(ring_levels(pier)) - 1) * pier.divisions.round) > MOST_ELEMENTS:
        cause = f"it would have {count:,} shells, and the limit is {MOST_ELEMENTS:,}"
        raise refusal(
            cause, "Use fewer elements, diaphragms or corroded areas", field="shell_model"
        )
    return pier
