"""Nothing of another office shows. Every route is tried, as the descriptors list them."""

import io
import json
import re
import zipfile
from urllib.parse import quote

import pytest
import yaml

from pierwise.reports.folder import MEDIA_TYPES, SECTIONS
from pierwise.v1.access_pb2 import OfficeRule
from pierwise.v1.earthquake_service_pb2 import Earthquake
from pierwise_services.gateway.routes import ROUTES
from pierwise_services.gateway.web import _PAGES
from tests.motions.writers import station_files
from tests.reports.printed import pdf_text
from tests.services.neighbours import Receiver
from tests.services.stack import Postgres, Stack, until
from tests.services.support import fresh_motion
from tests.support import CONCRETE, ROOT, concrete_pier, pier

EXAMPLES = yaml.safe_load((ROOT / "services/pierwise_services/gateway/examples.yaml").read_text())
# Everything of the other office has this in it somewhere.
MARK = "south"
EVENTS = ["assessment_ended", "verdict_changed", "earthquake_assessed"]
FILES = [*MEDIA_TYPES, SECTIONS]


class Caller:
    def __init__(self, server, token):
        self.server, self.token = server, token

    def send(self, verb, path, body=None, **query):
        headers = {"Authorization": f"Bearer {self.token}"}
        return self.server.anonymous.request(
            verb, path, json=body, params=query or None, headers=headers
        )

    def __call__(self, verb, path, body=None, **query):
        answer = self.send(verb, f"/v1/{path}", body, **query)
        assert answer.is_success, answer.text
        return json.loads(answer.text.splitlines()[-1])

    def assess(self, **spec):
        name = self("POST", "assessments", spec)["name"]
        return self("GET", f"{name}:watch")["name"]


def of_office(office, count):
    """The other office's piers are the more urgent, so they would show in any rank."""
    place = {"position": {"latitude_deg": 35, "longitude_deg": 135}, "bridge_id": f"{office}-B"}
    place |= {"route": f"{office} road", "labels": {"office": office, f"{office} label": office}}
    doubtful = concrete_pier(f"{office}-C", CONCRETE | {"ultimate_strain": 0.01})
    mass = 400 if office == MARK else 304
    return [
        each | place
        for each in [doubtful, *(pier(f"{office}-{i}", mass=mass) for i in range(count))]
    ]


def make_one_of_each(caller, office, receiver, folder):
    """By the name that the routes give each kind of id."""
    caller(
        "POST",
        "webhooks",
        {"event_types": EVENTS, "webhook_id": office, "url": f"{receiver.url}/hooks/{office}"},
    )
    spec = {"title": office, "structures": [f"structures/{office}-0"], "on_basis": True}
    caller(
        "POST", "schedules", {"id": office, "cron": "0 0 29 2 *", "time_zone": "UTC", "spec": spec}
    )
    run = caller("POST", f"schedules/{office}:run")["assessment"]["name"]
    caller("GET", f"{run}:watch")
    with caller.server.client(caller.token) as client:
        content = {
            "title": office,
            "structures": [pier(f"{office}-0")],
            "motions": [fresh_motion(folder)],
        }
        submitted = client.wait(client.submit(content, series="inventory").name).name
    delivery = caller("GET", f"webhooks/{office}/deliveries")["deliveries"][0]["name"]
    caller("POST", "tokens", {"token_id": f"{office}-spare", "role": "reader"})
    ids = {"structure": [f"{office}-0"], "verdict": [f"{office}-0"], "bridge": [f"{office}-B"]}
    ids |= {
        "assessment": [run.split("/")[1], submitted.split("/")[1]],
        "delivery": [delivery.split("/")[-1]],
    }
    return ids | {"schedule": [office], "webhook": [office], "token": [f"{office}-spare"]}


class Authority:
    def __init__(self, stack, receiver, folder):
        self.server, self.receiver = stack.front, receiver
        self.admin = admin = Caller(self.server, self.server.token)
        with self.server.client() as client:
            structures = of_office("north", 2) + of_office(MARK, 5)
            client.import_inventory(
                {"structures": structures, "motions": [fresh_motion(folder, peak=1.5)]}
            )
            client.upload_earthquake(Earthquake(id="E"), station_files(folder / "E", "S", 35, 100))
        accepted = [
            {
                "code": "concrete_shear",
                "reason": f"Seen in the {MARK}",
                "structures": [f"{MARK}-C"],
            },
            {
                "code": "unshaken_direction",
                "reason": "Seen",
                "structures": [f"{MARK}-1", "north-1"],
            },
        ]
        criteria, analysis = {"accepted_doubts": accepted}, {"inputs": ["simultaneous"]}
        admin("POST", "criteria", criteria, criteria_id="strict")
        admin(
            "PATCH",
            "basis",
            {"name": "L2", "motions": ["motions/M"], "analysis": analysis, "criteria": criteria},
        )
        self.north, self.south = (
            Caller(
                self.server,
                admin("POST", "tokens", {"token_id": o, "role": "admin", "offices": [o]})["secret"],
            )
            for o in ("north", MARK)
        )
        self.own = make_one_of_each(self.north, "north", receiver, folder)
        self.foreign = make_one_of_each(self.south, MARK, receiver, folder)
        self.whole = admin.assess(
            on_basis=True, title=f"North and {MARK}", structure_filter=f"id != {MARK}-9"
        )
        for office in ("north", MARK):
            admin(
                "PATCH", f"structures/{office}-1", {"column": {"pipe": {"corrosion_loss_mm": 15}}}
            )
        listed = [f"structures/{each['id']}" for each in structures]
        shared = [
            self.whole,
            admin.assess(on_basis=True, structures=listed),
            admin.assess(earthquake="earthquakes/E"),
            admin.assess(
                on_basis=True, trial=True, proposed_structures=[structures[1], structures[-1]]
            ),
            admin.assess(criteria_name="criteria/strict", analysis=analysis, series=MARK),
        ]
        self.own["assessment"] += [name.split("/")[1] for name in shared]


@pytest.fixture(
    scope="module", params=["sqlite", pytest.param("postgres", marks=pytest.mark.thorough)]
)
def authority(request, usual_settings, tmp_path_factory):
    """A server of its own, since the sweep deletes and renames whatever it may."""
    with Stack() as stack:
        if request.param == "postgres":
            stack.settings["PIERWISE_DATABASE_URL"] = stack.own(Postgres(stack.folder)).url
        receiver = Receiver()
        settings = usual_settings | {"webhook_allowed_urls": receiver.url}
        stack.all_in_one(
            **settings, oidc_offices_claim="access.offices", oidc_office_prefix="/office/"
        )
        yield Authority(stack, receiver, tmp_path_factory.mktemp("offices"))


SHARED = {
    "motion": ["M"],
    "criteria": ["strict"],
    "earthquake": ["E"],
    "revision": ["1"],
    "file": FILES,
}


def paths_of(route, ids):
    """A route with a new kind of id is a KeyError here, until the fixture makes one for each office."""
    paths = [route.path]
    for kind in re.findall(r"\{(\w+)\}", route.path):
        paths = [
            p.replace(f"{{{kind}}}", quote(id, safe=""))
            for p in paths
            for id in (SHARED | ids)[kind]
        ]
    return paths


def body_for(route, office):
    """The documented example, about this office's bridge."""
    if not route.body_field:
        return None
    text = json.dumps(EXAMPLES[route.method.name])
    return json.loads(
        text.replace("P1", f"{office}-0")
        .replace("B1", f"{office}-B")
        .replace("R 1", f"{office} road")
    )


def text_of(answer):
    if answer.content.startswith(b"%PDF"):
        # A line may break within a name.
        return pdf_text(io.BytesIO(answer.content)).replace("\n", "").lower()
    if answer.content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(answer.content)) as workbook:
            return "".join(
                workbook.read(name).decode(errors="ignore") for name in workbook.namelist()
            )
    text = re.sub(r"base64,[\w+/=]+", "", answer.text)
    # The other office is named south, and so are an edge of a map and some time zones.
    text = re.sub(r"south_deg|<option>\w+/\w*South\w*", "", text)
    return re.sub(r'"[\w+/=]{200,}"', "", text).lower()


def is_a_read(route):
    return route.verb == "GET"


def everything_of(caller, ids):
    paths = [
        path for route in ROUTES if is_a_read(route) for path in paths_of(route, ids | {"file": []})
    ]
    return {path: caller.send("GET", path).text for path in paths if "/deliveries" not in path}


def test_what_is_of_another_office_is_answered_just_as_what_does_not_exist(authority):
    before = everything_of(authority.south, authority.foreign)
    absent = {kind: ["999999"] for kind in authority.foreign}
    for route in ROUTES:
        body, ids = body_for(route, "north"), authority.foreign | {"file": ["cases.csv"]}
        if not set(re.findall(r"\{(\w+)\}", route.path)) & absent.keys():
            continue
        expected = authority.north.send(route.verb, paths_of(route, ids | absent)[0], body)
        for path in paths_of(route, ids):
            answer = authority.north.send(route.verb, path, body)
            assert (answer.status_code, expected.status_code) == (404, 404), (path, answer.text)
            assert re.sub(r"/[^/ ]+", "", answer.text) == re.sub(r"/[^/ ]+", "", expected.text), (
                path
            )
    for route in (route for route in ROUTES if route.body_field and "{" not in route.path):
        body = body_for(route, MARK)
        if MARK in json.dumps(body) and route.method.name not in (
            "ValidateStructure",
            "SubmitStudy",
        ):
            answer = authority.north.send(route.verb, route.path, body)
            assert answer.is_client_error or answer.json()["problems"], (route.path, answer.text)
    assert everything_of(authority.south, authority.foreign) == before


def test_counts_and_ranks_are_those_of_an_assessment_of_the_office_alone(authority):
    north = authority.north
    whole = authority.admin.assess(on_basis=True, trial=True)
    alone = authority.admin.assess(on_basis=True, trial=True, structure_filter="office = north")
    seen, expected = north("GET", whole), authority.admin("GET", alone)
    for field in ("structures", "cases", "cases_done", "verdicts", "changes", "doubt_counts"):
        assert seen[field] == expected[field], field
    assert (seen["structures"], authority.admin("GET", whole)["structures"]) == (3, 9)
    for part in ("structures", "cases", "changes"):
        assert north("GET", f"{whole}/{part}") == authority.admin("GET", f"{alone}/{part}"), part
    for file in ("structures.csv", "cases.csv", "doubts.csv"):
        one, other = (
            north.send("GET", f"/v1/{whole}/files/{file}"),
            authority.admin.send("GET", f"/v1/{alone}/files/{file}"),
        )
        assert one.content == other.content, file
    assert north("GET", f"{whole}:readResponses")["structures_sent"] == 3
    first = north("GET", f"{whole}/cases", page_size=2)
    assert len(north("GET", f"{whole}/cases", page_token=first["next_page_token"])["cases"]) == 1
    for text in (f"series = {MARK}", "creator : environment"):
        assert north("GET", "assessments", filter=text)["assessments"] == []


def test_a_study_with_another_offices_ids_learns_nothing_of_them(authority, tmp_path):
    doubtful = concrete_pier(f"{MARK}-C", CONCRETE | {"ultimate_strain": 0.01})
    content = {
        "structures": [doubtful, pier(f"{MARK}-0")],
        "motions": [fresh_motion(tmp_path, peak=1)],
    }
    with authority.server.client(authority.north.token) as client:
        name = client.wait(client.submit(content, series="inventory").name).name
    assert authority.north("GET", name)["changes"]["added"] == 2
    again = authority.north("POST", f"{name}:recheck", {"criteria_name": "criteria/strict"})["name"]
    authority.north("GET", f"{again}:watch")
    assert "Seen in" not in authority.north.send("GET", f"/v1/{again}:read").text
    for each in (again, name):
        authority.north("DELETE", each)


def test_a_bridge_that_is_moved_takes_its_results_with_it(authority):
    admin, north = authority.admin, authority.north
    file = f"/v1/{authority.whole}/files/structures.csv"
    for office, count in [("north", 9), (MARK, 3)]:
        admin("PATCH", f"bridges/{MARK}-B", {"office": office})
        assert (
            len(north("GET", "verdicts")["verdicts"])
            == north("GET", authority.whole)["structures"]
            == count
        )
        assert north.send("GET", file).text.count("\n") == count + 1


def test_an_oidc_claim_limits_as_a_token_does_and_without_it_nothing_is_seen(
    authority, identity_provider
):
    def listed(**claims):
        caller = Caller(authority.server, identity_provider.token("pierwise-reader", **claims))
        answer = caller.send("GET", "/v1/bridges")
        return (
            [each["name"] for each in answer.json()["bridges"]]
            if answer.is_success
            else answer.status_code
        )

    assert listed(access={"offices": ["/staff", "/office/north"]}) == ["bridges/north-B"]
    assert len(listed(access={"offices": "/office/*"})) == 2
    assert [listed(), listed(access={"offices": []}), listed(access={"offices": ["north"]})] == [
        403
    ] * 3


def test_a_limited_caller_cannot_widen_its_limit_or_write_outside_it(authority):
    north = authority.north
    assert north("POST", "tokens", {"token_id": "more", "role": "admin"})["offices"] == ["north"]
    for verb, path, body in [
        ("POST", "/v1/tokens", {"token_id": "x", "role": "reader", "offices": ["north", "east"]}),
        (
            "POST",
            "/v1/webhooks",
            {"webhook_id": "x", "url": f"{authority.receiver.url}/hooks", "offices": ["east"]},
        ),
        ("PATCH", "/v1/bridges/north-B", {"office": "east"}),
        ("PATCH", "/v1/structures/north-0", {"bridge_id": f"{MARK}-B"}),
        ("POST", "/v1/structures/north-0:rename", {"new_id": f"{MARK}-0"}),
        ("DELETE", f"/v1/{authority.whole}", None),
        ("GET", "/metrics", None),
    ]:
        assert north.send(verb, path, body).status_code == 403, path
    assert "names no bridge" in north.send("POST", "/v1/structures", pier("loose")).text
    north("POST", "structures", pier("new") | {"bridge_id": "new"})
    north("POST", "bridges/new:retire")
    assert north("GET", "bridges/new/revisions/1")["definition"]["office"] == "north"


def test_no_page_shows_another_office(authority):
    names = [f"assessments/{id}" for id in authority.own["assessment"]]
    addresses = {"/ui/bridge": ["?id=north-B"], "/ui/earthquake": ["?id=E"]}
    addresses |= {"/ui/structure": ["?id=north-0"], "/ui/map/clusters": ["?zoom=3", "?zoom=17"]}
    addresses["/ui/screening/sample"] = ["?structure=north-0"]  # It has not been screened.
    addresses["/ui/bridge/response"] = [
        f"?assessment={authority.own['assessment'][0]}&structure=north-0"
    ]
    for path in (key.split()[1] for key in _PAGES if key.startswith("GET") and "{" not in key):
        for query in addresses.get(path, [""]):
            answer = authority.north.send("GET", path + query)
            status = 404 if path == "/ui/screening/sample" else 200
            assert (answer.status_code, MARK in text_of(answer)) == (status, False), path
    for name in names:
        answer = authority.north.send("GET", f"/ui/{name}")
        assert (answer.status_code, MARK in text_of(answer)) == (200, False), name
    for address in (f"/ui/bridge?id={MARK}-B", f"/ui/structure?id={MARK}-0"):
        assert authority.north.send("GET", address).status_code == 404
    assert MARK in text_of(authority.admin.send("GET", "/ui"))


def test_no_answer_of_any_method_and_no_event_shows_another_office(authority):
    """This is last, since it ends by deleting and renaming what the office has."""
    north, before = authority.north, everything_of(authority.south, authority.foreign)
    order = {"Delete": 3, "Rename": 2, "Retire": 2}
    answered = set()
    for route in sorted(ROUTES, key=lambda r: (not is_a_read(r), order.get(r.method.name[:6], 0))):
        for path in paths_of(route, authority.own):
            if ".html" in path and authority.whole not in path:
                continue  # Reports are slow to draw, and one of both offices is enough.
            if route.method.name == "DeleteWebhook":
                until(
                    lambda: (
                        not north("GET", "webhooks/north/deliveries", filter="state = pending")[
                            "deliveries"
                        ]
                    )
                )
            answer = north.send(route.verb, path, body_for(route, "north"))
            assert MARK not in text_of(answer), (path, answer.text)
            if route.method.office_rule == OfficeRule.OFFICE_RULE_REFUSED:
                assert answer.status_code in (400, 403), path
            elif answer.is_success and is_a_read(route):
                answered.add(route.method.name)
    reads = {
        r.method.name
        for r in ROUTES
        if is_a_read(r) and r.method.office_rule != OfficeRule.OFFICE_RULE_REFUSED
    }
    assert answered == reads
    assert everything_of(authority.south, authority.foreign) == before

    events = [json.loads(body) for _, body in authority.receiver.at("/hooks/north")]
    assert {event["type"] for event in events} == set(EVENTS)
    assert MARK not in json.dumps(events)
