"""The checks of a pipe pier against the limits of its own shells."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from pierwise import doubts
from pierwise.checks import pipe_pier, steel_sections, tops
from pierwise.checks.comparing import Checking
from pierwise.standards.tsuboi_2007 import (
    AXIS_RATIOS,
    MOST_STRAIN_RATIO,
    PAPER,
    ULTIMATE_LOAD_SHARE,
)
from pierwise.structures.model import Model
from pierwise.structures.parts import Limit, PipeTop, PipeWall
from pierwise.structures.shells.parts import ShellTop, ShellWall
from pierwise.structures.shells.pier import ShellPier
from pierwise.v1.buckling_pb2 import BucklingPath, BucklingRun, PierBuckling
from pierwise.v1.study_pb2 import CheckKind

SOURCE = f"The pier's own shells, by chapter 4 of {PAPER}"
NOT_RUN = "they have not been run"
_LEAST_STRENGTH_RATIO = 0.8
_MUCH_WEAKER = "the shells are much weaker than the beams of the time history"
_UNTRIED = "a section is strained more than it was when the shells buckled"


def shell_limited(model: Model) -> dict[str, ShellPier]:
    """Its piers that take their limits from shells, by the names of their tops."""
    parts = ((name, part) for name, own in model.components.items() for part in own)
    return {name: part.pier for name, part in parts if isinstance(part, ShellTop)}


def described(
    model: Model, name: str, pier: ShellPier, runs: Iterable[BucklingRun]
) -> PierBuckling:
    return PierBuckling(
        structure=model.definition.id,
        component=name,
        runs=runs,
        yield_displacement_m=None if pier.is_overloaded else pier.yield_displacement,
        assumptions=pier.assumptions,
    )


def _is_one_way(run: BucklingRun) -> bool:
    return run.path == BucklingPath.BUCKLING_PATH_MONOTONIC


def runs_for(pier: ShellPier, axis_ratio: float, checking: Checking) -> list[BucklingRun]:
    """Those up to the first that is as round as the orbit. There are none unless all of them gave a limit."""
    widest = next(ratio for ratio in AXIS_RATIOS if ratio >= axis_ratio)
    runs = [
        run
        for run in checking.buckled.get(pier.digest, ())
        # A stout pier may never buckle in one push, and its cycles then give its limits.
        if run.axis_ratio <= widest and not (_is_one_way(run) and run.outlasted_path)
    ]
    if cause := next(filter(None, (run.no_limit_because for run in runs)), "" if runs else NOT_RUN):
        checking.doubts.append(
            doubts.INCONCLUSIVE_SHELLS.saying(f"the shells give no limit, as {cause}")
        )
        return []
    return runs


def strength_ratio(runs: Sequence[BucklingRun]) -> float:
    """Of the one-way push; or of the cycles, if the pier outlasted that."""
    return min(run.strength_ratio for run in list(filter(_is_one_way, runs)) or runs)


def least_by_path(runs: Sequence[BucklingRun], read: Callable[[BucklingRun], float]) -> list[float]:
    """A rounder path can hide its loss of strength, so it is never allowed more than a flatter one."""
    return [min(read(run) for run in runs if run.axis_ratio <= ratio) for ratio in AXIS_RATIOS]


def _least(
    runs: Sequence[BucklingRun], axis_ratio: float, read: Callable[[BucklingRun], float]
) -> float:
    """The beams of the time history know of no bulge. A pier that is weaker than they are sways more."""
    least = least_by_path(runs, read)
    weakness = min(strength_ratio(runs) / ULTIMATE_LOAD_SHARE, 1.0)
    return weakness * float(np.interp(axis_ratio, AXIS_RATIOS, least))


def _limit(value: float, pier: ShellPier, runs: Sequence[BucklingRun]) -> Limit:
    raised = [doubts.COARSE_SHELLS] * pier.is_coarse
    if strength_ratio(runs) < _LEAST_STRENGTH_RATIO:
        raised.append(doubts.INCONCLUSIVE_SHELLS.saying(_MUCH_WEAKER))
    return Limit(value, SOURCE, tuple(raised))


def check_orbit(top: ShellTop, checking: Checking) -> None:
    orbit = checking.response.orbit
    if runs := runs_for(top.pier, orbit.axis_ratio, checking):
        limit = _limit(_least(runs, orbit.axis_ratio, lambda run: run.delta95_m), top.pier, runs)
        checking.compare(CheckKind.CHECK_KIND_DISPLACEMENT, orbit.reach_m, limit, "m")
    elif isinstance(top.by_formula, PipeTop):
        pipe_pier.check_orbit(top.by_formula, checking)
    else:
        tops.check_sway(top.by_formula, checking)


def _check_by_formula(wall: ShellWall, checking: Checking) -> None:
    if isinstance(wall.by_formula, PipeWall):
        pipe_pier.check_wall(wall.by_formula, checking)
    else:
        steel_sections.check_strained(wall.by_formula, checking)


def check_wall(wall: ShellWall, checking: Checking) -> None:
    pier, strain = wall.pier, checking.response.strain
    axis_ratio = checking.responses[wall.top].orbit.axis_ratio
    if not (runs := runs_for(pier, axis_ratio, checking)):
        _check_by_formula(wall, checking)
        return
    # Shells do not crack, so the formula's cap stays.
    yield_strain = pier.lengths[wall.section].section.yield_strain
    reached = _least(runs, axis_ratio, lambda run: run.section_strains95[wall.section])
    reached = min(reached, MOST_STRAIN_RATIO * yield_strain)
    if any(pier.most_strained(run.section_strains95) == wall.section for run in runs):
        checking.compare(CheckKind.CHECK_KIND_STRAIN, strain, _limit(reached, pier, runs), "")
    elif strain.values:
        # The pier failed elsewhere first, so what this section reached is no limit of its own.
        is_untried = strain.values[-1] > max(reached, yield_strain)
        checking.doubt_if(is_untried, doubts.INCONCLUSIVE_SHELLS.saying(_UNTRIED))
