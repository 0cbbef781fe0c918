"""The `pierwise` command."""

import importlib.metadata
import sys
from typing import Annotated

import typer

from pierwise.cli import (
    assess,
    buckling,
    compare,
    decisions,
    describe,
    doubts,
    history,
    init,
    motion,
    motion_making,
    pushover,
    remote,
    report,
    retrofit,
    schema,
    screen,
    validate,
    verify,
)
from pierwise.cli.terminal import complain_of, log_to_terminal
from pierwise.errors import InputError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.command()(init.init)
app.command()(schema.schema)
app.command()(validate.validate)
app.command()(describe.describe)
app.command()(assess.assess)
app.command()(report.report)
app.command()(doubts.doubts)
app.command()(history.history)
app.command()(pushover.pushover)
app.command()(buckling.buckling)
app.command()(compare.compare)
app.command()(decisions.fragility)
app.command()(screen.screen)
app.command()(screen.sample)
app.command()(screen.assumptions)
app.command()(decisions.inspect)
app.command()(retrofit.retrofit)
app.command()(verify.verify)

motions = typer.Typer(no_args_is_help=True, help="Look at, generate and adjust ground motions.")
for command in (
    motion.info,
    motion.plot,
    motion.spectrum,
    motion_making.generate,
    motion_making.match,
):
    motions.command()(command)
motions.command()(motion.ground_type)
app.add_typer(motions, name="motion")
remote.add_commands(app)


def _show_version(asked: bool) -> None:
    if asked:
        print("pierwise", importlib.metadata.version("pierwise"))
        raise typer.Exit


@app.callback()
def _pierwise(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Assess bridges for earthquakes."""


def run() -> None:
    log_to_terminal()
    try:
        app()
    except InputError as error:
        complain_of(error.problems)
        sys.exit(2)
