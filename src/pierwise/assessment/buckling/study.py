"""Drives the shells of every pipe pier in a study along one kind of path."""

import threading
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from pierwise.assessment.buckling.limits import ShellCase, paths_of
from pierwise.assessment.buckling.paths import Path
from pierwise.assessment.buckling.runs import Run, run_path
from pierwise.assessment.plan import build_models
from pierwise.assessment.threads import run_each
from pierwise.checks.shell_limits import described
from pierwise.errors import InputError, Problems, refusal
from pierwise.inputs.study_file import StudySource
from pierwise.inputs.values import shown, suggestion
from pierwise.structures.model import Model
from pierwise.structures.shells.reading import NOT_A_PIPE, shell_pier
from pierwise.v1.buckling_pb2 import BucklingPath, BucklingRun, PierBuckling


class Step(NamedTuple):
    """How far one of the runs has got."""

    runs_done: int
    runs: int
    structure: str
    path: Path
    sway_m: float
    load_kn: float
    has_ended: bool


BucklingProgress = Callable[[Step], None]
"""Worker threads call it, one at a time."""

Finished = Callable[[int, PierBuckling, ShellCase, Run], None]
"""Given each run as it ends, one at a time, with the place and the description of its pier."""


def _chosen(source: StudySource, ids: Collection[str]) -> list[tuple[str, Model | None]]:
    study, problems = source.study, Problems()
    with source.locating_problems():
        models = {model.definition.id: model for model in build_models(source, problems)}
        problems.raise_any()
    known = [structure.id for structure in study.structures]
    for id in set(ids).difference(known):
        raise refusal(
            f"there is no structure {shown(id)}", suggestion(id, known[:50]), field="structure"
        )
    return [(id, models.get(id)) for id in known if not ids or id in ids]


def _planned(
    id: str, model: Model | None, kind: BucklingPath, axis_ratios: Sequence[float]
) -> list[tuple[PierBuckling, list[ShellCase]]]:
    planned = []
    for name, (column, load) in model.single_columns.items() if model else ():
        assert model
        try:
            pier = shell_pier(column, load)
            cases = [ShellCase(model, pier, path) for path in paths_of(pier, kind, axis_ratios)]
            planned.append((described(model, name, pier, ()), cases))
        except InputError as error:
            # Nothing that it was given asks for shells, so the others go on.
            cause = error.problems[0].cause
            planned.append((PierBuckling(structure=id, component=name, no_runs_because=cause), []))
    return planned or [(PierBuckling(structure=id, no_runs_because=NOT_A_PIPE), [])]


def buckle_study(
    source: StudySource,
    ids: Collection[str],
    kind: BucklingPath,
    axis_ratios: Sequence[float],
    workers: int,
    progress: BucklingProgress,
    finished: Finished,
) -> list[PierBuckling]:
    planned = [
        pier for chosen in _chosen(source, ids) for pier in _planned(*chosen, kind, axis_ratios)
    ]
    work = [(place, case) for place, (_, cases) in enumerate(planned) for case in cases]
    if not work:
        cause = planned[0][0].no_runs_because
        raise refusal(
            cause, "Give a `column` with a `pipe`, or a bridge that has one", field="structures"
        )
    found, turn = dict[tuple[int, Path], BucklingRun](), threading.Lock()

    def analyse(item: tuple[int, ShellCase]) -> None:
        place, case = item

        def on_step(sway: float, load: float, has_ended: bool = False) -> None:
            with turn:
                name = case.model.definition.id
                progress(Step(len(found), len(work), name, case.path, sway, load, has_ended))

        run = run_path(case.pier, case.path, on_step)
        with turn:
            found[place, case.path] = run.found
            finished(place, planned[place][0], case, run)
        on_step(run.found.delta95_m, run.found.max_load_kn, has_ended=True)

    run_each(analyse, work, workers)
    for place, case in work:
        planned[place][0].runs.append(found[place, case.path])
    return [pier for pier, _ in planned]
