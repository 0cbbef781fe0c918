"""Cuts what is sent to a server into messages of about a megabyte."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from google.protobuf.message import Message

from pierwise.assessment.plan import Plan, motions_of
from pierwise.assessment.settings import completed_analysis
from pierwise.errors import Problems, refusal
from pierwise.inputs.files import beside, read_bytes
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.study_file import StudySource
from pierwise.inputs.tables import MOST_TABLE_BYTES
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.messages import in_pieces
from pierwise.motions.reading.record_files import MOST_RECORD_BYTES
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.assessment_service_pb2 import SubmitStudyRequest
from pierwise.v1.inventory_service_pb2 import FileChunk, ImportInventoryRequest
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis

_MESSAGE_BYTES = 512 * 1024

Request = TypeVar("Request", bound=Message)


def with_contents(
    first: Request, structures: Iterable[Structure], motions: Iterable[GroundMotion]
) -> Iterator[Request]:
    kind: Any = type(first)
    yield first
    held, size = [], 0
    for structure in structures:
        held.append(structure)
        if (size := size + structure.ByteSize()) > _MESSAGE_BYTES:
            yield kind(structures=held)
            held, size = [], 0
    yield kind(structures=held)
    for motion in motions:
        yield from (kind(motions=[piece]) for piece in in_pieces(motion))


def submission(plan: Plan, series: str, request_id: str) -> Iterator[SubmitStudyRequest]:
    source, given = plan.source, plan.source.study
    first = SubmitStudyRequest(
        spec=AssessmentSpec(
            title=given.title, analysis=given.analysis, criteria=given.criteria, series=series
        ),
        request_id=request_id,
        label_names=source.label_names,
        notes=source.notes,
    )
    return with_contents(first, given.structures, plan.motions)


def with_files(
    first: Request, files: Iterable[Path], most_bytes: int = MOST_RECORD_BYTES
) -> Iterator[Request]:
    kind: Any = type(first)
    paths, messages = list(dict.fromkeys(files)), [first]
    if len({path.name for path in paths}) < len(paths):
        raise refusal("two of the files have one name", "Send them apart, or rename one")
    for path in paths:
        data = read_bytes(path, most_bytes)
        for start in range(0, len(data) or 1, _MESSAGE_BYTES):
            chunk = FileChunk(name=path.name, data=data[start : start + _MESSAGE_BYTES])
            messages.append(kind(files=[chunk]))
    return iter(messages)


def to_be_merged(
    first: ImportInventoryRequest, source: StudySource
) -> list[ImportInventoryRequest]:
    """The structures as they are written, the tables as files, and the motions whole."""
    study, problems = source.study, Problems()
    with source.locating_problems():
        if study.variants:
            remedy = "Import the study without merging, or change each variant by its own id"
            raise refusal("variants cannot be merged", remedy, field="variants")
        for i, motion in enumerate(study.motions):
            problems += broken_rules(motion, f"motions[{i}].")
        problems.raise_any()
        motions = motions_of(source, completed_analysis(Analysis()), problems)
        problems.raise_any()
        paths = [beside(source.folder, table.path) for table in study.inventories]
        for table, path in zip(study.inventories, paths, strict=True):
            first.inventories.append(table)
            first.inventories[-1].path = path.name
        _, *files = with_files(first, paths, MOST_TABLE_BYTES)
    return [*with_contents(first, study.structures, motions), *files]
