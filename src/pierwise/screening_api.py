"""The part of the Python interface that screens a list of bridges."""

import difflib
import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pierwise.assessment.plan import vet_structure
from pierwise.assessment.screening.aftermath import NOT_SCREENED
from pierwise.assessment.screening.exporting import study_of_sample
from pierwise.errors import refusal
from pierwise.inputs.study_file import (
    StudyLike,
    StudySource,
    complete_study,
    open_study,
    parse_study,
)
from pierwise.reports.tables import screenings
from pierwise.reports.tables.verdicts import Row
from pierwise.running import Folder, Running
from pierwise.screening.fitting import fitted_assumptions
from pierwise.storage import results
from pierwise.v1.result_pb2 import Result, StructureResult
from pierwise.v1.screening_pb2 import Assumption
from pierwise.v1.study_pb2 import Study

_RECORDS = "screening records"
_MOST_NAMED, _MOST_COMPARED = 5, 2000


@dataclass(frozen=True)
class Asked:
    """What is given beside a list. It overrides what a study file says."""

    records: Folder | None = None
    hazard: Folder | None = None
    assumptions: Folder | None = None
    columns: Mapping[str, str] | None = None
    seed: int | None = None
    samples: int | None = None
    design_region: str | None = None

    def _set_in(self, study: Study) -> None:
        wanted = study.analysis.screening
        wanted.SetInParent()
        for name in ("seed", "samples", "design_region"):
            if (value := getattr(self, name)) is not None:
                setattr(wanted, name, value)
        if self.records:
            study.motions.add(id=_RECORDS, record={"path": str(Path(self.records).absolute())})
            wanted.motions[:], wanted.synthetic_motions = [_RECORDS], False
        if self.hazard:
            del wanted.hazard_curves[:]
            wanted.hazard_curves.add(path=str(Path(self.hazard).absolute()))
        if self.assumptions:
            wanted.assumptions_path = str(Path(self.assumptions).absolute())
        for table in study.inventories:
            table.columns.update(self.columns or {})

    def source(self, inventory: StudyLike, is_whole: bool) -> StudySource:
        """Unless it must be whole, its lists are left to be read a part at a time."""
        source = parse_study(inventory)
        self._set_in(study := source.study)
        # Each of these looks at all the bridges together.
        is_whole |= bool(study.variants or study.analysis.nearest_station_km)
        is_whole |= study.analysis.HasField("retrofit")
        return complete_study(source, vet_structure, leaves_lists=not is_whole)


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
    asked = Asked(records, hazard, assumptions, columns, seed, samples, design_region)
    return asked.source(inventory, is_whole=True).portable_study()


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
    most_returned: int | None = None,
    **options: Any,
) -> Result:
    """Screens the bridges of a list or a study. A screening is no verdict: see each structure's `screening`.

    `records` is a folder of records, `hazard` a table of hazard curves, and `assumptions` a table of your
    own. `columns` maps the list's headers to ours. `options` are those of `assess`.
    With `most_returned`, the result has only so many of the listed bridges, the most urgent. All are in
    the folder, and memory does not grow with the list.
    """
    running = Running(out, **options)
    asked = Asked(records, hazard, assumptions, columns, seed, samples, design_region)
    source = asked.source(inventory, is_whole=bool(running.bridge))
    return running.screen(source).shortened(most_returned)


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


def result_with(folder: Path, structure: str) -> Result:
    """As little of a screening's result as `sampled_study` needs, since the whole may be very long."""
    few = itertools.count()

    def keeps(name: str, item: dict[str, Any]) -> bool:
        return name == "structures" and (item["id"] == structure or next(few) < _MOST_COMPARED)

    return results.read_result(folder, keeps)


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
