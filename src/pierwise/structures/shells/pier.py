"""What a pipe pier's model of shells is made from."""

import functools
import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from pierwise.standards import tsuboi_2007 as paper
from pierwise.standards.cross_sections import Tube
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.structures.members.lengths import Length
from pierwise.structures.sections.steel import SteelModel

USUAL_SPACING = 3.0
"""Of diaphragms, in diameters: the widest that the Japanese highway specifications allow a pipe (U)."""


class Course(NamedTuple):
    """A length of one plate, with the corrosion that it has all over."""

    bottom: float
    top: float
    tube: Tube
    steel: SteelModel


class Patch(NamedTuple):
    """A corroded area. Its angles are in degrees."""

    bottom: float
    top: float
    loss: float
    width: float
    centre: float

    @property
    def is_band(self) -> bool:
        return self.width == 360


class Bulge(NamedTuple):
    depth: float
    height: float
    waves: int


class Divisions(NamedTuple):
    round: int = paper.SHELLS_ROUND
    to_first_diaphragm: int = paper.SHELLS_TO_FIRST_DIAPHRAGM
    per_interval: int = paper.SHELLS_PER_INTERVAL


@dataclass(frozen=True)
class ShellPier:
    courses: tuple[Course, ...]
    patches: tuple[Patch, ...]
    load: float
    diaphragm_spacing: float
    bulge: Bulge | None
    divisions: Divisions
    # Of the same pier as beams. They follow from the rest.
    lengths: tuple[Length, ...] = field(compare=False, repr=False)
    assumptions: tuple[str, ...] = field(compare=False, repr=False)

    @property
    def height(self) -> float:
        return self.courses[-1].top

    @property
    def diameter(self) -> float:
        return self.courses[0].tube.diameter

    @property
    def loads(self) -> dict[str, float]:
        """The dead load on each of its lengths, by name."""
        return {length.name: self.load for length in self.lengths}

    def as_pipe(self, length: Length) -> PipePier:
        """One of its sections, as a whole pier from there up."""
        return replace(
            length.section.as_pipe(), height=self.height - length.bottom, axial_load=self.load
        )

    @property
    def is_overloaded(self) -> bool:
        return any(self.load >= self.as_pipe(length).column_strength for length in self.lengths)

    @property
    def yield_displacement(self) -> float:
        """δy: the sway in bending under the load at which the first section yields."""
        pipes = list(map(self.as_pipe, self.lengths))
        flexibility = sum(
            (pipe.height**3 - (self.height - length.top) ** 3) / (3 * pipe.modulus * pipe.inertia)
            for pipe, length in zip(pipes, self.lengths, strict=True)
        )
        return flexibility * min(map(paper.yield_load, pipes))

    @property
    def weak_directions(self) -> list[float]:
        """Toward the middle of each patch, in degrees from x; or along x, if there is none."""
        centres = {patch.centre % 360 for patch in self.patches if not patch.is_band}
        return sorted(centres) or [0.0]

    def most_strained(self, strains: Sequence[float]) -> int:
        """The place among its lengths of the one whose strain is the most times its yield strain."""
        ratios = [
            strain / each.section.yield_strain
            for strain, each in zip(strains, self.lengths, strict=True)
        ]
        return ratios.index(max(ratios))

    @functools.cached_property
    def digest(self) -> str:
        """Of all that its runs depend on, so that like piers share them."""
        return hashlib.sha256(
            repr((self, [each.top for each in self.lengths])).encode()
        ).hexdigest()

    @property
    def is_coarse(self) -> bool:
        return any(given < usual for given, usual in zip(self.divisions, Divisions(), strict=True))

    def course_at(self, level: float) -> Course:
        return next(course for course in self.courses if level <= course.top)

    def thinnest_at(self, level: float) -> float:
        """The least thickness of the wall, at this level or just beside it."""
        left = []
        for course in (c for c in self.courses if c.bottom <= level <= c.top):
            on_it = (p for p in self.patches if p.bottom < course.top and course.bottom < p.top)
            loss = max((p.loss for p in on_it if p.bottom <= level <= p.top), default=0.0)
            left.append(course.tube.thickness - loss)
        return min(left)

    def half_wave_at(self, level: float) -> float:
        """The height of the buckle that goes evenly round an elastic cylinder."""
        return 1.72 * math.sqrt(self.diameter / 2 * self.thinnest_at(level))

    @property
    def is_round(self) -> bool:
        """Whether it is the same from every side."""
        return all(patch.is_band for patch in self.patches) and not (
            self.bulge and self.bulge.waves
        )

    def is_symmetric_about(self, direction: float) -> bool:
        """About the upright plane in that direction, in degrees from x."""
        offsets = [patch.centre - direction for patch in self.patches if not patch.is_band]
        offsets += [self.bulge.waves * direction] if self.bulge else []
        return all(offset % 180 == 0 for offset in offsets)
