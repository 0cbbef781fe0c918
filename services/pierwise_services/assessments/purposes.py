"""What an assessment counts for, and the motions, analysis and criteria that follow from that."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import Connection

from pierwise.assessment.earthquake import set_for_inspection
from pierwise.errors import refusal
from pierwise.inputs.inventory.of_bridges import name_its_bridge
from pierwise.naming import resource_name
from pierwise.v1.assessment_pb2 import AssessmentSpec, Purpose
from pierwise.v1.earthquake_service_pb2 import StoredEarthquake
from pierwise.v1.inventory_service_pb2 import Bridge
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.verdict_service_pb2 import Basis
from pierwise_services.catalogue.basis import basis_row
from pierwise_services.catalogue.collections import BRIDGES, EARTHQUAKES
from pierwise_services.catalogue.revisions import current_rows, named_row
from pierwise_services.failures import not_now
from pierwise_services.jobs.creation import TRIAL_NOTICE, Member

USUAL_SERIES = "inventory"

_PROPOSAL_NOTICE = (
    "A trial of a proposed change, which is not in the inventory. It sets no official verdict."
)
_SCREENING_NOTICE = "A screening: it gives no verdict."
_SETTINGS = "motions", "motion_filter", "analysis", "criteria", "criteria_name"


class Terms(NamedTuple):
    spec: AssessmentSpec  # with what the basis or the earthquake gives
    purpose: Purpose
    notice: str = ""  # heads the report
    basis_name: str = ""
    basis_revision: int = 0
    records: list[MotionSummary] | None = None  # in place of the inventory's motions
    needs_motions: bool = True
    notes: Sequence[str] = ()


def _refuse_others(spec: AssessmentSpec, field: str, *others: str) -> None:
    for other, value in spec.ListFields():
        if other.name in others and not (other.message_type and not value.ByteSize()):
            remedy = f"Leave out one of the two; a trial without `{field}` may choose freely"
            raise refusal(f"{field} settles this", remedy, field=f"spec.{other.name}")


def _on_basis(connection: Connection, spec: AssessmentSpec) -> Terms:
    _refuse_others(spec, "on_basis", *_SETTINGS, "series", "earthquake")
    if not (row := basis_row(connection)):
        raise not_now("The inventory has no basis yet. Set one first.")
    basis = Basis.FromString(row.message)
    spec.MergeFrom(
        AssessmentSpec(motions=basis.motions, analysis=basis.analysis, criteria=basis.criteria)
    )
    if spec.trial:
        return _as_trial(spec)._replace(basis_name=basis.name, basis_revision=row.revision)
    if any(name.count("/") > 1 for name in spec.structures):
        cause = "an official verdict is of a structure as it stands, and not of a revision"
        raise refusal(
            cause, "Name the structure alone, or make it a trial", field="spec.structures"
        )
    notice = f"Official: on the basis {basis.name}, revision {row.revision}."
    return Terms(spec, Purpose.PURPOSE_OFFICIAL, notice, basis.name, row.revision)


def _as_trial(spec: AssessmentSpec) -> Terms:
    _refuse_others(spec, "trial", "series")
    notice = _PROPOSAL_NOTICE if spec.proposed_structures else TRIAL_NOTICE
    return Terms(spec, Purpose.PURPOSE_TRIAL, notice)


def _after_earthquake(connection: Connection, spec: AssessmentSpec) -> Terms:
    """The basis, if there is one, gives the damping and the criteria, as a study does for the command."""
    _refuse_others(spec, "earthquake", *_SETTINGS, "series", "trial")
    row = named_row(connection, EARTHQUAKES, spec.earthquake, (), "spec.earthquake")
    earthquake = StoredEarthquake.FromString(row.message)
    spec.earthquake = resource_name(EARTHQUAKES.name, row.id, row.revision)
    spec.title = spec.title or earthquake.definition.name or row.id
    if stored := basis_row(connection):
        basis = Basis.FromString(stored.message)
        spec.MergeFrom(AssessmentSpec(analysis=basis.analysis, criteria=basis.criteria))
    set_for_inspection(spec.analysis, spec.criteria, earthquake.definition.within_km)
    return Terms(
        spec,
        Purpose.PURPOSE_EARTHQUAKE,
        records=list(earthquake.records),
        needs_motions=False,
        notes=earthquake.shaking.notes,
    )


def _as_screening(spec: AssessmentSpec) -> Terms:
    """Unlike any other assessment, it takes no motion of the inventory unless some are selected."""
    for other in ("series", "trial"):
        if getattr(spec, other):
            raise refusal(
                "a screening gives no verdict to compare", "Leave it out", field=f"spec.{other}"
            )
    for other in ("fragility", "retrofit", "nearest_station_km"):
        if spec.analysis.HasField(other):
            raise refusal(
                "a screening does nothing else", "Ask for it apart", field=f"spec.analysis.{other}"
            )
    is_selecting = spec.motions or spec.motion_filter or spec.analysis.screening.motions
    records: list[MotionSummary] | None = None if is_selecting else []
    return Terms(
        spec,
        Purpose.PURPOSE_SCREENING,
        _SCREENING_NOTICE,
        records=records,
        needs_motions=bool(is_selecting),
    )


def terms_of(connection: Connection, asked: AssessmentSpec) -> Terms:
    spec = AssessmentSpec()
    spec.CopyFrom(asked)
    if spec.on_basis:
        return _on_basis(connection, spec)
    if spec.earthquake:
        return _after_earthquake(connection, spec)
    if spec.analysis.HasField("screening"):
        return _as_screening(spec)
    if spec.trial:
        return _as_trial(spec)
    spec.series = spec.series or USUAL_SERIES
    return Terms(spec, Purpose.PURPOSE_TRIAL)


def with_details_of_bridges(connection: Connection, pinned: Sequence[Member]) -> Iterator[Member]:
    """An inspector's list is of bridges, so what has been set on a bridge itself counts there."""
    structures = [Structure.FromString(member.message) for member in pinned]
    rows = current_rows(connection, BRIDGES, {structure.bridge_id for structure in structures})
    for member, structure in zip(pinned, structures, strict=True):
        if row := rows.get(structure.bridge_id):
            bridge, own = Bridge.FromString(row.message), row.own_fields.split()
            if bridge.HasField("position") and not structure.HasField("position"):
                structure.position.CopyFrom(bridge.position)
            if "route" in own:
                structure.route = bridge.route
            if "name" in own:
                name_its_bridge(structure, bridge.name)
        yield member._replace(message=structure.SerializeToString())
