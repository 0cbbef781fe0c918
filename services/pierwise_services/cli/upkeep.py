"""Commands that work on the database itself, with no server."""

from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.v1.access_pb2 import Role
from pierwise_services.access.audit import Act
from pierwise_services.access.tokens import LOCK, issue_token
from pierwise_services.backing import open_database
from pierwise_services.cli.serving import DataDir
from pierwise_services.database import schema
from pierwise_services.settings import Settings, read_settings


def migrate(data_dir: DataDir = None) -> None:
    """Bring the database to this release's schema."""
    database = open_database(read_settings(Settings, data_dir=data_dir))
    schema.migrate(database)
    say(f"The schema is at {schema.schema_version(database)}.")


def token(
    token_id: Annotated[str, typer.Argument(metavar="ID", help="Says whose it is.")],
    data_dir: DataDir = None,
) -> None:
    """Print a new admin token, for when every other is lost."""
    database = open_database(read_settings(Settings, data_dir=data_dir))
    schema.refuse_unless_current(database)
    with database.writing(LOCK) as connection:
        secret = issue_token(connection, Act("operator", "CreateToken"), token_id, Role.ROLE_ADMIN)
    print(secret)
