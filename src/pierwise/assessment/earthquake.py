"""How structures are assessed after an earthquake, by the command and by a server alike."""

from collections.abc import Iterable
from pathlib import Path

from pierwise.inputs.inventory.positions import naming
from pierwise.motions.reading.file_sets import tells_of_files_left_out
from pierwise.v1.motion_pb2 import Sensor
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.study_pb2 import Aggregation, Analysis, Criteria, Input, Study

USUAL_WITHIN_KM = 10.0
WARNING = (
    "Each bridge is under its nearest station's record, whose ground may differ from its own. "
    "Within its limits does not mean undamaged, and nothing is known of one that is not assessed."
)
WARNING_OF_ESTIMATES = (
    "The probabilities come from a screening or from class curves. They rest on assumed sizes, leave out "
    "ground failure, and have not been compared with observed damage. Any bridge may be damaged."
)


def set_for_inspection(analysis: Analysis, criteria: Criteria, within_km: float) -> None:
    """Which way a bridge points is not known, so the motion is turned through eight angles."""
    for field in ("angles_deg", "scales", "fragility", "retrofit", "screening"):
        analysis.ClearField(field)
    analysis.inputs[:] = [Input.INPUT_SIMULTANEOUS]
    analysis.angle_step_deg, analysis.nearest_station_km = 45, within_km
    criteria.aggregation = Aggregation.AGGREGATION_WORST
    criteria.ClearField("rank_by")


def set_under_earthquake(study: Study, records: Path | None, within_km: float) -> None:
    """The earthquake's records, if it has any, take the place of the study's motions."""
    del study.motions[:]
    if records:
        study.motions.add(
            id="station", record={"path": str(records.absolute()), "of_one_earthquake": True}
        )
    set_for_inspection(study.analysis, study.criteria, within_km)


def why_unused(recording: MotionSummary, vertical_is_enough: bool = False) -> str:
    """Empty if it can stand for the shaking of a bridge near its station."""
    if not recording.definition.HasField("position"):
        return "does not say where it was recorded"
    if any(component.sensor == Sensor.SENSOR_BOREHOLE for component in recording.components):
        return "is from a borehole"
    if {each.direction for each in recording.components} == {"up"} and not vertical_is_enough:
        return "has no horizontal component"
    return ""


def left_out(recordings: Iterable[MotionSummary]) -> list[str]:
    """A sentence for each file that was not read, and for each recording that is not used."""
    sentences: list[str] = []
    for recording in recordings:
        sentences += filter(tells_of_files_left_out, recording.notes)
        if reason := why_unused(recording):
            sentences.append(f"{recording.id} {reason}, so it is not used.")
    return sentences


def naming_bare_bridges(ids: Iterable[str]) -> list[str]:
    """A server may hold a bridge whose last structure has been deleted."""
    return naming("Bridges that have no structure, and so are not listed", ids)
