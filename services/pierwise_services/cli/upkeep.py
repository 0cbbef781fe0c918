"""Commands that work on the database itself, with no server."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.v1.access_pb2 import Role
from pierwise_services.access.audit import Act
from pierwise_services.access.tokens import LOCK, issue_token
from pierwise_services.backing import open_database
from pierwise_services.cli.serving import DataDir
from pierwise_services.database import schema
from pierwise_services.database.connection import Database
from pierwise_services.objects.stores import open_store
from pierwise_services.settings import Settings, read_settings
from pierwise_services.upkeep import backups


def doctor(
    data_dir: DataDir = None,
    quick: Annotated[bool, typer.Option("--quick", help="Do not read what is stored.")] = False,
    repair: Annotated[
        bool,
        typer.Option(
            "--repair",
            help="Forget damaged responses and histories, so that they are computed again.",
        ),
    ] = False,
) -> None:
    """Check the settings, the connections and every stored object. Exit with 1 if any is amiss."""
    from pierwise_services.upkeep.doctor import Doctor  # A service loads none of the others.

    all_sound = True
    for subject, is_sound, words in Doctor(
        read_settings(Settings, data_dir=data_dir), repair
    ).findings(quick):
        say(f"{'ok' if is_sound else 'FAILED':7}{subject}: {words}")
        all_sound &= is_sound
    raise typer.Exit(0 if all_sound else 1)


def _say_copied(verb: str, copied: backups.Copied) -> None:
    say(f"{verb} {copied.rows:,} rows and {copied.objects:,} objects.")
    if copied.damaged_records:
        say(
            f"{copied.damaged_records:,} responses or histories were missing or damaged, and are left out."
        )
        raise typer.Exit(1)


def backup(
    folder: Annotated[Path, typer.Argument(help="A new folder.")],
    data_dir: DataDir = None,
    objects: Annotated[
        bool, typer.Option(help="Copy the responses and histories, which could be computed again.")
    ] = True,
) -> None:
    """Copy the database and the objects as they are at one moment. The services may go on."""
    settings = read_settings(Settings, data_dir=data_dir)
    store = open_store(settings) if objects else None
    _say_copied("Backed up", backups.back_up(Database.of(settings), store, folder))


def restore(
    folder: Annotated[Path, typer.Argument(help="What `backup` wrote.")], data_dir: DataDir = None
) -> None:
    """Fill an empty database, and its store, from a backup."""
    settings = read_settings(Settings, data_dir=data_dir)
    _say_copied("Restored", backups.restore(open_database(settings), open_store(settings), folder))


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
    database = Database.of(read_settings(Settings, data_dir=data_dir))
    schema.refuse_unless_current(database)
    with database.writing(LOCK) as connection:
        secret = issue_token(connection, Act("operator", "CreateToken"), token_id, Role.ROLE_ADMIN)
    print(secret)
