"""`pierwise report`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise import api
from pierwise.cli.outcome import Bridge, LanguageOption, Pdf, ReportDetails
from pierwise.cli.terminal import say


def report(
    folder: Annotated[Path, typer.Argument(help="A result folder.")],
    pdf: Pdf = False,
    bridge: Bridge = "",
    language: LanguageOption = "en",
    report_details: ReportDetails = 100,
    out: Annotated[
        Path | None, typer.Option(help="Where to write it; the result folder if omitted.")
    ] = None,
) -> None:
    """Write the report of a result folder again. Nothing is analysed."""
    written = api.write_report(
        folder, out, report_details=report_details, language=language, pdf=pdf, bridge=bridge
    )
    say(f"Report: {written}")
