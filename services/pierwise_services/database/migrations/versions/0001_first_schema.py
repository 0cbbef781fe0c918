"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

TEXT = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
SERIAL = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "assessments",
        sa.Column("number", SERIAL, nullable=False),
        sa.Column("id", TEXT, nullable=False),
        sa.Column("request_key", TEXT, nullable=True),
        sa.Column("request_sha256", TEXT, nullable=False),
        sa.Column("state", sa.Integer(), nullable=False),
        sa.Column("series", TEXT, nullable=False),
        sa.Column("creator", TEXT, nullable=False),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("ended", sa.Double(), nullable=True),
        sa.Column("engine", TEXT, nullable=False),
        sa.Column("last_served", sa.Double(), nullable=False),
        sa.Column("cases", sa.Integer(), nullable=False),
        sa.Column("cases_computed", sa.Integer(), nullable=False),
        sa.Column("cases_reused", sa.Integer(), nullable=False),
        sa.Column("status_message", TEXT, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("basis", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("id"),
        sa.UniqueConstraint("request_key"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_assessments_state", "assessments", ["state"])
    op.create_table(
        "attributes",
        sa.Column("collection", TEXT, autoincrement=False, nullable=False),
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("key", TEXT, autoincrement=False, nullable=False),
        sa.Column("value_start", TEXT, nullable=False),
        sa.Column("value", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("collection", "id", "key"),
        sqlite_with_rowid=False,
    )
    op.create_index("attributes_by_value", "attributes", ["collection", "key", "value_start", "id"])
    op.create_table(
        "audit_events",
        sa.Column("number", SERIAL, nullable=False),
        sa.Column("time", sa.Double(), nullable=False),
        sa.Column("actor", TEXT, nullable=False),
        sa.Column("action", TEXT, nullable=False),
        sa.Column("resource", TEXT, nullable=False),
        sa.Column("detail", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("number"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "records",
        sa.Column("kind", TEXT, autoincrement=False, nullable=False),
        sa.Column("key", TEXT, autoincrement=False, nullable=False),
        sa.Column("object", TEXT, nullable=False),
        sa.Column("start", sa.BigInteger(), nullable=False),
        sa.Column("length", sa.Integer(), nullable=False),
        sa.Column("sha256", sa.LargeBinary(), nullable=False),
        sa.Column("computed_for", SERIAL, nullable=False),
        sa.PrimaryKeyConstraint("kind", "key"),
    )
    op.create_index("ix_records_object", "records", ["object"])
    op.create_table(
        "resources",
        sa.Column("collection", TEXT, autoincrement=False, nullable=False),
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("creator", TEXT, nullable=False),
        sa.Column("name", TEXT, nullable=False),
        sa.Column("bridge_id", TEXT, nullable=False),
        sa.Column("route", TEXT, nullable=False),
        sa.Column("ground_type", sa.Integer(), nullable=False),
        sa.Column("kind", TEXT, nullable=False),
        sa.Column("variant_of", TEXT, nullable=False),
        sa.Column("latitude_deg", sa.Double(), nullable=True),
        sa.Column("longitude_deg", sa.Double(), nullable=True),
        sa.PrimaryKeyConstraint("collection", "id"),
        sqlite_with_rowid=False,
    )
    op.create_index("resources_by_bridge", "resources", ["collection", "bridge_id", "id"])
    op.create_index("resources_by_route", "resources", ["collection", "route", "id"])
    op.create_table(
        "revisions",
        sa.Column("collection", TEXT, autoincrement=False, nullable=False),
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("revision", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("creator", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("collection", "id", "revision"),
    )
    op.create_table(
        "samples",
        sa.Column("digest", TEXT, autoincrement=False, nullable=False),
        sa.Column("in_inventory", sa.Boolean(), nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_table(
        "schedules",
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("next_run", sa.Double(), nullable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "standings",
        sa.Column("series", TEXT, autoincrement=False, nullable=False),
        sa.Column("structure", TEXT, autoincrement=False, nullable=False),
        sa.Column("bridge_id", TEXT, nullable=False),
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("assessment_id", TEXT, nullable=False),
        sa.Column("verdict", sa.Integer(), nullable=False),
        sa.Column("ratio", sa.Double(), nullable=True),
        sa.Column("fingerprints", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("series", "structure"),
    )
    op.create_table(
        "tokens",
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("sha256", TEXT, nullable=False),
        sa.Column("role", sa.Integer(), nullable=False),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("expires", sa.Double(), nullable=True),
        sa.Column("revoked", sa.Double(), nullable=True),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("sha256"),
    )
    op.create_table(
        "webhooks",
        sa.Column("id", TEXT, autoincrement=False, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("held_until", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "deliveries",
        sa.Column("number", SERIAL, nullable=False),
        sa.Column("webhook", TEXT, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("state", sa.Integer(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("error", TEXT, nullable=False),
        sa.Column("first_due", sa.Double(), nullable=False),
        sa.Column("next_attempt", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(["webhook"], ["webhooks.id"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("number"),
        sqlite_autoincrement=True,
    )
    op.create_index("deliveries_by_webhook", "deliveries", ["webhook", "number"])
    op.create_index("deliveries_due", "deliveries", ["state", "webhook", "next_attempt"])
    op.create_table(
        "members",
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("cases", sa.Integer(), nullable=False),
        sa.Column("response_keys", TEXT, nullable=True),
        sa.ForeignKeyConstraint(["assessment"], ["assessments.number"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assessment", "position"),
    )
    op.create_table(
        "object_uses",
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("object", TEXT, autoincrement=False, nullable=False),
        sa.ForeignKeyConstraint(["assessment"], ["assessments.number"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assessment", "object"),
    )
    op.create_table(
        "outcomes",
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("position", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("brief", sa.LargeBinary(), nullable=False),
        sa.Column("fingerprints", TEXT, nullable=False),
        sa.Column("message", sa.LargeBinary(), nullable=False),
        sa.Column("cases", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["assessment"], ["assessments.number"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assessment", "position"),
    )
    op.create_table(
        "parts",
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("step", TEXT, nullable=False),
        sa.Column("first_member", sa.Integer(), nullable=False),
        sa.Column("members", sa.Integer(), nullable=False),
        sa.Column("first_case", sa.Integer(), nullable=False),
        sa.Column("cases", sa.Integer(), nullable=False),
        sa.Column("waits_for", sa.Integer(), nullable=False),
        sa.Column("unblocks", sa.Integer(), nullable=True),
        sa.Column("held_until", sa.Double(), nullable=False),
        sa.Column("faults", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["assessment"], ["assessments.number"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assessment", "number"),
    )
    op.create_table(
        "ranking",
        sa.Column("assessment", SERIAL, nullable=False),
        sa.Column("rank", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position", sa.Integer(), nullable=True),
        sa.Column("structure", TEXT, nullable=False),
        sa.Column("bridge_id", TEXT, nullable=False),
        sa.Column("verdict", sa.Integer(), nullable=False),
        sa.Column("ratio", sa.Double(), nullable=True),
        sa.Column("change_kind", sa.Integer(), nullable=False),
        sa.Column("change", sa.LargeBinary(), nullable=True),
        sa.ForeignKeyConstraint(["assessment"], ["assessments.number"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assessment", "rank"),
    )
    op.create_index("ranking_by_position", "ranking", ["assessment", "position"])
    op.create_index("ranking_by_structure", "ranking", ["assessment", "structure"])
    op.create_table(
        "runs",
        sa.Column("number", SERIAL, nullable=False),
        sa.Column("schedule", TEXT, nullable=False),
        sa.Column("request_id", TEXT, nullable=False),
        sa.Column("due", sa.Double(), nullable=False),
        sa.Column("manual", sa.Boolean(), nullable=False),
        sa.Column("missed_firings", sa.Integer(), nullable=False),
        sa.Column("pending_spec", sa.LargeBinary(), nullable=True),
        sa.Column("assessment_id", TEXT, nullable=True),
        sa.Column("error", TEXT, nullable=False),
        sa.ForeignKeyConstraint(["schedule"], ["schedules.id"], ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("request_id"),
        sqlite_autoincrement=True,
    )
    op.create_index("runs_by_schedule", "runs", ["schedule", "number"])
