import pytest
from hypothesis import given
from hypothesis import strategies as some

import pierwise
from pierwise import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.inventory_service_pb2 import DeleteMotionRequest, DeleteStructureRequest
from pierwise_services.database.tables import assessments, outcomes
from pierwise_services.jobs.parts import Step, plan_parts
from tests.services.stack import until
from tests.services.support import (
    fresh_motion,
    object_holding,
    piers,
    refused,
    wait_until_idle,
    without_provenance,
)
from tests.support import burst, motion, pier, study

SWEEP = {"angle_step_deg": 1}


def state_of(client, assessment):
    return client.assessments.GetAssessment(api.GetAssessmentRequest(name=assessment.name))


def cancel(client, assessment):
    return client.assessments.CancelAssessment(api.CancelAssessmentRequest(name=assessment.name))


def test_an_assessment_keeps_the_revisions_that_it_pinned(scope):
    scope.add(piers(100), [fresh_motion(scope.folder)])
    expected, started = without_provenance(pierwise.assess(scope.study)), scope.start()
    scope.corrode("P0099", 5)
    scope.client.inventory.DeleteStructure(DeleteStructureRequest(name=scope.name("P0098")))
    scope.client.inventory.DeleteMotion(DeleteMotionRequest(name=scope.name("M", "motions")))
    seen = []
    ended = scope.client.wait(started.name, seen.append)
    assert without_provenance(scope.client.result(started.name)) == expected
    assert [a.cases_done for a in seen] == sorted(a.cases_done for a in seen)
    assert (ended.cases_done, list(ended.motion_revisions)) == (
        100,
        [scope.name("M", "motions") + "/revisions/1"],
    )

    old = scope.assess(
        structure_filter="",
        structures=[scope.name("P0099") + "/revisions/1"],
        motion_filter="",
        motions=ended.motion_revisions,
    )
    (only,) = scope.client.assessments.ListStructureResults(
        api.ListStructureResultsRequest(parent=old.name)
    ).structures
    assert (only.structure_revision, old.provenance.cases_reused) == (
        scope.name("P0099") + "/revisions/1",
        1,
    )


def test_results_come_ranked_filtered_and_paged(scope):
    scope.add([*piers(9), {"id": "none"}], [fresh_motion(scope.folder)])
    name = scope.assess(analysis={"scales": [0.1, 1.2]}).name
    whole, stub = scope.client.result(name), scope.client.assessments

    def structures(**options):
        request = api.ListStructureResultsRequest(parent=name, page_size=4, **options)
        return [
            s.result
            for page in scope.client.pages(stub.ListStructureResults, request)
            for s in page.structures
        ]

    def cases(**options):
        request = api.ListCaseResultsRequest(parent=name, page_size=5, **options)
        return [
            case
            for page in scope.client.pages(stub.ListCaseResults, request)
            for case in page.cases
        ]

    assert structures() == list(whole.structures)
    assert [s.rank for s in whole.structures] == list(range(1, 11))
    middle = whole.structures[4].ratio
    assert structures(filter=f"ratio > {middle!r}") == [
        s for s in whole.structures if s.ratio > middle
    ]
    assert [s.id for s in structures(filter="verdict = not_assessed")] == [scope.prefix + "none"]
    assert cases() == list(whole.cases)
    assert cases(structure_filter=f"structure = {scope.prefix}P0001") == list(whole.cases[6:12])


def test_a_request_id_makes_a_retry_safe(scope):
    scope.add([pier()], [fresh_motion(scope.folder)])
    first = scope.start(scope.prefix)
    scope.corrode("P", 1)
    assert scope.start(scope.prefix).name == first.name != scope.start().name
    with refused("ALREADY_EXISTS", first.name):
        scope.start(scope.prefix, title="another")
    names = {scope.client.submit(scope.study, request_id=scope.prefix + "s").name for _ in range(2)}
    assert len(names) == 1


def test_a_small_job_passes_a_large_one_which_can_then_be_cancelled(platform, scope):
    scope.add(piers(60), [fresh_motion(scope.folder)])
    large = scope.start(analysis=SWEEP)
    assert large.cases == 60 * 360 * 3
    until(lambda: state_of(scope.client, large).cases_done)
    assert platform.services["assessments"].metric("pierwise_queue_parts") > 1000

    small = scope.client.wait(
        scope.client.submit(study([pier()], [fresh_motion(scope.folder)])).name
    )

    assert (short_name(small, "state"), small.provenance.cases_computed) == ("succeeded", 1)
    assert state_of(scope.client, large).cases_done < large.cases / 4
    with refused("FAILED_PRECONDITION", "running"):
        scope.client.result(large.name)
    with refused("FAILED_PRECONDITION", "Cancel it"):
        scope.client.assessments.DeleteAssessment(api.DeleteAssessmentRequest(name=large.name))
    assert short_name(cancel(scope.client, large), "state") == "cancelled"
    assert short_name(cancel(scope.client, small), "state") == "succeeded"
    until(lambda: platform.services["assessments"].metric("pierwise_queue_parts") == 0)
    with refused("FAILED_PRECONDITION", "cancelled"):
        scope.client.result(large.name)
    # One structure's cases were spread over many tasks, and what was computed is not lost.
    again = scope.assess(analysis=SWEEP, structure_filter=f"id = {scope.prefix}P0000")
    assert (again.provenance.cases_computed, again.provenance.cases_reused) == (0, 1080)


def test_a_structure_with_more_cases_than_a_task_takes(client, tmp_path):
    content = study([pier()], [fresh_motion(tmp_path)], angle_step_deg=3, histories="all")
    assessment = client.wait(client.submit(content).name)
    remote = client.save(assessment.name, tmp_path / "out", report=False)
    assert assessment.provenance.cases_computed == 120
    assert without_provenance(remote) == without_provenance(pierwise.assess(content))
    assert all(pierwise.load_history(tmp_path / "out", case) for case in remote.cases)


def test_a_motion_larger_than_a_message_arrives_whole(client, tmp_path):
    long = motion(
        tmp_path,
        dt=0.0001,
        east=burst(1, seconds=12, dt=0.0001),
        north=burst(2, seconds=4, dt=0.0001),
    )
    content = study([pier()], [long], time_step_s=0.005)
    remote = client.result(client.wait(client.submit(content).name).name)
    assert without_provenance(remote) == without_provenance(pierwise.assess(content))


def test_what_cannot_be_assessed_is_refused_at_once(scope):
    scope.add(piers(100))
    with refused("FAILED_PRECONDITION", "No motion"):
        scope.start()
    scope.add([pier()], [fresh_motion(scope.folder)])
    for fields, code, words in [
        ({"analysis": SWEEP}, "INVALID_ARGUMENT", "limit is 100,000"),
        ({"analysis": {"time_step_s": 0.00001}}, "INVALID_ARGUMENT", "time steps"),
        ({"analysis": {"damping_ratio": 5}}, "INVALID_ARGUMENT", "spec.analysis.damping_ratio"),
        ({"structure_filter": "id = nothing"}, "FAILED_PRECONDITION", "No structure"),
        ({"structure_filter": "", "structures": [scope.name("lost")]}, "NOT_FOUND", "lost"),
        ({"criteria_name": "criteria/lost"}, "NOT_FOUND", "criteria/lost"),
    ]:
        with refused(code, words):
            scope.start(**fields)


def test_what_an_earlier_engine_left_unfinished_starts_again(cluster, tmp_path):
    content = study(piers(400), [fresh_motion(tmp_path)])
    with cluster.front.client() as client:
        started = client.submit(content)
        until(lambda: state_of(client, started).cases_done)
        of_it = assessments.update().filter_by(id=started.name.split("/")[1], ended=None)
        with cluster.database.writing() as connection:
            left = of_it.values(engine="earlier", created=0, last_served=0).returning(
                assessments.c.number
            )
            number = connection.execute(left).scalar_one()
            connection.execute(
                outcomes.update().filter_by(assessment=number).values(cases=b"stale")
            )
        assert client.wait(started.name).cases_done == 400
        assert without_provenance(client.result(started.name)) == without_provenance(
            pierwise.assess(content)
        )


def test_a_watch_ends_at_its_deadline(scope):
    scope.add(piers(60), [fresh_motion(scope.folder)])
    large = scope.start(analysis=SWEEP)
    with refused("DEADLINE_EXCEEDED"):
        list(
            scope.client.assessments.WatchAssessment(
                api.WatchAssessmentRequest(name=large.name), timeout=0.5
            )
        )
    cancel(scope.client, large)


@pytest.mark.parametrize("harm", ["flip", "cut", "delete"])
def test_a_damaged_object_is_noticed_and_computed_again(platform, client, tmp_path, harm):
    content, store = study(piers(8), [fresh_motion(tmp_path)]), platform.store
    first = client.result(client.wait(client.submit(content).name).name)
    for name in [
        object_holding(platform, "responses", first.cases[0]),
        f"motions/{first.motions[0].digest}",
    ]:
        data = store.get(name)
        flipped = data[:-9] + bytes([data[-9] ^ 1]) + data[-8:]
        store.delete(name) if harm == "delete" else store.put(
            name, flipped if harm == "flip" else data[:-9]
        )

    second = client.wait(client.submit(content).name)

    assert second.provenance.cases_computed == (8 if harm == "delete" else 1)
    assert without_provenance(client.result(second.name)) == without_provenance(first)
    assert client.wait(client.submit(content).name).provenance.cases_computed == 0


def test_clean_up_deletes_only_what_nothing_refers_to(platform, client, tmp_path):
    def names():
        return {
            found.name
            for f in ("responses", "histories", "motions")
            for found in platform.store.list(f)
        }

    def clean_up(**options):
        return client.assessments.CleanUpObjects(api.CleanUpObjectsRequest(**options)).objects

    wait_until_idle(client)
    platform.store.put("theirs/file", b"not ours")
    clean_up()
    content, before = study(piers(8), [fresh_motion(tmp_path)]), names()
    first, second = (client.wait(client.submit(content).name) for _ in range(2))
    assert len(names() - before) == 3
    client.assessments.DeleteAssessment(api.DeleteAssessmentRequest(name=first.name))
    assert clean_up() == 0
    client.assessments.DeleteAssessment(api.DeleteAssessmentRequest(name=second.name))
    platform.store.put("responses/left-by-a-crash", b"x")
    assert clean_up(validate_only=True) == clean_up() == 4
    assert (names(), platform.store.get("theirs/file")) == (before, b"not ours")
    assert client.wait(client.submit(content).name).provenance.cases_computed == 8


@given(some.lists(some.sampled_from([0, 1, 3, 9, 64, 65, 500]), min_size=1, max_size=60))
def test_parts_cover_each_structure_and_each_case_once(case_counts):
    parts = plan_parts(case_counts, [1] * len(case_counts), 64)
    assessing = [part for part in parts if part["step"] == Step.ASSESS]
    covered = [p["first_member"] + i for p in assessing for i in range(p["members"])]
    assert covered == list(range(len(case_counts)))
    for part in parts:
        before = [other for other in parts if other["unblocks"] == part["number"]]
        assert len(before) == part["waits_for"]
        if part in assessing:
            sliced = [p["first_case"] + i for p in before for i in range(p["cases"])]
            assert sliced == (list(range(part["cases"])) if part["cases"] > 64 else [])
            assert all(p["cases"] <= 64 for p in before)
