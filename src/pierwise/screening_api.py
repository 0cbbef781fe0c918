"""The part of the Python interface that screens a list of bridges, and uses that after an earthquake."""

import difflib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pierwise.assessment.earthquake import USUAL_WITHIN_KM, set_for_inspection, set_under_earthquake
from pierwise.assessment.job import Job
from pierwise.assessment.plan import Plan, vet_structure
from pierwise.assessment.results import provenance_now
from pierwise.assessment.screening.aftermath import NOT_SCREENED, Aftermath
from pierwise.assessment.screening.exporting import study_of_sample
from pierwise.assessment.screening.screener import Screener
from pierwise.errors import Problems, refusal
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.shaking_files import read_shaking
from pierwise.inputs.study_file import (
    StudyLike,
    StudySource,
    complete_study,
    open_study,
    parse_study,
)
from pierwise.reports.content.subject import subject_of
from pierwise.reports.folder import refuse_to_overwrite, write_reports, write_tables
from pierwise.reports.tables import screenings
from pierwise.reports.tables.verdicts import Row
from pierwise.running import Folder, Running
from pierwise.screening.fitting import fitted_assumptions
from pierwise.storage import results
from pierwise.v1.result_pb2 import Result, StructureResult
from pierwise.v1.screening_pb2 import Assumption, ShakingMap
from pierwise.v1.study_pb2 import Study

_RECORDS = "screening records"
_MOST_NAMED = 5


def screening_source(
    inventory: StudyLike,
    records: Folder | None = None,
    hazard: Folder | None = None,
    assumptions: Folder | None = None,
    columns: Mapping[str, str] | None = None,
    **settings: Any,
) -> StudySource:
    """`settings` are keys of `analysis.screening`. What is given overrides what a study file says."""
    source = parse_study(inventory)
    wanted = source.study.analysis.screening
    wanted.SetInParent()
    for name, value in settings.items():
        if value is not None:
            setattr(wanted, name, value)
    if records:
        source.study.motions.add(id=_RECORDS, record={"path": str(Path(records).absolute())})
        wanted.motions[:], wanted.synthetic_motions = [_RECORDS], False
    if hazard:
        del wanted.hazard_curves[:]
        wanted.hazard_curves.add(path=str(Path(hazard).absolute()))
    if assumptions:
        wanted.assumptions_path = str(Path(assumptions).absolute())
    for table in source.study.inventories:
        table.columns.update(columns or {})
    return complete_study(source, vet_structure)


def for_screening(
    inventory: StudyLike,
    *,
    records: Folder | None = None,
    hazard: Folder | None = None,
    assumptions: Folder | None = None,
    columns: Mapping[str, str] | None = None,
    seed: int | None = None,
    samples: int | None = None,
    design_region: str | None = None,
) -> Study:
    """The list or the study with `analysis.screening` set, as `assess` or a server takes it."""
    settings = {"seed": seed, "samples": samples, "design_region": design_region}
    return screening_source(
        inventory, records, hazard, assumptions, columns, **settings
    ).portable_study()


def screen(
    inventory: StudyLike,
    out: Folder | None = None,
    *,
    records: Folder | None = None,
    hazard: Folder | None = None,
    assumptions: Folder | None = None,
    columns: Mapping[str, str] | None = None,
    seed: int | None = None,
    samples: int | None = None,
    design_region: str | None = None,
    **options: Any,
) -> Result:
    """Screens the bridges of a list or a study. A screening is no verdict: see each structure's `screening`.

    `records` is a folder of records, `hazard` a table of hazard curves, and `assumptions` a table of your
    own. `columns` maps the list's headers to ours. `options` are those of `assess`.
    """
    running, settings = (
        Running(out, **options),
        {"seed": seed, "samples": samples, "design_region": design_region},
    )
    return running.run(
        screening_source(inventory, records, hazard, assumptions, columns, **settings)
    )


def screening_list(result: Result) -> list[Row]:
    """The rows of screening.csv: a bridge each, the most fragile or the most at risk first."""
    return list(screenings.screening_table(result).rows)


def _screened(result: Result, structure: str) -> StructureResult:
    by_id = {each.id: each for each in result.structures}
    if structure not in by_id:
        nearest = (
            difflib.get_close_matches(structure, by_id, _MOST_NAMED) or list(by_id)[:_MOST_NAMED]
        )
        remedy = f"Give an id from screening.csv, such as {', '.join(map(repr, nearest))}"
        raise refusal(f"there is no structure {structure!r}", remedy, field="structure")
    return by_id[structure]


def sampled_study(result: Result, structure: str, number: int | None = None) -> Study:
    """One of a screened bridge's samples, whole, as a study to correct.

    With no `number`, it is the typical one. It cannot pass until its `sampled` is removed.
    """
    screened = _screened(result, structure)
    if not screened.screening.samples:
        why = screened.screening.reason or NOT_SCREENED
        raise refusal(
            f"{structure} has no samples: {why}", "Choose one whose basis is sampled_models"
        )
    chosen = screened.screening.typical_sample if number is None else number
    return study_of_sample(screened.definition, result.analysis.screening, chosen)


def fit_assumptions(study: StudyLike | None = None, design_region: str = "") -> list[Assumption]:
    """The usual table of assumptions. A row is fitted to the study's models if five bear on it."""
    return fitted_assumptions(
        open_study(study, vet_structure).study.structures if study else (), design_region
    )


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

    def add_estimates(result: Result, plan: Plan, job: Job) -> None:
        for each in result.structures:
            each.screening.CopyFrom(
                stored.get(each.id) or screener.by_class(each.definition, NOT_SCREENED)
            )
        aftermath = Aftermath(shaking, plan.motions, plan.analysis.nearest_station_km)
        aftermath.add_estimates(result.structures, lambda _: screener, job.family_responses)
        result.notes.extend(shaking.notes)

    return running.run(source, add_estimates, needs_motions=False)


def is_a_screening(place: object) -> bool:
    return isinstance(place, str | os.PathLike) and (
        Path(place).is_dir() or Path(place).name == screenings.FILE_NAME
    )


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
    mapped, read = (
        (read_shaking(Path(shaking))[0], [Path(shaking)]) if shaking else (ShakingMap(), [])
    )
    if is_a_screening(screening):
        assert isinstance(screening, str | os.PathLike)
        read.append(
            table := Path(screening) / screenings.FILE_NAME
            if Path(screening).is_dir()
            else Path(screening)
        )
        if not table.is_file():
            raise refusal(
                "this folder holds no screening",
                "Give the folder that `pierwise screen` wrote",
                file=screening,
            )
        if running.folder:
            refuse_to_overwrite(read, running.folder)
        if shaking:
            result = _from_the_table(table, mapped, within_km, running)
        if not records:
            if running.folder and (running.report or running.pdf):
                subject = subject_of(
                    result, lambda key: None, lambda key: None, 0, running.language, running.bridge
                )
                write_reports(subject, running.folder, running.pdf)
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
