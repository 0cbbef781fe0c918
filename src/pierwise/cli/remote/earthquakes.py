"""`pierwise earthquakes`."""

import uuid
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pierwise.assessment.earthquake import naming_bare_bridges
from pierwise.cli.inspection import ShakeMap, Stations, print_inspections, shaking_file
from pierwise.cli.motion_options import from_options
from pierwise.cli.outcome import LanguageOption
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
)
from pierwise.cli.remote.submit import Following, Out
from pierwise.cli.terminal import AsJson, say
from pierwise.errors import refusal
from pierwise.motions.reading.folders import files_named
from pierwise.reports.language.translation import Language
from pierwise.v1 import earthquake_service_pb2 as api
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise.v1.inventory_service_pb2 import ListBridgesRequest

if TYPE_CHECKING:
    from pierwise.client import Client

app = group("earthquakes", "Earthquakes that have happened, and what to inspect after each.")


def _assess(client: "Client", name: str, out: Path | None, language: Language) -> None:
    request = CreateAssessmentRequest(spec={"earthquake": name}, request_id=uuid.uuid4().hex)
    following = Following(True, out, language=language)
    result = following.result(client, client.assessments.CreateAssessment(request).name)
    pages = client.pages(
        client.inventory.ListBridges, ListBridgesRequest(filter="has_structures = false")
    )
    result.notes.extend(
        naming_bare_bridges(b.definition.id for page in pages for b in page.bridges)
    )
    print_inspections(result, out)


@app.command()
def add(
    id: Id,
    records: Annotated[
        Path | None, typer.Option(help="A folder or an archive with its records.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="A name for people.")] = None,
    origin_time: Annotated[
        str | None,
        typer.Option(
            help="Such as 2030-04-01T21:30:00+09:00; that of the records or the grid if omitted."
        ),
    ] = None,
    within_km: Annotated[
        float | None,
        typer.Option(help="How far from a bridge its station may be.", show_default="10"),
    ] = None,
    out: Out = None,
    language: LanguageOption = "en",
    server: Server = None,
    shakemap: ShakeMap = None,
    stations: Stations = None,
) -> None:
    """Upload an earthquake's records or its ShakeMap, or more of them, and list what to inspect."""
    given = {"id": id, "name": name, "origin_time": origin_time, "within_km": within_km}
    definition = from_options(api.Earthquake(), given)
    files, shaking = (
        files_named(Path(), str(records)) if records else [],
        shaking_file(shakemap, stations),
    )
    if not (records or shaking):
        raise typer.BadParameter("give --records, --shakemap or --stations")
    if records and not files:
        raise refusal("this is not a folder or an archive", "Check --records", file=records)
    with connected(server) as client:
        _assess(
            client, client.upload_earthquake(definition, files or [], shaking).name, out, language
        )


@app.command()
def assess(id: Id, out: Out = None, language: LanguageOption = "en", server: Server = None) -> None:
    """Assess the inventory under an earthquake's records, and list what to inspect."""
    with connected(server) as client:
        _assess(client, named("earthquakes", id), out, language)


@app.command("list")
def list_(
    where: Filter = "", limit: Limit = 50, as_json: AsJson = False, server: Server = None
) -> None:
    """List earthquakes."""
    columns = {"Id": "definition.id", "Name": "definition.name", "Time": "definition.origin_time"}
    columns[">Records"] = "record_count"
    with connected(server) as client:
        request = api.ListEarthquakesRequest(filter=where)
        print_list(client, client.earthquakes.ListEarthquakes, request, columns, limit, as_json)


@app.command()
def show(id: Id, as_json: AsJson = False, server: Server = None) -> None:
    """Show an earthquake, with its records."""
    with connected(server) as client:
        request = api.GetEarthquakeRequest(name=named("earthquakes", id))
        print_message(client.earthquakes.GetEarthquake(request), as_json)


@app.command()
def delete(id: Id, server: Server = None) -> None:
    """Take an earthquake out of use. The assessments of it stay."""
    with connected(server) as client:
        client.earthquakes.DeleteEarthquake(
            api.DeleteEarthquakeRequest(name=named("earthquakes", id))
        )
    say(f"Deleted {named('earthquakes', id)}.")
