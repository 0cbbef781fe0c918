"""The collections: what a revision of each holds, and what filters can ask of it."""

import functools
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Select, exists, select, true

from pierwise.kinds import kind_of
from pierwise.naming import resource_name
from pierwise.v1.checker_service_pb2 import StoredCriteria
from pierwise.v1.earthquake_service_pb2 import StoredEarthquake
from pierwise.v1.inventory_service_pb2 import Bridge, StoredBridge, StoredMotion, StoredStructure
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.structure_pb2 import GroundType, Structure
from pierwise.v1.study_pb2 import Criteria
from pierwise.v1.verdict_service_pb2 import Basis, StoredBasis
from pierwise_services.access.offices import EVERY_OFFICE, Offices
from pierwise_services.database.tables import attributes, resources, revisions
from pierwise_services.rpc.calls import MOST_ID_CHARACTERS, timestamp
from pierwise_services.rpc.filters import (
    Comparison,
    Condition,
    Fields,
    enum_field,
    number_field,
    text_field,
    truth_field,
)

_BLANK = {"name": "", "bridge_id": "", "route": "", "ground_type": 0, "kind": "", "variant_of": ""}


@dataclass(frozen=True)
class Collection:
    name: str
    held: Any  # the class of the message that a revision holds
    stored: Any  # the class that callers are given
    filters: Fields
    columns: Callable[[Any], dict[str, Any]] = lambda _: {}
    maps: tuple[str, ...] = ()
    has_offices: bool = False

    @property
    def retired(self) -> str:
        return f"retired {self.name}"

    def within(self, limit: Offices) -> Condition:
        return resources.c.office.in_(limit) if limit and self.has_offices else true()

    def row(self, message: Any) -> dict[str, Any]:
        return _BLANK | {"latitude_deg": None, "longitude_deg": None} | self.columns(message)

    def attributes(self, message: Any) -> dict[str, str]:
        return {
            f"{m}.{key}": value for m in self.maps for key, value in getattr(message, m).items()
        }

    def current(self, limit: Offices = EVERY_OFFICE) -> Select[Any]:
        """The revisions in use. With a join, PostgreSQL reads all the revisions before a page."""
        same = (revisions.c[key] == resources.c[key] for key in ("collection", "id", "revision"))
        message = select(revisions.c.message).where(*same).scalar_subquery().label("message")
        query = select(*resources.c["id", "revision", "created", "creator", "own_fields"], message)
        return query.where(resources.c.collection == self.name, self.within(limit))

    def resource(self, row: Any) -> Any:
        message = self.held.FromString(row.message)
        return self.stored(
            name=resource_name(self.name, row.id),
            revision=row.revision,
            etag=etag_of(row),
            revision_create_time=timestamp(row.created),
            revision_creator=row.creator,
            **_contents(message, row),
        )


def _contents(message: Any, row: Any) -> dict[str, Any]:
    match message:
        case MotionSummary():
            return {"definition": message.definition, "summary": message}
        case StoredEarthquake():
            records = {"records": message.records, "record_count": len(message.records)}
            shaking = message.shaking if message.HasField("shaking") else None
            return {"definition": message.definition, "shaking": shaking} | records
        case Bridge():
            return {"definition": message, "own_fields": getattr(row, "own_fields", "").split()}
    return {"definition": message}


def etag_of(row: Any) -> str:
    return f"{row.revision}-{zlib.crc32(row.message):08x}"


def _attribute(collection: str, id_column: Any, map_name: str, key: str) -> Comparison:
    def compare(sign: str, value: str) -> Condition:
        if sign == "!=":  # True as well where there is no such label.
            return ~compare("=", value)
        matching = select(attributes.c.id).where(
            attributes.c.collection == collection,
            attributes.c.key == f"{map_name}.{key}",
        )
        if sign != "=" or len(value) >= MOST_ID_CHARACTERS:  # Otherwise the index alone answers.
            matching = matching.where(text_field(attributes.c.value)(sign, value))
        if sign == "=":
            matching = matching.where(attributes.c.value_start == value[:MOST_ID_CHARACTERS])
        return id_column.in_(matching)

    return compare


def _map_fields(collection: str, id_column: Any, *maps: str, prefix: str = "") -> dict[str, Any]:
    return {f"{prefix}{m}.": functools.partial(_attribute, collection, id_column, m) for m in maps}


def _place_columns(message: Structure | Bridge) -> dict[str, Any]:
    columns: dict[str, Any] = {"name": message.name, "route": message.route}
    if message.HasField("position"):
        columns["latitude_deg"] = message.position.latitude_deg
        columns["longitude_deg"] = message.position.longitude_deg
    return columns


def _structure_columns(structure: Structure) -> dict[str, Any]:
    return _place_columns(structure) | {
        "bridge_id": structure.bridge_id,
        "variant_of": structure.variant_of,
        "ground_type": structure.ground_type,
        "kind": kind_of(structure).name,
    }


_ID = {"id": text_field(resources.c.id)}
_GROUND = {"ground_type": enum_field(resources.c.ground_type, GroundType.DESCRIPTOR)}
_PLACE = {name: text_field(resources.c[name]) for name in ("name", "route", "office")} | {
    name: number_field(resources.c[name]) for name in ("latitude_deg", "longitude_deg")
}
_ITS_OWN = resources.alias()
_HAS_STRUCTURES = exists().where(
    _ITS_OWN.c.collection == "structures",
    _ITS_OWN.c.bridge_id == resources.c.id,
    _ITS_OWN.c.variant_of == "",
)

STRUCTURES = Collection(
    "structures",
    Structure,
    StoredStructure,
    {
        **(_ID | _PLACE | _GROUND),
        **{name: text_field(resources.c[name]) for name in ("bridge_id", "kind", "variant_of")},
        **_map_fields("structures", resources.c.id, "labels"),
        **_map_fields("bridges", resources.c.bridge_id, "labels", "external_ids", prefix="bridge."),
    },
    _structure_columns,
    ("labels",),
    has_offices=True,
)
BRIDGES = Collection(
    "bridges",
    Bridge,
    StoredBridge,
    {
        **(_ID | _PLACE),
        "has_structures": truth_field(_HAS_STRUCTURES),
        **_map_fields("bridges", resources.c.id, "labels", "external_ids"),
    },
    lambda bridge: _place_columns(bridge) | {"office": bridge.office},
    ("labels", "external_ids"),
    has_offices=True,
)
MOTIONS = Collection(
    "motions",
    MotionSummary,
    StoredMotion,
    _ID | _GROUND,
    lambda summary: {"ground_type": summary.definition.ground_type},
)
CRITERIA = Collection("criteria", Criteria, StoredCriteria, _ID)
BASIS = Collection("basis", Basis, StoredBasis, {})
# A revision is a StoredEarthquake with only its definition, its records and its shaking.
EARTHQUAKES = Collection(
    "earthquakes",
    StoredEarthquake,
    StoredEarthquake,
    _ID | {"name": _PLACE["name"]},
    lambda earthquake: {"name": earthquake.definition.name},
)
