"""The part of the Python interface that estimates damage after an earthquake."""

import os
from pathlib import Path
from typing import Any

from pierwise.assessment.earthquake import USUAL_WITHIN_KM, set_for_inspection, set_under_earthquake
from pierwise.assessment.job import Job
from pierwise.assessment.plan import vet_structure
from pierwise.assessment.results import provenance_now
from pierwise.assessment.screening.aftermath import NOT_SCREENED, Aftermath
from pierwise.assessment.screening.screener import Screener
from pierwise.errors import Problems, refusal
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.shaking_files import read_shaking
from pierwise.inputs.study_file import (
    StudyLike,
    StudySource,
    open_study,
)
from pierwise.reports.content.subject import subject_of
from pierwise.reports.folder import (
    refuse_another_kind,
    refuse_to_overwrite,
    write_reports,
    write_tables,
)
from pierwise.reports.tables import screenings
from pierwise.running import Folder, Running
from pierwise.storage import results
from pierwise.v1.result_pb2 import Result
from pierwise.v1.screening_pb2 import ShakingMap
from pierwise.v1.study_pb2 import Study


def _from_the_table(table: Path, shaking: ShakingMap, within_km: float, running: Running) -> Result:
    """It reads only screening.csv and analyses nothing, so it is ready in seconds."""
    result = Result(
        format_version=results.FORMAT_VERSION, notes=shaking.notes, provenance=provenance_now(0, 0)
    )
    set_for_inspection(result.analysis, result.criteria, within_km)
    Problems(broken_rules(result.analysis)).raise_any()
    screenings.read_screenings(table, result)
    Aftermath(shaking, (), within_km).add_estimates(result.structures)
    if running.folder:
        write_tables(result, running.folder, only=["inspection.csv"])
    return result


def _refined(
    source: StudySource, screened: Result, shaking: ShakingMap, running: Running
) -> Result:
    stored = {each.id: each.screening for each in screened.structures if each.HasField("screening")}
    screener = Screener(screened.analysis.screening)

    def add_estimates(result: Result, job: Job) -> None:
        for each in result.structures:
            each.screening.CopyFrom(
                stored.get(each.id) or screener.by_class(each.definition, NOT_SCREENED)
            )
        aftermath = Aftermath(shaking, job.plan.motions, job.plan.analysis.nearest_station_km)
        aftermath.add_estimates(result.structures, lambda _: screener, job.families.responses)
        result.notes.extend(shaking.notes)

    return running.run(source, add_estimates, needs_motions=False)


def is_a_screening(place: object) -> bool:
    return isinstance(place, str | os.PathLike) and (
        Path(place).is_dir() or Path(place).name == screenings.FILE_NAME
    )


def _table_of(screening: Path) -> Path:
    table = screening / screenings.FILE_NAME if screening.is_dir() else screening
    if not table.is_file():
        remedy = "Give the folder that `pierwise screen` wrote"
        raise refusal("this folder holds no screening", remedy, file=screening)
    return table


def _write_report(result: Result, running: Running) -> None:
    if running.folder and (running.report or running.pdf):
        subject = subject_of(
            result, lambda key: None, lambda key: None, 0, running.language, running.bridge
        )
        write_reports(subject, running.folder, running.pdf)


def estimate_damage(
    screening: StudyLike,
    out: Folder | None = None,
    *,
    shaking: Folder | None = None,
    records: Folder | None = None,
    within_km: float = USUAL_WITHIN_KM,
    **options: Any,
) -> Result:
    """After an earthquake: how likely each bridge is to be damaged. `inspection_list` puts them in order.

    `screening` is the folder that `screen` wrote. With a list in its place, only Hazus's curves are used.
    `shaking` is a ShakeMap's grid or a table of stations. With `records`, the bridges near a station are
    then refined by time history, and those that have models are assessed. `options` are those of `assess`.
    """
    if not (shaking or records):
        raise refusal(
            "nothing says how the ground shook", "Give a ShakeMap, a table of stations, or records"
        )
    running, screened = Running(out, **options), Result()
    read = [Path(shaking)] if shaking else []
    mapped = read_shaking(Path(shaking))[0] if shaking else ShakingMap()
    if isinstance(screening, str | os.PathLike) and is_a_screening(screening):
        read.append(table := _table_of(Path(screening)))
        if running.folder:
            refuse_to_overwrite(read, running.folder)
            refuse_another_kind(running.folder, is_screening=False, has_cases=False)
        if shaking:
            result = _from_the_table(table, mapped, within_km, running)
        if not records:
            _write_report(result, running)
            return result
        screened = results.read_result(table.parent)
        listed = [each.definition for each in screened.structures]
        source = StudySource(
            Study(structures=listed, analysis=screened.analysis, criteria=screened.criteria)
        )
    else:
        source = open_study(screening, vet_structure)
    set_under_earthquake(source.study, Path(records) if records else None, within_km)
    Problems(broken_rules(source.study.analysis)).raise_any()
    source.other_files += read
    return _refined(source, screened, mapped, running)
