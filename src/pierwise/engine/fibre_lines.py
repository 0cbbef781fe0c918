"""Sums the fibres of a law that is straight for most of the time, as bilinear steel and concrete are.

A group keeps the sum of its fibres' lines, which gives its forces at any deformation. Each fibre is
only tested for whether it has left its line, and the sum is corrected for the few that have. A fibre
that has not adds an exact zero to its lane.
"""

from types import ModuleType
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.fibre_groups import (
    UNLIMITED,
    FibreGroup,
    FibreStore,
    GroupKernel,
    Yielding,
    strain_of,
)
from pierwise.engine.materials.line import ENDLESS, Line, Span
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix3,
    Vector3,
    any_lane,
    minimum,
    outer,
    spread,
    symmetric,
    vector,
    viewer,
    where,
    zero_matrix3,
)


class LineSum(NamedTuple):
    """Over the modulus, a group's relief is lost @ deformation + offset."""

    lost: Matrix3
    offset: Vector3
    softened: Lanes  # how many of its fibres have lost any slope
    flowing: Lanes  # and how many have a history that is changing


class Tested(NamedTuple):
    """Lets a group skip its fibres, as a section does, while other groups in its section cannot."""

    deformation: Vector3
    margin: Lanes


# A group's memory has its `LineSum` and its `Tested`, and then its fibres' spans, lines and histories.
_SUM_SIZE, _TESTED_SIZE, _SPAN_SIZE, _LINE_SIZE = 14, 4, 2, 3
# Its constants come after its longest levers.
_LEVERS_SIZE = 3
SIZE_OF_GROUP, SIZE_OF_FIBRE = _SUM_SIZE + _TESTED_SIZE, _SPAN_SIZE + _LINE_SIZE
_sum_of, _tested_of, _spans_of, _lines_of = map(viewer, (LineSum, Tested, Span, Line))
_levers_of = viewer(Vector3)


@inlined
def _histories_at(group: FibreGroup) -> int:
    return group.history_at + SIZE_OF_GROUP + group.fibre_count * SIZE_OF_FIBRE


@inlined
def _kept(store: FibreStore, group: FibreGroup) -> tuple[Buffer[Span], Buffer[Line]]:
    start = group.history_at + SIZE_OF_GROUP
    return _spans_of(store.memory, start), _lines_of(
        store.memory, start + group.fibre_count * _SPAN_SIZE
    )


@inlined
def _with_change(total: LineSum, lever: Vector3, area: Lanes, was: Line, now: Line) -> LineSum:
    weighted = lever * area
    return LineSum(
        symmetric(total.lost + outer(weighted * (now.lost - was.lost), lever)),
        total.offset + weighted * (now.offset - was.offset),
        total.softened + (where(now.lost > 0.0, 1.0, 0.0) - where(was.lost > 0.0, 1.0, 0.0)),
        total.flowing + (now.flows - was.flows),
    )


@inlined
def room_on_lines(store: FibreStore, group: FibreGroup, deformation: Vector3) -> Lanes:
    """The strain within which every fibre stays on its line. It is negative if one has left it."""
    spans, stretch = _kept(store, group)[0], spread(group.stretches) * deformation[0]
    room = spread(UNLIMITED)
    for i in range(group.fibre_count):
        strain = strain_of(store.fibres[group.first_fibre + i], stretch, deformation)
        room = minimum(room, minimum(strain - spans[i].low, spans[i].high - strain))
    return room


def with_lines(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    line_at, after_flow = law.line_at, law.after_flow
    constants_of, histories_of = viewer(law.Constants), viewer(law.History)

    @inlined
    def follow_lines(
        store: FibreStore, group: FibreGroup, deformation: Vector3, active: Mask
    ) -> Lanes:
        """Returns the strain within which every fibre stays on its line."""
        (spans, lines), axial_lever = _kept(store, group), spread(group.stretches)
        histories = histories_of(store.memory, _histories_at(group))
        constants = constants_of(store.memory, group.constants_at + _LEVERS_SIZE)
        stretch, margin = axial_lever * deformation[0], spread(UNLIMITED)
        total = _sum_of(store.memory, group.history_at)[0]
        for i in range(group.fibre_count):
            strain = strain_of(store.fibres[group.first_fibre + i], stretch, deformation)
            room = minimum(strain - spans[i].low, spans[i].high - strain)
            has_left = active & (room < 0.0)
            if any_lane(has_left):
                fibre, was = store.fibres[group.first_fibre + i], lines[i]
                line, span = line_at(constants[0], histories[i], strain, has_left)
                lines[i] = line = where(has_left, line, was)
                spans[i] = span = where(has_left, span, spans[i])
                lever = vector(axial_lever, fibre.lever_y, fibre.lever_z)
                total = _with_change(total, lever, fibre.area, was, line)
                room = minimum(strain - span.low, span.high - strain)
            margin = minimum(margin, room)
        # Rounding would leave a trace of softening, which would cost time in every later step.
        lost = where(total.softened > 0.0, symmetric(total.lost), zero_matrix3())
        _sum_of(store.memory, group.history_at)[0] = LineSum(
            lost, total.offset, total.softened, total.flowing
        )
        return where(total.flowing > 0.0, -1.0, margin)

    @inlined
    def commit_flow(
        store: FibreStore, group: FibreGroup, deformation: Vector3, active: Mask
    ) -> None:
        spans, lines = _kept(store, group)
        histories = histories_of(store.memory, _histories_at(group))
        constants = constants_of(store.memory, group.constants_at + _LEVERS_SIZE)
        stretch = spread(group.stretches) * deformation[0]
        for i in range(group.fibre_count):
            flowing = active & (lines[i].flows > 0.0)
            if any_lane(flowing):
                strain = strain_of(store.fibres[group.first_fibre + i], stretch, deformation)
                present = after_flow(constants[0], histories[i], strain, flowing)
                histories[i] = where(flowing, present, histories[i])
                # It stays on its line if it goes on, but can no longer go back along it.
                low, high = spans[i]
                spans[i] = Span(
                    where(flowing & (high >= ENDLESS), strain, low),
                    where(flowing & (low <= -ENDLESS), strain, high),
                )

    @inlined
    def strain_group(
        store: FibreStore,
        group: FibreGroup,
        deformation: Vector3,
        active: Mask,
        commit: bool,
        total: Yielding,
    ) -> Yielding:
        if group.law != number:
            return other_laws(store, group, deformation, active, commit, total)
        sums, tested = (
            _sum_of(store.memory, group.history_at),
            _tested_of(store.memory, group.history_at + _SUM_SIZE),
        )
        if commit:
            if any_lane(active & (sums[0].flowing > 0.0)):
                commit_flow(store, group, deformation, active)
            return total
        longest_levers = _levers_of(store.memory, group.constants_at)[0]
        margin = tested[0].margin - abs(deformation - tested[0].deformation) @ longest_levers
        may_leave = active & ~(margin > 0.0)
        if any_lane(may_leave):
            margin = where(may_leave, follow_lines(store, group, deformation, may_leave), margin)
            tested[0] = where(may_leave, Tested(deformation, margin), tested[0])
        modulus = constants_of(store.memory, group.constants_at + _LEVERS_SIZE)[0].modulus
        return Yielding(
            total.flowed,
            total.intercept + sums[0].offset * modulus,
            symmetric(total.softening - sums[0].lost * modulus),
            minimum(total.margin, margin),
        )

    return strain_group
