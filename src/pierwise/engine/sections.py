"""The state of the one section in the middle of each beam, and of each spring: trial, commit and revert."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.compilation import inlined, kernel
from pierwise.engine.fibre_groups import UNLIMITED, FibreGroup, FibreStore, Yielding
from pierwise.engine.fibre_lines import room_on_lines
from pierwise.engine.fibre_packing import FibrePacker, longest_levers
from pierwise.engine.fibres import has_lines, strain_group
from pierwise.engine.frame import Fibres
from pierwise.engine.simd import (
    LANES,
    Buffer,
    Lanes,
    Mask,
    Vector3,
    any_lane,
    spread,
    symmetric,
    total,
    viewer,
    where,
    zero_matrix3,
)

_entries_of = viewer(Lanes)


class Survey(NamedTuple):
    """Lets a section skip its fibres while it stays near the deformation at which it last looked."""

    deformation: Vector3
    longest_levers: Vector3


class Sections(NamedTuple):
    first_group: Buffer[int]  # section i owns the groups from first_group[i] to first_group[i + 1]
    fibres: FibreStore
    surveys: Buffer[Survey]
    trial: Buffer[Yielding]  # near the deformation of its survey
    committed_relief: Buffer[Vector3]
    relief: Buffer[Vector3]  # all of it, at the trial deformation
    is_all_lines: Buffer[int]  # 1 if its fibres are one group, whose law has straight lines
    is_soft: Buffer[int]  # 0 while it has its elastic tangent in every lane
    has_new_tangent: Buffer[int]  # 0 once the equations are known to have its trial tangent


@inlined
def _unsurveyed(sections: Sections, index: int, margin: Lanes) -> Yielding:
    flowed = sections.committed_relief[index]
    return Yielding(flowed, flowed, zero_matrix3(), margin)


@inlined
def _strain_fibres(sections: Sections, index: int, active: Mask, commit: bool) -> Yielding:
    deformation = sections.surveys[index].deformation
    found = _unsurveyed(sections, index, spread(UNLIMITED))
    for i in range(sections.first_group[index], sections.first_group[index + 1]):
        group = sections.fibres.groups[i]
        found = strain_group(sections.fibres, group, deformation, active, commit, found)
    return found


@kernel
def _survey(sections: Sections, index: int, active: Mask) -> None:
    found, was = _strain_fibres(sections, index, active, False), sections.trial[index]
    changed = total(abs(symmetric(found.softening) - symmetric(was.softening)))
    sections.trial[index] = trial = where(active, found, was)
    sections.relief[index] = trial.intercept
    if any_lane(active & ~(changed <= 0.0)):
        sections.is_soft[index] = any_lane(~(total(abs(symmetric(trial.softening))) <= 0.0))
        sections.has_new_tangent[index] = 1


@inlined
def _stays_on_lines(sections: Sections, index: int, active: Mask) -> bool:
    """A short survey of an elastic steel section. If no fibre has left its line, only the margin changes."""
    if sections.is_soft[index] or not sections.is_all_lines[index]:
        return False
    group = sections.fibres.groups[sections.first_group[index]]
    room = room_on_lines(sections.fibres, group, sections.surveys[index].deformation)
    was = sections.trial[index].margin
    if any_lane(active & ~((room > 0.0) & (was > 0.0))):
        return False
    # The margin is the last of a trial's numbers.
    _entries_of(sections.trial, index + 1)[-1] = where(active, room, was)
    return True


@inlined
def deform_section(sections: Sections, index: int, deformation: Vector3, active: Mask) -> Vector3:
    """Bring the trial state to this strain and these curvatures. Returns the relief there."""
    surveyed, levers = sections.surveys[index]
    farthest = abs(deformation - surveyed) @ levers
    may_change = active & ~(farthest < sections.trial[index].margin)
    if any_lane(may_change):
        sections.surveys[index] = Survey(where(may_change, deformation, surveyed), levers)
        if not _stays_on_lines(sections, index, may_change):
            _survey(sections, index, may_change)
    if sections.is_soft[index]:
        # Within the margin every fibre keeps its slope, so the tangent carries the forces on exactly.
        trial = sections.trial[index]
        sections.relief[index] = trial.intercept - symmetric(trial.softening) @ deformation
    return sections.relief[index]


@inlined
def is_elastic(sections: Sections, index: int) -> Mask:
    """Whether no fibre is yielding or cracked at the trial deformation."""
    found = sections.trial[index].margin >= 0.0
    if sections.is_soft[index]:
        found &= total(abs(symmetric(sections.trial[index].softening))) <= 0.0
    return found


@kernel
def _commit_section(sections: Sections, index: int, yielded: Mask) -> None:
    _strain_fibres(sections, index, yielded, True)
    relief = sections.trial[index].flowed
    sections.committed_relief[index] = where(yielded, relief, sections.committed_relief[index])


@inlined
def commit_sections(sections: Sections, converged: Mask) -> None:
    for index in range(len(sections.trial)):
        yielded = converged & (sections.trial[index].margin < 0.0)
        if any_lane(yielded):
            _commit_section(sections, index, yielded)


@kernel
def revert_sections(sections: Sections, failed: Mask) -> None:
    for index in range(len(sections.trial)):
        unsurveyed = _unsurveyed(sections, index, spread(0.0))
        sections.trial[index] = where(failed, unsurveyed, sections.trial[index])
        sections.is_soft[index] = sections.has_new_tangent[index] = 1


def pack_sections(element_fibres: Sequence[Sequence[tuple[tuple[Fibres, ...], int]]]) -> Sections:
    """From each lane's `Frame.element_fibres`."""
    packer = FibrePacker()
    groups: list[FibreGroup] = []
    first_group, of_sections, is_all_lines = [0], [], []
    for alike in zip(*element_fibres, strict=True):
        elements = alike[0][1]
        in_lanes = list(zip(*(fibres for fibres, _ in alike), strict=True))
        places = [packer.add(fibres, elements) for fibres in in_lanes]
        for element in range(elements):
            groups += [place[element] for place in places]
            first_group.append(len(groups))
        longest = np.max([np.zeros((3, LANES)), *map(longest_levers, in_lanes)], axis=0)
        of_sections += [longest] * elements
        is_all_lines += [len(in_lanes) == 1 and has_lines(in_lanes[0][0].material)] * elements

    count = len(of_sections)
    surveys: Buffer[Survey] = Buffer(Survey, count)
    surveys.array["longest_levers"] = of_sections
    return Sections(
        Buffer.of(int, first_group),
        packer.store(groups),
        surveys,
        Buffer(Yielding, count),
        Buffer(Vector3, count),
        Buffer(Vector3, count),
        Buffer.of(int, is_all_lines),
        Buffer(int, count),
        Buffer(int, count),
    )
