"""The `pierwise-server` command."""

import sys

import typer

from pierwise.cli.terminal import complain
from pierwise.client.errors import ServerError
from pierwise.errors import InputError
from pierwise_services.cli import serving, upkeep
from pierwise_services.failures import OutageError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    help="Run the Pierwise platform. PIERWISE_ variables set the rest: see docs/operators/server.md.",
)
for name, purpose in serving.PURPOSES.items():
    app.command(name, help=purpose, rich_help_panel="Services")(serving.command_for(name))
for command in (upkeep.doctor, upkeep.backup, upkeep.restore, upkeep.migrate, upkeep.token):
    app.command(rich_help_panel="Upkeep")(command)


def run() -> None:
    try:
        app()
    except (InputError, ServerError) as error:
        complain(str(error))
        sys.exit(2)
    except OutageError as error:
        complain(f"Stopped, as {error}: {error.__cause__}")
        sys.exit(3)
