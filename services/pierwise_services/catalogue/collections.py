"""The collections: what a revision of each holds, and what filters can ask of it."""

import functools
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Select, select

from pierwise.naming import resource_name
from pierwise.v1.checker_service_pb2 import StoredCriteria
from pierwise.v1.inventory_service_pb2 import Bridge, StoredBridge, StoredMotion, StoredStructure
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.structure_pb2 import GroundType, Structure
from pierwise.v1.study_pb2 import Criteria
from pierwise_services.database.tables import attributes, resources, revisions
from pierwise_services.rpc.calls import MOST_ID_CHARACTERS, timestamp
from pierwise_services.rpc.filters import (
    Comparison,
    Condition,
    Fields,
    enum_field,
    number_field,
    text_field,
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

    def row(self, message: Any) -> dict[str, Any]:
        return _BLANK | {"latitude_deg": None, "longitude_deg": None} | self.columns(message)

    def attributes(self, message: Any) -> dict[str, str]:
        return {
            f"{m}.{key}": value for m in self.maps for key, value in getattr(message, m).items()
        }

    def current(self) -> Select[Any]:
        """The revisions in use. With a join, PostgreSQL reads all the revisions before a page."""
        same = (revisions.c[key] == resources.c[key] for key in ("collection", "id", "revision"))
        message = select(revisions.c.message).where(*same).scalar_subquery().label("message")
        query = select(*resources.c["id", "revision", "created", "creator"], message)
        return query.where(resources.c.collection == self.name)

    def resource(self, row: Any) -> Any:
        message = self.held.FromString(row.message)
        is_motion = isinstance(message, MotionSummary)
        return self.stored(
            name=resource_name(self.name, row.id),
            definition=message.definition if is_motion else message,
            revision=row.revision,
            etag=etag_of(row),
            revision_create_time=timestamp(row.created),
            revision_creator=row.creator,
            **({"summary": message} if is_motion else {}),
        )


def etag_of(row: Any) -> str:
    return f"{row.revision}-{zlib.crc32(row.message):08x}"


def _attribute(collection: str, id_column: Any, map_name: str, key: str) -> Comparison:
    def compare(sign: str, value: str) -> Condition:
        if sign == "!=":  # True as well where there is no such label.
            return ~compare("=", value)
        matching = select(attributes.c.id).where(
            attributes.c.collection == collection,
            attributes.c.key == f"{map_name}.{key}",
            text_field(attributes.c.value)(sign, value),
        )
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
        "kind": structure.WhichOneof("kind") or "",
    }


_ID = {"id": text_field(resources.c.id)}
_GROUND = {"ground_type": enum_field(resources.c.ground_type, GroundType.DESCRIPTOR)}
_PLACE = {name: text_field(resources.c[name]) for name in ("name", "route")} | {
    name: number_field(resources.c[name]) for name in ("latitude_deg", "longitude_deg")
}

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
)
BRIDGES = Collection(
    "bridges",
    Bridge,
    StoredBridge,
    _ID | _PLACE | _map_fields("bridges", resources.c.id, "labels", "external_ids"),
    _place_columns,
    ("labels", "external_ids"),
)
MOTIONS = Collection(
    "motions",
    MotionSummary,
    StoredMotion,
    _ID | _GROUND,
    lambda summary: {"ground_type": summary.definition.ground_type},
)
CRITERIA = Collection("criteria", Criteria, StoredCriteria, _ID)
