"""The commands that talk to a server."""

import typer

from pierwise.cli.remote import admin, assessments, criteria, inventory, schedules, submit

_PANEL = "With a server"


def add_commands(app: typer.Typer) -> None:
    app.command(rich_help_panel=_PANEL)(submit.submit)
    groups = (
        inventory.app,
        assessments.app,
        criteria.app,
        schedules.app,
        admin.webhooks,
        admin.tokens,
    )
    for group in groups:
        app.add_typer(group, rich_help_panel=_PANEL)
    for command in (criteria.check_history, admin.audit, admin.clean_up):
        app.command(rich_help_panel=_PANEL)(command)
