"""`pierwise assess`."""

import time
from pathlib import Path
from typing import Annotated

import typer

from pierwise import api
from pierwise.cli.outcome import (
    Bridge,
    FailOnOption,
    LanguageOption,
    Pdf,
    Report,
    ReportDetails,
    Workers,
    conclude,
    interruptible,
    report_path,
)


def assess(
    study: Annotated[Path, typer.Argument(help="The study, in YAML or JSON.")],
    out: Annotated[
        Path, typer.Option(help="The result folder. Cases already there are reused.")
    ] = Path("results"),
    report: Report = True,
    report_details: ReportDetails = 100,
    language: LanguageOption = "en",
    pdf: Pdf = False,
    bridge: Bridge = "",
    workers: Workers = None,
    fail_on: FailOnOption = None,
) -> None:
    """Analyse, check and rank every structure in a study."""
    started = time.perf_counter()
    with interruptible(out) as progress:
        result = api.assess(
            study,
            out,
            report=report,
            report_details=report_details,
            language=language,
            pdf=pdf,
            bridge=bridge,
            workers=workers,
            progress=progress,
        )
    conclude(result, time.perf_counter() - started, report_path(out, report, pdf), fail_on)
