"""The Python interface. The command line is a thin layer over it."""

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from threadpoolctl import threadpool_limits

from pierwise.assessment.buckling.limits import ShellCase
from pierwise.assessment.buckling.runs import Run
from pierwise.assessment.buckling.study import BucklingProgress, buckle_study
from pierwise.assessment.earthquake import USUAL_WITHIN_KM, set_under_earthquake
from pierwise.assessment.job import Progress
from pierwise.assessment.plan import vet_structure
from pierwise.assessment.pushover import Pushover, push_model
from pierwise.assessment.study_description import describe_study
from pierwise.errors import InputError, Problem, Problems, refusal
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.study_file import StudyLike, open_study
from pierwise.inputs.values import parse_enum
from pierwise.inspection_api import estimate_damage
from pierwise.naming import short_name
from pierwise.reports.buckling_folder import write_run
from pierwise.reports.content.subject import subject_of
from pierwise.reports.folder import (
    HTML,
    PDF,
    write_reports,
)
from pierwise.reports.language.translation import Language
from pierwise.reports.tables.inspections import inspection_table
from pierwise.reports.tables.verdicts import Row
from pierwise.responses.histories import from_history
from pierwise.retrofitting.programme import programme_of
from pierwise.running import Folder, Running, thread_count
from pierwise.screening_api import (
    fit_assumptions,
    for_screening,
    sampled_study,
    screen,
    screening_list,
)
from pierwise.standards.tsuboi_2007 import AXIS_RATIOS, elliptical_spiral
from pierwise.storage import responses
from pierwise.storage.results import FILE_NAME as RESULT_FILE
from pierwise.storage.results import read_result
from pierwise.structures import build_model
from pierwise.structures.model import as_frame
from pierwise.v1.buckling_pb2 import BucklingPath, PierBuckling
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import CaseResult, Description, Programme, Result
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Study

__all__ = [
    "InputError",
    "Problem",
    "Pushover",
    "after_earthquake",
    "assess",
    "buckling",
    "describe",
    "elliptical_spiral",
    "estimate_damage",
    "fit_assumptions",
    "for_retrofit",
    "for_screening",
    "inspection_list",
    "load_history",
    "load_result",
    "load_study",
    "pushover",
    "retrofit",
    "retrofit_programme",
    "sampled_study",
    "screen",
    "screening_list",
    "short_name",
    "write_report",
]


def load_study(study: StudyLike) -> Study:
    """Reads a study in order to change it. Its inventories' rows become its `structures`,
    and its paths are made absolute, so it runs from anywhere.
    """
    return open_study(study, vet_structure).portable_study()


def describe(study: StudyLike) -> list[Description]:
    """Each structure's derived properties and limits. It reads no motion.

    One that has no model has only its id.
    """
    return describe_study(open_study(study, vet_structure))


def assess(
    study: StudyLike,
    out: Folder | None = None,
    *,
    report: bool = True,
    report_details: int = 100,
    language: Language = "en",
    pdf: bool = False,
    bridge: str = "",
    workers: int | None = None,
    progress: Progress | None = None,
) -> Result:
    """Assesses a study: a file, a dictionary of the same form, or a message.

    With `out`, the result's files are written there, and the cases already there are not analysed
    again. `pdf` adds report.pdf, and `bridge` keeps the report to the bridge with that id. Bad input
    raises `InputError` before any analysis.
    """
    running = Running(out, report, report_details, language, pdf, bridge, workers, progress)
    return running.run(open_study(study, vet_structure))


def write_report(
    folder: Folder,
    out: Folder | None = None,
    *,
    report_details: int = 100,
    language: Language = "en",
    pdf: bool = False,
    bridge: str = "",
) -> Path:
    """Writes report.html for the result in a folder, and analyses nothing. Returns the report's path.

    It goes into that folder, or into `out`. `pdf` adds report.pdf, whose path is then returned.
    `bridge` keeps the report to the bridge with that id.
    """
    source, target = Path(folder), Path(folder if out is None else out)
    result, has_store = read_result(source), (source / responses.FILE_NAME).is_file()
    if (target / RESULT_FILE).exists() and not target.samefile(source):
        cause = "this folder holds another result, which the report would contradict"
        raise refusal(cause, "Choose another --out", file=target)
    with responses.ResponseStore(source if has_store else None) as store:
        found = partial(store.get, History), partial(store.get, Response)
        with threadpool_limits(1, "blas"):
            write_reports(subject_of(result, *found, report_details, language, bridge), target, pdf)
    return target / (PDF if pdf else HTML)


def after_earthquake(
    study: StudyLike, records: Folder, within_km: float = USUAL_WITHIN_KM
) -> Study:
    """The study's structures, each under the nearest station of a folder or an archive of records.

    Which way a bridge points is not known, so the motion is turned through eight angles.
    """
    loaded = load_study(study)
    set_under_earthquake(loaded, Path(records), within_km)
    return loaded


def inspection_list(result: Result) -> list[Row]:
    """The rows of inspection.csv: a bridge each, the most urgent first."""
    return list(inspection_table(result).rows)


def retrofit(
    study: StudyLike, out: Folder | None = None, *, budget: float | None = None, **options: Any
) -> Programme:
    """Assesses a study, sizes retrofits for what fails, and chooses among them.

    The unit costs are those of its `analysis.retrofit`. `options` are those of `assess`.
    """
    return retrofit_programme(assess(for_retrofit(study, budget), out, **options))


def for_retrofit(study: StudyLike, budget: float | None = None) -> Study:
    """The study with `analysis.retrofit` set, as `assess` or a server takes it."""
    loaded = load_study(study)
    loaded.analysis.retrofit.SetInParent()
    if budget is not None:
        loaded.analysis.retrofit.budget = budget
    return loaded


def retrofit_programme(result: Result, budget: float | None = None) -> Programme:
    """From the retrofits that a result has. Another budget needs no further analysis."""
    if budget is not None and not budget >= 0:
        raise refusal(f"{budget} is not a budget", "Give 0 or more", field="budget")
    return programme_of(result, budget)


def load_result(folder: Folder) -> Result:
    """The result that `assess` wrote there."""
    return read_result(Path(folder))


def load_history(folder: Folder, case: CaseResult) -> dict[str, NDArray[np.float64]]:
    """A stored case's histories: `time_s`, and the others by `component.quantity`.

    Displacements are relative to the ground.
    """
    history = None
    if (Path(folder) / responses.FILE_NAME).is_file():
        with responses.ResponseStore(Path(folder)) as store:
            history = store.get(History, case.response_key)
    if history is None:
        remedy = "Assess again with `analysis: {histories: all}`"
        raise refusal("no history is stored for that case", remedy, file=folder)
    channels = {".".join(name): values for name, values in from_history(history).items()}
    samples = len(next(iter(channels.values())))
    return {"time_s": np.arange(samples, dtype=np.float64) * history.time_step_s, **channels}


def buckling(
    study: StudyLike,
    path: str = "monotonic",
    out: Folder | None = None,
    *,
    structures: Collection[str] = (),
    axis_ratios: Sequence[float] = AXIS_RATIOS,
    workers: int | None = None,
    progress: BucklingProgress | None = None,
) -> list[PierBuckling]:
    """Drives each pipe pier's shells until they buckle, along a path: monotonic, cyclic or spiral.

    `structures` chooses some by id. With `out`, each run's plot, numbers and VTK file go into its folder
    `buckling`, and `assess` will not repeat the run there.
    """
    kind: Any = parse_enum(path, BucklingPath.DESCRIPTOR)
    if not axis_ratios or not all(0 <= ratio <= 1 for ratio in axis_ratios):
        raise refusal(
            "this is not from 0 to 1", "Give b/a, the minor axis over the major", field="axis_ratio"
        )
    source, folder = open_study(study, vet_structure), None if out is None else Path(out)
    threads, ratios = thread_count(workers), list(dict.fromkeys(axis_ratios))
    ids = [structures] if isinstance(structures, str) else structures
    with responses.ResponseStore(folder) as store, threadpool_limits(1, "blas"):

        def keep(place: int, pier: PierBuckling, case: ShellCase, run: Run) -> None:
            if folder:
                store.put([(case.key, Response(key=case.key, buckling=run.found))])
                write_run(folder, place, pier, run)

        return buckle_study(
            source, ids, kind, ratios, threads, progress or (lambda step: None), keep
        )


def pushover(structure: Structure, path_m: ArrayLike) -> Pushover:
    """Applies the dead load, then drives the top through each point: x alone, or x and y.

    The material sees straight steps between the points, so give a few to each yield displacement.
    """
    Problems(broken_rules(structure)).raise_any()
    path = np.asarray(path_m, dtype=np.float64)
    if path.ndim == 1:
        path = np.stack([path, np.zeros_like(path)], axis=1)
    if path.shape[1:] != (2,) or not len(path) or not np.isfinite(path).all():
        raise refusal(
            "this is not a path", "Give finite x values, or pairs of x and y", field="path_m"
        )
    return push_model(as_frame(build_model(structure)), path)
