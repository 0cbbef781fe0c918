"""Sizes a concrete pier as its designer might have: the least that carries its loads.

The rules are assumed. What changes with the era is in the table of assumptions.
"""

import math
from typing import NamedTuple

from pierwise.inputs.assumption_rules import Values
from pierwise.standards import GRAVITY
from pierwise.v1.column_pb2 import Column

_WIDTH_FOR_A_COLUMN = 6.5
_LEAST_SIZE = {"bent": 0.6, "column": 0.9, "wall": 0.5}
_MOST_SLENDERNESS, _LARGEST_SIZE, _SIZE_STEP = 10.0, 12.0, 0.05
_OF_THE_DECKS_WIDTH = 0.65  # that a wall or a row of columns takes
_SPLICE_IN_BARS = 24
# A shorter pier has all its bars to the top.
_LEAST_HEIGHT_FOR_A_CUT_OFF, _CUT_OFF_SHARE = 6.0, 0.55
_JACKETS_MM = {"steel": 9.0, "frp": 1.5}
_CONCRETE_T_M3 = 2.5


class Carried(NamedTuple):
    """The masses of deck, in tonnes, whose inertia one pier resists."""

    along: float
    across: float  # This is also the mass that rests on it.


def count_across(width: float) -> int:
    """Of the columns in a bent, and of the bearings that stand for a row."""
    return min(max(round(width / _WIDTH_FOR_A_COLUMN), 2), 8)


class _Design:
    def __init__(self, values: Values, width: float, carried: Carried, is_built_in: bool) -> None:
        self.kind, self.height = str(values["pier_type"]), float(values["pier_height_m"])
        self.count = count_across(width) if self.kind == "bent" else 1
        self.breadth = min(_OF_THE_DECKS_WIDTH * width, 30.0)
        self._values, self._carried, self._is_built_in = values, carried, is_built_in

    def area(self, size: float) -> float:
        return size * max(self.breadth, size) if self.kind == "wall" else math.pi * size**2 / 4

    def cap_depth(self, size: float) -> float:
        return round(min(1.1 * size, 0.4 * self.height, 2.5), 2)

    def cap_mass(self, size: float) -> float:
        has_cap = self.kind != "wall" and not self._is_built_in
        return round(_CONCRETE_T_M3 * self.cap_depth(size) * size * self.breadth * has_cap, 1)

    def suffices(self, size: float) -> bool:
        values, cap = self._values, self.cap_mass(size)
        load = 1000 * GRAVITY * (self._carried.across + cap) / self.count
        if load > float(values["axial_load_ratio"]) * 1e6 * float(
            values["concrete_strength_mpa"]
        ) * self.area(size):
            return False
        of_bars = (
            float(values["bar_ratio"])
            * self.area(size)
            * 1e6
            * float(values["bar_yield_stress_mpa"])
        )
        strength = (of_bars + load) * size * (0.42 if self.kind == "wall" else 0.36)
        # A column that is held at its top bends both ways, and a wall is strong across the bridge.
        along = (self._carried.along + cap) * (0.5 if self._is_built_in else 1.0)
        across = (self._carried.across + cap) * {"bent": 0.5, "column": 1.0, "wall": 0.0}[self.kind]
        own = _CONCRETE_T_M3 * self.area(size) * self.height / 2
        swaying = max(along, across) / self.count + own
        return (
            strength >= float(values["design_coefficient"]) * 1000 * GRAVITY * swaying * self.height
        )

    def least_size(self) -> float:
        least = max(_LEAST_SIZE[self.kind], self.height / _MOST_SLENDERNESS)
        steps = range(math.ceil(least / _SIZE_STEP - 1e-9), round(_LARGEST_SIZE / _SIZE_STEP))
        sizes = (round(step * _SIZE_STEP, 2) for step in steps)
        return next(filter(self.suffices, sizes), _LARGEST_SIZE)


def _reinforce(pier: Column, values: Values, design: _Design, size: float) -> None:
    concrete, is_wall = pier.concrete, design.kind == "wall"
    bar = 22.2 if size < 0.8 else 28.6 if size < 1.5 else 34.9
    bars = float(values["bar_ratio"]) * design.area(size) / (math.pi * (bar / 1000) ** 2 / 4)
    concrete.strength_mpa, concrete.cover_mm = (
        float(values["concrete_strength_mpa"]),
        70 if size < 1.5 else 110,
    )
    concrete.bars.diameter_mm = bar
    concrete.bars.count = min(max(round(bars / (1 + is_wall)), 6), 2000)
    concrete.hoops.diameter_mm = float(values["hoop_diameter_mm"])
    concrete.hoops.spacing_mm = round(float(values["hoop_spacing_mm"]))
    if (between_legs := float(values["hoop_effective_length_m"])) < (concrete.width_m or size):
        concrete.hoops.effective_length_m = between_legs
    pier.steel.yield_stress_mpa = float(values["bar_yield_stress_mpa"])
    if values["lap_splice"] == "yes":
        concrete.splice_length_mm = round(_SPLICE_IN_BARS * bar)
    is_cantilever = design.kind != "bent" and design.height >= _LEAST_HEIGHT_FOR_A_CUT_OFF
    if values["cut_off"] == "yes" and is_cantilever:
        pier.cut_off.height_m = round(_CUT_OFF_SHARE * design.height, 2)
        pier.cut_off.bar_count = max(concrete.bars.count // 2, 4)
    if thickness := _JACKETS_MM.get(str(values["jacket"])):
        pier.MergeFrom(
            Column(
                jacket={
                    "material": f"JACKET_MATERIAL_{values['jacket']}".upper(),
                    "thickness_mm": thickness,
                }
            )
        )


def sized_pier(values: Values, width: float, carried: Carried, is_built_in: bool) -> Column:
    design = _Design(values, width, carried, is_built_in)
    size = design.least_size()
    pier = Column(height_m=design.height, mass_t=design.cap_mass(size) or None)
    pier.foundation.from_ground_type = True
    if design.kind == "wall":
        pier.concrete.depth_m, pier.concrete.width_m = size, round(max(design.breadth, size), 2)
    else:
        pier.concrete.diameter_m = size
    if design.kind == "bent":
        pier.bent.column_count, pier.bent.cap_depth_m = design.count, design.cap_depth(size)
        pier.bent.spacing_m = round(max(design.breadth / (design.count - 1), 1.5 * size), 2)
    _reinforce(pier, values, design, size)
    return pier
