import datetime
import time
from types import SimpleNamespace

import pytest

from pierwise import short_name
from pierwise.v1 import scheduler_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment, Cause
from pierwise.v1.assessment_service_pb2 import CancelAssessmentRequest, ListAssessmentsRequest
from pierwise.v1.inventory_service_pb2 import DeleteStructureRequest
from pierwise.v1.result_pb2 import StructureResult
from pierwise_services.assessments.changes import change_of, shared_fingerprints
from pierwise_services.scheduler.times import firings_due, next_firing
from tests.services.stack import until
from tests.services.support import Scope, fresh_motion, piers, refused
from tests.support import pier

NEVER_SOON, EVERY_SECOND = "0 0 29 2 *", "* * * * * *"


def schedule(scope, cron, time_zone="Asia/Tokyo", **spec):
    definition = api.Schedule(
        id=scope.prefix, cron=cron, time_zone=time_zone, spec=scope.spec(series="", **spec)
    )
    return scope.client.scheduler.CreateSchedule(api.CreateScheduleRequest(definition=definition))


def runs(scope):
    request = api.ListRunsRequest(parent=f"schedules/{scope.prefix}", page_size=1000)
    return scope.client.scheduler.ListRuns(request).runs[::-1]


def seconds(text):
    return datetime.datetime.fromisoformat(text).timestamp()


@pytest.mark.parametrize(
    ("cron", "zone", "now", "expected"),
    [
        ("30 2 * * MON", "Asia/Tokyo", "2030-01-01T00:00Z", "2030-01-07T02:30+09:00"),
        # The clocks go forward on 10 March 2030, and back on 3 November.
        ("30 2 * * *", "America/New_York", "2030-03-10T00:00-05:00", "2030-03-10T03:00-04:00"),
        ("30 1 * * *", "America/New_York", "2030-11-03T00:00-04:00", "2030-11-03T01:30-04:00"),
        ("30 1 * * *", "America/New_York", "2030-11-03T01:30-04:00", "2030-11-04T01:30-05:00"),
        ("30 1 * * *", "America/New_York", "2030-11-03T01:10-05:00", "2030-11-04T01:30-05:00"),
    ],
)
def test_firing_times(cron, zone, now, expected):
    assert next_firing(api.Schedule(cron=cron, time_zone=zone), seconds(now)) == seconds(expected)


def test_missed_firings_become_one():
    nightly, first = api.Schedule(cron="0 2 * * *", time_zone="UTC"), seconds("2030-01-01T02:00Z")
    assert firings_due(nightly, first, first + 1) == (first, 0)
    assert firings_due(nightly, first, seconds("2030-01-04T12:00Z")) == (
        seconds("2030-01-04T02:00Z"),
        3,
    )
    assert firings_due(
        api.Schedule(cron=EVERY_SECOND, time_zone="UTC"), first, first + 1e7 + 0.5
    ) == (first + 1e7, 10_000)


def test_a_bad_schedule_is_refused_when_it_is_made(scope):
    for options, words in [
        ({"cron": "61 * * * *"}, "definition.cron"),
        ({"cron": "0 0 30 2 *"}, "definition.cron"),
        ({"cron": NEVER_SOON, "time_zone": "Tokyo"}, "definition.time_zone"),
        ({"cron": NEVER_SOON, "time_zone": "../UTC"}, "definition.time_zone"),
        ({"cron": NEVER_SOON, "structure_filter": "rout = 1"}, "definition.spec.structure_filter"),
    ]:
        with refused("INVALID_ARGUMENT", words):
            schedule(scope, **options)


def test_each_run_says_what_changed_and_why(scope):
    scheduler, name = scope.client.scheduler, schedule(scope, NEVER_SOON).name

    def run():
        ended = scope.client.wait(
            scheduler.RunSchedule(api.RunScheduleRequest(name=name)).assessment.name
        )
        changes = scope.changes(ended)
        causes = {
            id: [Cause.Name(cause)[6:] for cause in change.causes] for id, change in changes.items()
        }
        return {
            id: " ".join([short_name(change, "kind"), *causes[id]])
            for id, change in changes.items()
        }

    def change(**spec):
        scheduler.UpdateSchedule(api.UpdateScheduleRequest(name=name, definition={"spec": spec}))

    assert "No structure" in scheduler.RunSchedule(api.RunScheduleRequest(name=name)).error
    on_ii = fresh_motion(scope.folder, "II", peak=1) | {"ground_type": "II"}
    scope.add(
        [pier("A"), pier("B"), pier("C", ground="I")],
        [on_ii, fresh_motion(scope.folder, "I", peak=1) | {"ground_type": "I"}],
    )
    assert run() == dict.fromkeys("ABC", "added")
    assert run() == {}
    scope.corrode("A", 0.2)
    scope.add([pier("B") | {"name": "only renamed"}])
    assert run() == {"A": "ratio MODEL"}
    scope.add([pier("A")], [on_ii | {"scale": 20}])
    assert run() == {"A": "verdict MODEL MOTIONS", "B": "verdict MOTIONS"}
    for id in "AB":
        scope.client.inventory.DeleteStructure(DeleteStructureRequest(name=scope.name(id)))
    change(criteria={"safety_factor": 1.1})
    assert run() == {"A": "removed", "B": "removed", "C": "ratio CRITERIA"}
    change(analysis={"damping_ratio": 0.05})
    assert run() == {"C": "ratio ANALYSIS"}
    assert [r.assessment.changes.removed for r in runs(scope)] == [0, 0, 0, 0, 0, 2, 0]

    twice = [
        scheduler.RunSchedule(api.RunScheduleRequest(name=name, request_id="1")) for _ in range(2)
    ]
    assert (twice[0].name, twice[0].assessment.name) == (twice[1].name, twice[1].assessment.name)


def test_another_engine_is_named_as_a_cause():
    old, new = (
        f"model motions {shared_fingerprints(Assessment(provenance={'engine_version': v}))}"
        for v in "12"
    )
    before = SimpleNamespace(verdict=1, ratio=0.5, assessment_id="a", fingerprints="other" + old)
    causes = change_of(StructureResult(verdict=1, ratio=0.6), new, before).causes
    assert list(causes) == [Cause.CAUSE_MODEL, Cause.CAUSE_ENGINE]


def test_a_paused_schedule_does_not_fire_or_catch_up(scope):
    scope.add([pier()], [fresh_motion(scope.folder)])
    name = schedule(scope, EVERY_SECOND).name
    until(lambda: runs(scope))
    assert scope.client.scheduler.PauseSchedule(api.PauseScheduleRequest(name=name)).paused
    count = len(runs(scope))
    time.sleep(2.5)
    assert len(runs(scope)) == count
    resumed = time.time()
    scope.client.scheduler.ResumeSchedule(api.ResumeScheduleRequest(name=name))
    run = until(lambda: runs(scope)[count:])[0]
    assert run.due_time.seconds - run.missed_firings > resumed
    scope.client.scheduler.DeleteSchedule(api.DeleteScheduleRequest(name=name))


def test_a_firing_waits_for_the_run_before_it_and_the_lag_is_measured(platform, scope):
    scope.add(piers(60), [fresh_motion(scope.folder)])
    name = schedule(scope, EVERY_SECOND, analysis={"angle_step_deg": 1}).name
    until(lambda: platform.services["scheduler"].metric("pierwise_schedule_lag_seconds") > 1.5)
    (run,) = runs(scope)
    scope.client.scheduler.DeleteSchedule(api.DeleteScheduleRequest(name=name))
    scope.client.assessments.CancelAssessment(CancelAssessmentRequest(name=run.assessment.name))


@pytest.mark.thorough
def test_each_firing_happens_once_across_replicas_and_restarts(cluster, tmp_path):
    replicas = [cluster.services["scheduler"], cluster.serve("scheduler").wait()]
    with cluster.front.client() as client:
        scope = Scope(client, tmp_path, "replicas")
        scope.add([pier()], [fresh_motion(tmp_path)])
        stored = schedule(scope, EVERY_SECOND)
        until(lambda: len(runs(scope)) >= 3)
        for replica in replicas:
            replica.kill()
        time.sleep(2)
        for replica in replicas:
            replica.start()
        back = [replica.wait() and time.time() for replica in replicas][-1]
        until(lambda: runs(scope)[-1].due_time.seconds > back + 2)
        client.scheduler.PauseSchedule(api.PauseScheduleRequest(name=stored.name))
        until(lambda: all(run.HasField("assessment") for run in runs(scope)))
        made = runs(scope)
        started = client.assessments.ListAssessments(
            ListAssessmentsRequest(filter=f"series = {stored.name}")
        )
    replicas[1].kill()

    firings = [
        run.due_time.seconds - back for run in made for back in range(run.missed_firings, -1, -1)
    ]
    assert firings == list(range(stored.next_run_time.seconds, firings[-1] + 1))
    assert max(run.missed_firings for run in made) >= 1
    assert sorted(a.name for a in started.assessments) == sorted(
        run.assessment.name for run in made
    )
