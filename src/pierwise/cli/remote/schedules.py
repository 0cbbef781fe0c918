"""`pierwise schedules`."""

import uuid
from typing import Annotated

import typer

from pierwise.cli.remote.assessments import (
    Motions,
    OnBasis,
    Screen,
    Spec,
    Structures,
    read_named_tables,
    spec_from,
)
from pierwise.cli.remote.criteria import CriteriaOption
from pierwise.cli.remote.shared import (
    Id,
    Limit,
    Server,
    connected,
    group,
    named,
    print_list,
    print_message,
)
from pierwise.cli.remote.submit import Following, Out, Wait
from pierwise.cli.terminal import AsJson, say
from pierwise.errors import refusal
from pierwise.v1 import scheduler_service_pb2 as api

app = group("schedules", "Assess again and again.")

Cron = Annotated[str, typer.Option(help='Minute, hour, day, month and weekday: "30 2 * * MON".')]
TimeZone = Annotated[str, typer.Option(help="Such as Asia/Tokyo.")]


def _name(id: str) -> str:
    return named("schedules", id)


def _say_next(stored: api.StoredSchedule) -> None:
    state = "is paused" if stored.paused else f"runs next at {stored.next_run_time.ToJsonString()}"
    say(f"{stored.name} {state}.")


@app.command()
def create(
    id: Id,
    cron: Cron,
    time_zone: TimeZone,
    spec: Spec = None,
    structures: Structures = "",
    motions: Motions = "",
    criteria: CriteriaOption = "",
    on_basis: OnBasis = False,
    server: Server = None,
    screen: Screen = False,
) -> None:
    """Define a schedule. Without --on-basis or --screen its runs are trials."""
    wanted = spec_from(spec, structures, motions, criteria)
    wanted.on_basis |= on_basis
    if screen:
        wanted.analysis.screening.SetInParent()
    with connected(server) as client:
        read_named_tables(client, wanted, spec)
        schedule = api.Schedule(id=id, cron=cron, time_zone=time_zone, spec=wanted)
        _say_next(client.scheduler.CreateSchedule(api.CreateScheduleRequest(definition=schedule)))


@app.command()
def update(
    id: Id,
    cron: Cron = "",
    time_zone: TimeZone = "",
    spec: Spec = None,
    on_basis: OnBasis = False,
    server: Server = None,
) -> None:
    """Change when a schedule fires, replace what it assesses, or put it on the basis."""
    schedule = api.Schedule(
        cron=cron, time_zone=time_zone, spec=spec_from(spec, "", "", "") if spec else None
    )
    paths = [field.name for field, _ in schedule.ListFields()]
    if on_basis:
        schedule.spec.on_basis = True
        settled = "on_basis motions motion_filter analysis criteria criteria_name series trial"
        paths += [] if spec else [f"spec.{field}" for field in settled.split()]
    request = api.UpdateScheduleRequest(
        name=_name(id), definition=schedule, update_mask={"paths": paths}
    )
    with connected(server) as client:
        read_named_tables(client, request.definition.spec, spec)
        _say_next(client.scheduler.UpdateSchedule(request))


@app.command("list")
def list_(limit: Limit = 50, as_json: AsJson = False, server: Server = None) -> None:
    """List schedules."""
    columns = {
        "Id": "definition.id",
        "Cron": "definition.cron",
        "Time zone": "definition.time_zone",
    }
    columns |= {"On basis": "definition.spec.on_basis"}
    columns |= {
        "Screens": "definition.spec.analysis.screening?",
        "Paused": "paused",
        "Next": "next_run_time",
    }
    with connected(server) as client:
        print_list(
            client,
            client.scheduler.ListSchedules,
            api.ListSchedulesRequest(),
            columns,
            limit,
            as_json,
        )


@app.command()
def show(id: Id, as_json: AsJson = False, server: Server = None) -> None:
    """Show a schedule."""
    with connected(server) as client:
        print_message(client.scheduler.GetSchedule(api.GetScheduleRequest(name=_name(id))), as_json)


@app.command()
def pause(id: Id, server: Server = None) -> None:
    """Stop a schedule from firing."""
    with connected(server) as client:
        _say_next(client.scheduler.PauseSchedule(api.PauseScheduleRequest(name=_name(id))))


@app.command()
def resume(id: Id, server: Server = None) -> None:
    """Let it fire again. What fell within the pause is not made up."""
    with connected(server) as client:
        _say_next(client.scheduler.ResumeSchedule(api.ResumeScheduleRequest(name=_name(id))))


@app.command()
def run(id: Id, wait: Wait = False, out: Out = None, server: Server = None) -> None:
    """Run a schedule now."""
    with connected(server) as client:
        started = client.scheduler.RunSchedule(
            api.RunScheduleRequest(name=_name(id), request_id=uuid.uuid4().hex)
        )
        if started.error:
            raise refusal(
                f"{started.name} was refused: {started.error.rstrip('.')}",
                "Mend that, and run it again",
            )
        if started.HasField("assessment"):
            Following(wait, out).follow(client, started.assessment.name)
        else:
            say(
                f"{started.name} will start once Assessments is back. See `pierwise schedules runs`."
            )
            raise typer.Exit(3 if wait or out else 0)


@app.command()
def runs(id: Id, limit: Limit = 50, as_json: AsJson = False, server: Server = None) -> None:
    """List a schedule's runs, and what changed in each."""
    columns = {
        "Due": "due_time",
        "By hand": "manual",
        ">Missed": "missed_firings",
        "Assessment": "assessment.name",
    }
    columns |= {"State": "assessment.state", "Changes": "assessment.changes", "Error": "error"}
    with connected(server) as client:
        print_list(
            client,
            client.scheduler.ListRuns,
            api.ListRunsRequest(parent=_name(id)),
            columns,
            limit,
            as_json,
        )


@app.command()
def delete(id: Id, server: Server = None) -> None:
    """Delete a schedule. Its assessments stay."""
    with connected(server) as client:
        client.scheduler.DeleteSchedule(api.DeleteScheduleRequest(name=_name(id)))
    say(f"Deleted {_name(id)}.")
