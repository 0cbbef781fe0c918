"""`pierwise assessments`."""

import uuid
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pierwise.cli.outcome import Bridge, FailOnOption, LanguageOption, Pdf, Report, ReportDetails
from pierwise.cli.remote.criteria import CriteriaOption, choose_criteria
from pierwise.cli.remote.shared import (
    Filter,
    Id,
    Limit,
    Server,
    connected,
    group,
    named,
    print_list,
    print_message,
    read_message,
)
from pierwise.cli.remote.submit import Following, Out, RequestId, Series, Wait
from pierwise.cli.terminal import AsJson, complain, say
from pierwise.inputs.study_file import StudySource, complete_study
from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from pierwise.v1.inventory_service_pb2 import ListStructuresRequest
from pierwise.v1.study_pb2 import Study

if TYPE_CHECKING:
    from pierwise.client import Client

app = group("assessments", "Assess the server's inventory, and read the results.")

Spec = Annotated[
    Path | None,
    typer.Option(help="YAML or JSON with a title, a selection, `analysis` and `criteria`."),
]
Structures = Annotated[str, typer.Option(help="A filter; all structures if omitted.")]
Motions = Annotated[str, typer.Option(help="A filter; all motions if omitted.")]
OnBasis = Annotated[
    bool, typer.Option("--on-basis", help="Assess on the basis, and set the official verdicts.")
]


def _name(id: str) -> str:
    return named("assessments", id)


Screen = Annotated[
    bool,
    typer.Option(
        "--screen", help="Screen the bridges from what their list says. This gives no verdict."
    ),
]


def read_named_tables(client: "Client", spec: AssessmentSpec, file: Path | None) -> None:
    """A server opens no file of ours, so the spec is given the contents of those that it names."""
    screening = spec.analysis.screening
    curves = [*screening.hazard_curves, *spec.analysis.fragility.hazard_curves]
    if not (screening.assumptions_path or any(each.path for each in curves)):
        return
    request = ListStructuresRequest(filter=spec.structure_filter, page_size=1000)
    pages = client.pages(client.inventory.ListStructures, request)
    structures = (each.definition for page in pages for each in page.structures)
    source = StudySource(Study(analysis=spec.analysis, structures=structures), file)
    spec.analysis.CopyFrom(complete_study(source, reads_logs=False).study.analysis)
    for note in source.notes:
        complain(note)


def spec_from(file: Path | None, structures: str, motions: str, criteria: str) -> AssessmentSpec:
    spec = read_message(file, AssessmentSpec()) if file else AssessmentSpec()
    spec.MergeFrom(AssessmentSpec(structure_filter=structures, motion_filter=motions))
    choose_criteria(spec, criteria)
    return spec


@app.command()
def start(
    spec: Spec = None,
    structures: Structures = "",
    motions: Motions = "",
    criteria: CriteriaOption = "",
    series: Series = "",
    wait: Wait = False,
    out: Out = None,
    fail_on: FailOnOption = None,
    request_id: RequestId = "",
    on_basis: OnBasis = False,
    trial: Annotated[
        bool,
        typer.Option("--trial", help="Compare with the official verdicts, and announce no change."),
    ] = False,
    server: Server = None,
    screen: Screen = False,
) -> None:
    """Assess the inventory, or a selection of it. Without --on-basis it is a trial."""
    wanted = spec_from(spec, structures, motions, criteria)
    wanted.MergeFrom(AssessmentSpec(series=series, on_basis=on_basis, trial=trial))
    if screen:
        wanted.analysis.screening.SetInParent()
    with connected(server) as client:
        read_named_tables(client, wanted, spec)
        request = api.CreateAssessmentRequest(
            spec=wanted, request_id=request_id or uuid.uuid4().hex
        )
        started = client.assessments.CreateAssessment(request)
        try:
            Following(wait, out, fail_on).follow(client, started.name)
        finally:
            if short_name(started, "purpose") == "trial":
                complain("This is a trial, and sets no official verdict. See --on-basis.")


@app.command()
def recheck(
    id: Id,
    criteria: CriteriaOption,
    series: Series = "",
    wait: Wait = False,
    out: Out = None,
    fail_on: FailOnOption = None,
    server: Server = None,
) -> None:
    """Check a finished assessment under other criteria, with no analysis."""
    request = RecheckAssessmentRequest(name=_name(id), series=series, request_id=uuid.uuid4().hex)
    choose_criteria(request, criteria)
    with connected(server) as client:
        Following(wait, out, fail_on).follow(client, client.checker.RecheckAssessment(request).name)


@app.command("list")
def list_(
    where: Filter = "", limit: Limit = 50, as_json: AsJson = False, server: Server = None
) -> None:
    """List assessments, newest first."""
    columns = {"Name": "name", "Created": "create_time", "State": "state", "Purpose": "purpose"}
    columns |= {
        "Series": "spec.series",
        ">Done": "cases_done",
        ">Cases": "cases",
        "Verdicts": "verdicts",
        "Title": "spec.title",
    }
    with connected(server) as client:
        request = api.ListAssessmentsRequest(filter=where)
        print_list(client, client.assessments.ListAssessments, request, columns, limit, as_json)


@app.command()
def show(id: Id, as_json: AsJson = False, server: Server = None) -> None:
    """Show an assessment's state, counts and provenance."""
    with connected(server) as client:
        print_message(
            client.assessments.GetAssessment(api.GetAssessmentRequest(name=_name(id))), as_json
        )


@app.command()
def watch(id: Id, fail_on: FailOnOption = None, server: Server = None) -> None:
    """Follow an assessment to its end, and show the ranking."""
    with connected(server) as client:
        Following(True, None, fail_on).follow(client, _name(id))


@app.command()
def download(
    id: Id,
    out: Annotated[Path, typer.Option(help="The result folder.")] = Path("results"),
    report: Report = True,
    report_details: ReportDetails = 100,
    language: LanguageOption = "en",
    pdf: Pdf = False,
    bridge: Bridge = "",
    server: Server = None,
) -> None:
    """Write the files that `pierwise assess` would, once the assessment has ended."""
    with connected(server) as client:
        Following(True, out, None, report, report_details, language, pdf, bridge).follow(
            client, _name(id)
        )


@app.command()
def results(
    id: Id, where: Filter = "", limit: Limit = 50, as_json: AsJson = False, server: Server = None
) -> None:
    """List the structures, most urgent first."""
    columns = {">Rank": "result.rank", "Structure": "result.id", "Verdict": "result.verdict"}
    columns |= {
        ">Ratio": "result.ratio",
        "Reason": "result.reason",
        "Not covered": "result.not_covered",
    }
    with connected(server) as client:
        request = api.ListStructureResultsRequest(parent=_name(id), filter=where)
        print_list(
            client, client.assessments.ListStructureResults, request, columns, limit, as_json
        )


@app.command()
def changes(
    id: Id, where: Filter = "", limit: Limit = 50, as_json: AsJson = False, server: Server = None
) -> None:
    """List what changed since the official verdicts, or the last results of its series, and why."""
    columns = {
        "Structure": "structure",
        "Change": "kind",
        "Was": "previous_verdict",
        "Is": "verdict",
    }
    columns |= {
        ">Ratio was": "previous_ratio",
        ">Ratio is": "ratio",
        "Causes": "causes",
        "Doubts": "doubts",
    }
    with connected(server) as client:
        request = api.ListChangesRequest(parent=_name(id), filter=where)
        print_list(client, client.assessments.ListChanges, request, columns, limit, as_json)


@app.command()
def cancel(id: Id, server: Server = None) -> None:
    """Stop an assessment. What it has computed is kept for reuse."""
    with connected(server) as client:
        assessment = client.assessments.CancelAssessment(
            api.CancelAssessmentRequest(name=_name(id))
        )
    say(f"{assessment.name}: {short_name(assessment, 'state')}.")


@app.command()
def delete(id: Id, server: Server = None) -> None:
    """Delete an assessment that has ended, with its results."""
    with connected(server) as client:
        client.assessments.DeleteAssessment(api.DeleteAssessmentRequest(name=_name(id)))
    say(f"Deleted {_name(id)}.")
