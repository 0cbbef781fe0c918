"""Cuts an assessment into parts of a few seconds each, which take turns with those of others."""

import enum
from collections.abc import Sequence
from statistics import fmean
from typing import Any

from sqlalchemy import Connection, select

from pierwise.engine.simd import LANES
from pierwise.v1.result_pb2 import Result
from pierwise_services.database.connection import insert_rows
from pierwise_services.database.tables import members, parts

_STEPS_PER_TASK = 2_000_000
_MOST_MEMBERS = 500


class Step(enum.StrEnum):
    ANALYSE = "analyse"  # some of the cases of a structure that has too many for one task
    ASSESS = "assess"  # whole structures: analyses what is missing, and has it all checked
    FINISH = "finish"  # ranks, and compares with the series


def task_size(basis: Result, most_cases: int) -> int:
    """In cases: fewer where the motions are long."""
    steps = fmean(
        max(c.samples * c.dt_s for c in motion.components) / (basis.analysis.time_step_s or 0.005)
        for motion in basis.motions
    )
    return max(LANES, min(most_cases, int(_STEPS_PER_TASK / steps)) // LANES * LANES)


def _groups(case_counts: Sequence[int], size: int) -> list[range]:
    """Of members. Where there is room they come in eights, so that a batch has one motion."""
    groups, start = [], 0
    while start < len(case_counts):
        end, cases = start + 1, case_counts[start]
        while (
            end < min(len(case_counts), start + _MOST_MEMBERS) and cases + case_counts[end] <= size
        ):
            end, cases = end + 1, cases + case_counts[end]
        if end < len(case_counts) and end - start > LANES:
            end -= (end - start) % LANES
        groups.append(range(start, end))
        start = end
    return groups


def plan_parts(case_counts: Sequence[int], size: int) -> list[dict[str, Any]]:
    """Part 0 finishes, and so goes first once it waits for nothing."""
    planned: list[dict[str, Any]] = []

    def add(step: Step, group: range, cases: range, waits_for: int, unblocks: int | None) -> None:
        planned.append(
            {"number": len(planned), "step": step, "waits_for": waits_for, "unblocks": unblocks}
            | {"first_member": group.start, "members": len(group)}
            | {"first_case": cases.start, "cases": len(cases)}
        )

    groups = _groups(case_counts, size)
    add(Step.FINISH, range(0), range(0), len(groups), None)
    for group in groups:
        cases, number = range(sum(case_counts[group.start : group.stop])), len(planned)
        slices = [cases[i : i + size] for i in cases[::size]] if len(cases) > size else []
        add(Step.ASSESS, group, cases, len(slices), 0)
        for some in slices:
            add(Step.ANALYSE, group, some, 0, number)
    return planned


def add_parts(connection: Connection, assessment: int, size: int) -> None:
    query = select(members.c.cases).filter_by(assessment=assessment).order_by(members.c.position)
    planned = plan_parts(connection.scalars(query).all(), size)
    fresh = {"assessment": assessment, "held_until": 0.0, "faults": 0}
    insert_rows(connection, parts, (fresh | part for part in planned))
