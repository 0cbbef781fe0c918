"""Cuts an assessment into parts of a few seconds each, which take turns with those of others."""

import enum
from collections.abc import Container, Sequence
from statistics import fmean
from typing import Any

from sqlalchemy import Connection, select

from pierwise.assessment.suites import USUAL_DESIGNS
from pierwise.engine.simd import LANES
from pierwise.kinds import has_model, kind_of, model_message
from pierwise.structures.shells.parts import takes_shell_limits
from pierwise.v1.result_pb2 import Result
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.database.connection import insert_rows
from pierwise_services.database.tables import members, parts

_STEPS_PER_TASK = 2_000_000
_FAMILIES = 4
_MOST_MEMBERS = 500
_USUAL_DURATION_S = 30.0


class Step(enum.StrEnum):
    ANALYSE = "analyse"  # some of the cases of a structure that has too many for one task
    ASSESS = "assess"  # whole structures: analyses what is missing, and has it all checked
    FINISH = "finish"  # ranks, and compares with the series


def task_size(outline: Result, most_cases: int) -> int:
    """In cases: fewer where the motions are long, or a search follows each."""
    durations = [max(c.samples * c.dt_s for c in motion.components) for motion in outline.motions]
    steps = fmean(durations or [_USUAL_DURATION_S]) / (outline.analysis.time_step_s or 0.005)
    searching = outline.analysis.fragility.most_runs * (
        outline.analysis.fragility.sampling.count or 1
    )
    steps *= 1 + searching / (len(outline.analysis.inputs) * len(outline.analysis.angles_deg))
    steps *= 1 + USUAL_DESIGNS * outline.analysis.HasField("retrofit")
    return max(LANES, min(most_cases, int(_STEPS_PER_TASK / steps)) // LANES * LANES)


def weight_of(structure: Structure) -> int:
    """Roughly what a case of it costs, in cases of a pipe pier."""
    return max(1, kind_of(structure).cost(model_message(structure)))


def _groups(costs: Sequence[int], size: int) -> list[range]:
    """Of members. Where there is room they come in eights, so that a batch has one motion."""
    groups, start = [], 0
    while start < len(costs):
        end, cost = start + 1, costs[start]
        while end < min(len(costs), start + _MOST_MEMBERS) and cost + costs[end] <= size:
            end, cost = end + 1, cost + costs[end]
        if end < len(costs) and end - start > LANES:
            end -= (end - start) % LANES
        groups.append(range(start, end))
        start = end
    return groups


def plan_parts(
    case_counts: Sequence[int], weights: Sequence[int], size: int, with_shells: Container[int] = ()
) -> list[dict[str, Any]]:
    """Part 0 finishes, and so goes first once it waits for nothing."""
    planned: list[dict[str, Any]] = []

    def add(step: Step, group: range, cases: range, waits_for: int, unblocks: int | None) -> None:
        planned.append(
            {"number": len(planned), "step": step, "waits_for": waits_for, "unblocks": unblocks}
            | {"first_member": group.start, "members": len(group)}
            | {"first_case": cases.start, "cases": len(cases)}
        )

    costs = [count * weight for count, weight in zip(case_counts, weights, strict=True)]
    # Shells take longer than any task of cases, so a member that has them gets a part to itself.
    groups = _groups([cost + size * (i in with_shells) for i, cost in enumerate(costs)], size)
    add(Step.FINISH, range(0), range(0), len(groups), None)
    for group in groups:
        cases, number = range(sum(case_counts[group.start : group.stop])), len(planned)
        most = size if len(group) > 1 else max(LANES, size // weights[group.start] // LANES * LANES)
        slices = [cases[i : i + most] for i in cases[::most]] if len(cases) > most else []
        add(Step.ASSESS, group, cases, len(slices), 0)
        for some in slices:
            add(Step.ANALYSE, group, some, 0, number)
    return planned


def add_parts(connection: Connection, assessment: int, size: int) -> None:
    query = select(members.c.cases, members.c.message).filter_by(assessment=assessment)
    rows = connection.execute(query.order_by(members.c.position)).all()
    weights, with_shells = [], set()
    for i, row in enumerate(rows):
        structure = Structure.FromString(row.message)
        # The only case of a structure with no model is its family, and a part has a few of those.
        weights.append(weight_of(structure) if has_model(structure) else max(size // _FAMILIES, 1))
        columns = structure.column, *(support.pier for support in structure.bridge.supports)
        if any(map(takes_shell_limits, columns)):
            with_shells.add(i)
    planned = plan_parts([row.cases for row in rows], weights, size, with_shells)
    fresh = {"assessment": assessment, "held_until": 0.0, "faults": 0}
    insert_rows(connection, parts, (fresh | part for part in planned))
