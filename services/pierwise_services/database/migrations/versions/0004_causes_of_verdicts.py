"""Each official verdict says what governs it and how it ranks, and each assessment how much work it is."""

from typing import Any

import sqlalchemy as sa
from alembic import op

from pierwise.v1.result_pb2 import StructureResult

revision = "0004"
down_revision = "0003"

TEXT = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
AT_ONCE = 1000

RESULTS = sa.text("""
    SELECT v.structure, o.position, o.message FROM outcomes o
    JOIN members m ON m.assessment = o.assessment AND m.position = o.position
    JOIN verdicts v ON v.assessment = m.assessment AND v.structure = m.structure
    WHERE o.assessment = :assessment AND o.position > :after ORDER BY o.position LIMIT :most
""")
SAY_WHAT_GOVERNS = sa.text("""
    UPDATE verdicts SET governing_check = :kind, governing_component = :component,
    collapses = :collapses, priority = :priority
    WHERE assessment = :assessment AND structure = :structure
""")


def _copy_from_the_evidence(connection: sa.Connection, assessment: int) -> None:
    page = {"assessment": assessment, "after": -1, "most": AT_ONCE}
    while rows := connection.execute(RESULTS, page).all():
        results = ((row.structure, StructureResult.FromString(row.message)) for row in rows)
        copies = [
            {"assessment": assessment, "structure": structure, "priority": result.priority}
            | {"kind": result.governing_check, "component": result.governing_component}
            | {"collapses": result.collapsed_cases > 0}
            for structure, result in results
        ]
        connection.execute(SAY_WHAT_GOVERNS, copies)
        page["after"] = rows[-1].position


def upgrade() -> None:
    op.add_column("assessments", sa.Column("work_s", sa.Double, nullable=False, server_default="0"))
    added: list[sa.Column[Any]] = [
        sa.Column("governing_check", sa.Integer, nullable=False, server_default="0"),
        sa.Column("governing_component", TEXT, nullable=False, server_default=""),
        sa.Column("collapses", sa.Boolean, nullable=False, server_default=sa.false()),
        sa.Column("priority", sa.Double, nullable=False, server_default="0"),
    ]
    for column in added:
        op.add_column("verdicts", column)
    connection = op.get_bind()
    for assessment in connection.scalars(sa.text("SELECT DISTINCT assessment FROM verdicts")).all():
        _copy_from_the_evidence(connection, assessment)
