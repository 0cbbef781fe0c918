"""Brings a database to this release's schema, with Alembic."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from pierwise.errors import refusal
from pierwise_services.database.connection import Database

_SCRIPTS = Path(__file__).parent / "migrations"


def schema_version(database: Database) -> str | None:
    with database.reading() as connection:
        return MigrationContext.configure(connection).get_current_revision()


def is_current(database: Database) -> bool:
    scripts, version = ScriptDirectory(_SCRIPTS), schema_version(database)
    if version and version not in {script.revision for script in scripts.walk_revisions()}:
        cause = f"the database has schema {version}, which is of a later Pierwise"
        raise refusal(cause, "Upgrade Pierwise, or restore a backup of this release")
    return version == scripts.get_current_head()


def refuse_unless_current(database: Database) -> None:
    is_absent = database.is_sqlite and not Path(database.url.database or "").is_file()
    if is_absent or not is_current(database):
        cause = f"{database.url} is not a Pierwise database of this release"
        raise refusal(
            cause, "Check --data-dir and PIERWISE_DATABASE_URL, or run `pierwise-server migrate`"
        )


def migrate(database: Database, version: str = "head") -> None:
    """In one transaction. Any number of processes may try at once."""
    if not is_current(database):
        config = Config()
        config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))
        with database.writing("schema") as connection:
            config.attributes["connection"] = connection
            command.upgrade(config, version)
