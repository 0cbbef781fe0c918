"""The schema. A change here needs a migration in migrations/versions.

Times are seconds since 1970. A `message` is a serialised protobuf message. `offices` is the limit of
whoever made the row, as a JSON list, and is empty where there was none.
"""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    false,
    text,
)

# Sorted by code point, so that both databases page in the same order.
TEXT = Text().with_variant(Text(collation="C"), "postgresql")
SERIAL = BigInteger().with_variant(Integer(), "sqlite")

metadata = MetaData()


def _key(name: str, kind: Any = TEXT) -> Column[Any]:
    return Column(name, kind, primary_key=True, autoincrement=False)


def _column(name: str, kind: Any = TEXT, **options: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, **options)


def _owner(name: str, owner: str, kind: Any = SERIAL, is_key: bool = True) -> Column[Any]:
    """The row goes when its owner does."""
    reference = ForeignKey(owner, ondelete="CASCADE")
    return Column(name, kind, reference, nullable=False, primary_key=is_key)


def _numbered(name: str, *columns: Any) -> Table:
    number = Column("number", SERIAL, primary_key=True)
    return Table(name, metadata, number, *columns, sqlite_autoincrement=True)


# Access.

tokens = Table(
    "tokens",
    metadata,
    _key("id"),
    _column("sha256", unique=True),
    _column("role", Integer),
    _column("created", Double),
    Column("expires", Double),
    Column("revoked", Double),
    _column("offices", server_default=""),
)
# Who is signed in to the web page. Only the visitor's cookie has the key to the token.
sessions = Table(
    "sessions",
    metadata,
    _key("sha256"),
    _column("sealed_token", LargeBinary),
    _column("expires", Double),
)
audit_events = _numbered(
    "audit_events",
    _column("time", Double),
    _column("actor"),
    _column("action"),
    _column("resource"),
    _column("detail"),
)

# The catalogue: structures, bridges, motions, criteria, earthquakes and the basis.

revisions = Table(
    "revisions",
    metadata,
    _key("collection"),
    _key("id"),
    _key("revision", Integer),
    _column("message", LargeBinary),
    _column("created", Double),
    _column("creator"),
    _column("digest", server_default=""),  # of a structure, as in digests.py
)
_CHANGED = text("assessed_digest != digest")
# What is in use, with the fields that filters read. What is deleted moves to a collection such as
# `retired structures`, where it keeps its office.
resources = Table(
    "resources",
    metadata,
    _key("collection"),
    _key("id"),
    _column("revision", Integer),
    _column("created", Double),
    _column("creator"),
    _column("name"),
    _column("bridge_id"),
    _column("route"),
    _column("ground_type", Integer),
    _column("kind"),
    _column("variant_of"),
    Column("latitude_deg", Double),
    Column("longitude_deg", Double),
    _column("office", server_default=""),  # of a bridge, and of each of its structures
    _column("changed_in", Integer, server_default="0"),  # the last revision that was no mere rename
    _column("digest", server_default=""),
    _column("own_fields", server_default=""),  # of a bridge, with spaces between
    # Copies from a structure's current verdict, so that a filter on them needs no join.
    Column("verdict", Integer),
    Column("assessed_digest", TEXT),
    Column("basis_revision", Integer),
    Index("resources_by_bridge", "collection", "bridge_id", "id"),
    Index("resources_by_route", "collection", "route", "id"),
    Index("resources_by_verdict", "collection", "verdict", "id"),
    Index(
        "changed_resources", "collection", "id", sqlite_where=_CHANGED, postgresql_where=_CHANGED
    ),
    sqlite_with_rowid=False,
)
_BY_OFFICE = list(resources.c["collection", "office", "id"])
# SQLite looks up each row that it finds by an index, unless the index has every column. A name can be
# too long for one of PostgreSQL's.
for _name, _columns, _dialect in [
    ("resources_by_office", _BY_OFFICE, "postgresql"),
    ("whole_resources_by_office", list(dict.fromkeys([*_BY_OFFICE, *resources.c])), "sqlite"),
]:
    Index(_name, *_columns, info={"dialect": _dialect}).ddl_if(dialect=_dialect)
# A row for each write that moved something to another office, and for each new id.
moves = _numbered(
    "moves", _column("time", Double), *map(_column, ["collection", "old_id", "new_id"])
)
# Labels and external ids. PostgreSQL cannot index a long value, so its start stands in.
attributes = Table(
    "attributes",
    metadata,
    _key("collection"),
    _key("id"),
    _key("key"),
    _column("value_start"),
    _column("value"),
    Index("attributes_by_value", "collection", "key", "value_start", "id"),
    sqlite_with_rowid=False,
)
# Motions' samples cannot be computed again, so they are here, and the object store has only copies.
samples = Table(
    "samples",
    metadata,
    _key("digest"),
    _column("in_inventory", Boolean),
    _column("message", LargeBinary),
)

# Assessments.

assessments = _numbered(
    "assessments",
    _column("id", unique=True),
    Column("request_key", TEXT, unique=True),
    _column("request_sha256"),
    _column("state", Integer, index=True),
    _column("series"),
    _column("creator"),
    _column("created", Double),
    Column("ended", Double),
    _column("engine"),
    _column("last_served", Double),
    _column("cases", Integer),
    _column("cases_computed", Integer),
    _column("cases_reused", Integer),
    _column("status_message"),
    _column("message", LargeBinary),  # an Assessment, less what the columns hold
    _column("outline", LargeBinary),  # a Result, less its structures and cases
    _column("purpose", Integer, server_default="0"),
    _column("of_inventory", Boolean, server_default=false()),  # and not of a submitted study
    _column("basis_name", server_default=""),
    _column("basis_revision", Integer, server_default="0"),
    _column("earthquake", server_default=""),
    _column("work_s", Double, server_default="0"),  # as estimated for one core
    _column("offices", server_default=""),
)
# The structures as they were pinned.
members = Table(
    "members",
    metadata,
    _owner("assessment", "assessments.number"),
    _key("position", Integer),
    _column("revision", Integer),
    _column("message", LargeBinary),
    _column("cases", Integer),
    Column("response_keys", TEXT),  # of a recheck: those that its source judged
    _column("structure", server_default=""),  # its id in the inventory today; empty in a study
    Index("members_by_structure", "assessment", "structure"),
)
# The work that remains. A part is deleted in the transaction that records its outcome.
parts = Table(
    "parts",
    metadata,
    _owner("assessment", "assessments.number"),
    _key("number", Integer),
    _column("step"),
    _column("first_member", Integer),
    _column("members", Integer),
    _column("first_case", Integer),
    _column("cases", Integer),
    _column("waits_for", Integer),
    Column("unblocks", Integer),
    _column("held_until", Double),
    _column("faults", Integer),
)
outcomes = Table(
    "outcomes",
    metadata,
    _owner("assessment", "assessments.number"),
    _key("position", Integer),
    _column("brief", LargeBinary),  # as much of the StructureResult as ranks it
    _column("fingerprints"),
    _column("message", LargeBinary),
    _column("cases", LargeBinary),  # a Result with only cases, under zlib
)
ranking = Table(
    "ranking",
    metadata,
    _owner("assessment", "assessments.number"),
    _key("rank", Integer),
    Column("position", Integer),  # null for a structure that is listed only as removed
    _column("structure"),
    _column("bridge_id"),
    _column("verdict", Integer),
    Column("ratio", Double),
    _column("change_kind", Integer),
    Column("change", LargeBinary),
    _column("doubts", server_default=""),  # the codes of those that stand, with spaces between
    Index("ranking_by_position", "assessment", "position"),
    Index("ranking_by_structure", "assessment", "structure"),
)
# Each structure's last result in each series.
standings = Table(
    "standings",
    metadata,
    _key("series"),
    _key("structure"),
    _column("bridge_id"),
    _column("assessment", SERIAL),
    _column("assessment_id"),
    _column("verdict", Integer),
    Column("ratio", Double),
    _column("fingerprints"),
    _column("not_covered", server_default=""),  # this and the next are names, with spaces between
    _column("doubts", server_default=""),
)
# Every official verdict. Each goes with the assessment that is its evidence.
verdicts = Table(
    "verdicts",
    metadata,
    _key("structure"),
    _owner("assessment", "assessments.number"),
    _column("is_current", Boolean),
    _column("revision", Integer),
    _column("verdict", Integer),
    Column("ratio", Double),
    _column("engine"),
    _column("fingerprints"),
    _column("not_covered"),  # this and the next are names, with spaces between
    _column("doubts"),
    _column("governing_check", Integer, server_default="0"),
    _column("governing_component", server_default=""),
    _column("collapses", Boolean, server_default=false()),
    _column("priority", Double, server_default="0"),
    Index("verdicts_by_assessment", "assessment", "is_current"),
    Index("verdicts_by_structure", "is_current", "structure"),
)
# Files to download, and the work of making them.
files = Table(
    "files",
    metadata,
    _key("key"),
    _owner("assessment", "assessments.number", is_key=False),
    _column("request", LargeBinary),  # a PrepareFileRequest
    _column("offices"),
    _column("is_small", Boolean),
    _column("state", Integer, index=True),
    _column("progress", Double),
    _column("status_message"),
    _column("attempts", Integer),
    _column("held_until", Double),
    _column("last_asked", Double),
    _column("sha256"),  # of its content, which is also its name in the object store
    _column("size", BigInteger),
)
# Where in the object store each response and history lies.
records = Table(
    "records",
    metadata,
    _key("kind"),
    _key("key"),
    _column("object", index=True),
    _column("start", BigInteger),
    _column("length", Integer),
    _column("sha256", LargeBinary),
    _column("computed_for", SERIAL),
)
object_uses = Table(
    "object_uses", metadata, _owner("assessment", "assessments.number"), _key("object")
)

# Schedules.

schedules = Table(
    "schedules",
    metadata,
    _key("id"),
    _column("message", LargeBinary),
    Column("next_run", Double),  # null while paused
    _column("offices", server_default=""),
)
runs = _numbered(
    "runs",
    _owner("schedule", "schedules.id", TEXT, is_key=False),
    _column("request_id", unique=True),
    _column("due", Double),
    _column("manual", Boolean),
    _column("missed_firings", Integer),
    Column("pending_spec", LargeBinary),  # until Assessments has accepted or refused it
    Column("assessment_id", TEXT),
    _column("error"),
    Index("runs_by_schedule", "schedule", "number"),
)

# Webhooks.

webhooks = Table(
    "webhooks",
    metadata,
    _key("id"),
    _column("message", LargeBinary),
    _column("held_until", Double),
    _column("offices", server_default=""),
)
deliveries = _numbered(
    "deliveries",
    _owner("webhook", "webhooks.id", TEXT, is_key=False),
    _column("message", LargeBinary),
    _column("state", Integer),
    _column("attempts", Integer),
    _column("error"),
    _column("first_due", Double),
    _column("next_attempt", Double),
    Index("deliveries_due", "state", "webhook", "next_attempt"),
    Index("deliveries_by_webhook", "webhook", "number"),
)
