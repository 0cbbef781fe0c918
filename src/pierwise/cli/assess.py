"""`pierwise assess`."""

import signal
import time
from pathlib import Path
from typing import Annotated

import typer

from pierwise import api
from pierwise.cli.outcome import FailOnOption, Report, ReportDetails, conclude, progress_bar
from pierwise.cli.terminal import complain


def assess(
    study: Annotated[Path, typer.Argument(help="The study, in YAML or JSON.")],
    out: Annotated[
        Path, typer.Option(help="The result folder. Cases already there are reused.")
    ] = Path("results"),
    report: Report = True,
    report_details: ReportDetails = 100,
    workers: Annotated[
        int | None, typer.Option(min=1, help="Threads; one for each core if omitted.")
    ] = None,
    fail_on: FailOnOption = None,
) -> None:
    """Analyse, check and rank every structure in a study."""
    started = time.perf_counter()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with progress_bar() as progress:
            result = api.assess(
                study,
                out,
                report=report,
                report_details=report_details,
                workers=workers,
                progress=progress,
            )
    except KeyboardInterrupt:
        complain(f"Stopped. The finished cases are kept in {out}: run the same command to go on.")
        raise typer.Exit(130) from None
    conclude(result, time.perf_counter() - started, out / "report.html" if report else out, fail_on)
