"""The parts of a pier that takes its limits from its shells."""

from collections.abc import Mapping
from dataclasses import dataclass

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.errors import refusal
from pierwise.structures.parts import (
    Components,
    Part,
    Parts,
    PipeTop,
    PipeWall,
    SteelTop,
    StrainedSection,
)
from pierwise.structures.shells.pier import ShellPier
from pierwise.structures.shells.reading import shell_pier
from pierwise.v1.buckling_pb2 import LimitSource
from pierwise.v1.column_pb2 import Column, ModelLevel


@dataclass(frozen=True)
class ShellTop(Part):
    reads = SteelTop.reads

    pier: ShellPier
    by_formula: PipeTop | SteelTop  # for a case that the shells give no limit for


@dataclass(frozen=True)
class ShellWall(Part):
    pier: ShellPier
    section: int  # its place among the pier's lengths
    top: str  # the component whose orbit is the pier's
    by_formula: PipeWall | StrainedSection


def takes_shell_limits(column: Column) -> bool:
    return column.limits == LimitSource.LIMIT_SOURCE_SHELLS


def vet_shells(column: Column, is_built_in: bool = False) -> None:
    """Refuses now what would be refused only once its shells were wanted."""
    if takes_shell_limits(column) or column.HasField("shell_model"):
        shell_pier(column, load=0.0)
    if not takes_shell_limits(column):
        return
    has_own_limit = column.allowable_strain_ratio or column.HasField("test")
    if has_own_limit or any(upper.allowable_strain_ratio for upper in column.upper_sections):
        raise refusal("an allowable strain is given as well", "Keep one of the two", field="limits")
    if column.model not in (0, ModelLevel.MODEL_LEVEL_FIBRE):
        raise refusal("limits from shells are for a model of fibres", "Remove it", field="model")
    if is_built_in:
        cause = "the shells are a cantilever, and this pier is built in"
        raise refusal(cause, "Give each section its `allowable_strain_ratio`", field="limits")


def unheeded_imperfection(column: Column) -> list[Doubt]:
    is_by_formula = not (takes_shell_limits(column) or column.allowable_strain_ratio)
    sentence = "the formulas are not for a wall with an imperfection"
    is_unheeded = is_by_formula and bool(column.shell_model.imperfection.depth_mm)
    return [doubts.OUTSIDE_RANGE.saying(sentence)] * is_unheeded


def with_shell_limits(
    components: Components, column: Column, load: float, top: str, sections: Mapping[str, int]
) -> dict[str, Parts]:
    """`sections` gives the place among the column's lengths of each component that has a wall."""
    if not takes_shell_limits(column):
        return dict(components)
    pier = shell_pier(column, load)

    def from_shells(name: str, part: Part) -> Part:
        if isinstance(part, PipeTop | SteelTop):
            return ShellTop(pier, part)
        if isinstance(part, PipeWall | StrainedSection):
            return ShellWall(pier, sections[name], top, part)
        return part

    return {
        name: tuple(from_shells(name, part) for part in parts) for name, parts in components.items()
    }
