"""`pierwise submit`, and the waiting and saving that other commands share with it."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from pierwise.cli.outcome import (
    Bridge,
    FailOn,
    FailOnOption,
    LanguageOption,
    Pdf,
    Report,
    ReportDetails,
    conclude,
    progress_bar,
    report_path,
)
from pierwise.cli.remote.shared import Server, connected
from pierwise.cli.terminal import complain
from pierwise.inputs.study_file import open_study
from pierwise.naming import short_name
from pierwise.reports.language.translation import Language
from pierwise.reports.tables.bridges import refuse_unknown_bridge
from pierwise.v1.assessment_pb2 import Assessment
from pierwise.v1.result_pb2 import Result

if TYPE_CHECKING:
    from pierwise.client import Client

Wait = Annotated[bool, typer.Option("--wait", help="Show progress, and then the ranking.")]
Out = Annotated[Path | None, typer.Option(help="Wait, and write the result's files here.")]
RequestId = Annotated[
    str, typer.Option(help="Repeating the command with this id starts nothing new.")
]
Series = Annotated[str, typer.Option(help="Compare with the last results of this series.")]


class Following(NamedTuple):
    wait: bool
    out: Path | None
    fail_on: FailOn | None = None
    report: bool = True
    report_details: int = 100
    language: Language = "en"
    pdf: bool = False
    bridge: str = ""

    def result(self, client: "Client", name: str) -> Result:
        """Shows the progress until it has ended, and writes the files if there is a folder."""
        complain(name)
        with _shown(name) as show:
            if not self.out:
                return client.result(client.wait(name, show).name)
            return client.save(
                name,
                self.out,
                report=self.report,
                report_details=self.report_details,
                language=self.language,
                pdf=self.pdf,
                bridge=self.bridge,
                watcher=show,
            )

    def follow(self, client: "Client", name: str) -> None:
        if not (self.wait or self.out or self.fail_on):
            print(name)
            return
        started = time.perf_counter()
        result = self.result(client, name)
        saved_at = report_path(self.out, self.report, self.pdf) if self.out else None
        conclude(result, time.perf_counter() - started, saved_at, self.fail_on)


@contextmanager
def _shown(name: str) -> Iterator[Callable[[Assessment], None]]:
    said = {""}

    def show(assessment: Assessment) -> None:
        progress(assessment.cases_done, assessment.cases)
        if (state := short_name(assessment, "state")) in ("failed", "cancelled"):
            complain(f"No result: {state}. {assessment.status_message}")
            raise typer.Exit(3)
        if assessment.status_message not in said:
            said.add(assessment.status_message)
            complain(assessment.status_message)

    try:
        with progress_bar() as progress:
            yield show
    except KeyboardInterrupt:
        complain(f"It goes on at the server. See `pierwise assessments watch {name}`, or `cancel`.")
        raise typer.Exit(130) from None


def submit(
    study: Annotated[Path, typer.Argument(help="The study, in YAML or JSON.")],
    server: Server = None,
    wait: Wait = False,
    out: Out = None,
    report: Report = True,
    report_details: ReportDetails = 100,
    language: LanguageOption = "en",
    pdf: Pdf = False,
    bridge: Bridge = "",
    fail_on: FailOnOption = None,
    series: Series = "",
    request_id: RequestId = "",
) -> None:
    """Assess a study on a server. Its inventory is not touched."""
    if pdf and not out:
        raise typer.BadParameter("--pdf needs --out, the folder to write it in")
    if bridge:
        refuse_unknown_bridge(bridge, open_study(study).study.structures)
    with connected(server) as client:
        assessment = client.submit(study, series=series, request_id=request_id, out=out)
        Following(wait, out, fail_on, report, report_details, language, pdf, bridge).follow(
            client, assessment.name
        )
