"""Each verdict has the codes of the doubts that stand, and of what it does not cover."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

TEXT = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
REVIEW = 2


def upgrade() -> None:
    op.add_column("standings", sa.Column("not_covered", TEXT, nullable=False, server_default=""))
    for name in ("standings", "ranking"):
        op.add_column(name, sa.Column("doubts", TEXT, nullable=False, server_default=""))
        # An earlier review has its reason in words, but no code.
        table = sa.table(name, sa.column("doubts"), sa.column("verdict"))
        op.execute(table.update().where(table.c.verdict == REVIEW).values(doubts="unclassified"))
