"""Who may see and do what on the web page, and what it may load."""

import re

import pytest

from pierwise.v1.access_service_pb2 import CreateTokenRequest
from pierwise_services.database.tables import sessions
from tests.services.page.visitor import Visitor
from tests.services.support import events_of, fresh_motion
from tests.services.test_access import with_many_groups
from tests.support import pier


def test_it_is_behind_the_same_tokens_and_roles(laptop, browser):
    server = laptop.front
    for path in ("/ui", "/ui/bridge?id=x", "/ui/assessments/x/files/result.json", "/ui/schedules"):
        assert server.anonymous.get(path).status_code == 401
    assert "unknown" in Visitor(browser, server, token="wrong").page.inner_text(".notice")
    with server.client() as client:
        reader = client.access.CreateToken(
            CreateTokenRequest(token_id="page-reader", role="ROLE_READER")
        ).secret
    signed_in = server.anonymous.post("/ui/sign-in", data={"token": reader})
    server.anonymous.cookies.clear()
    headers = {"Cookie": signed_in.headers["set-cookie"].partition(";")[0]}
    assert reader not in repr(laptop.database.all(sessions.select()))
    page = server.anonymous.get("/ui/schedules", headers=headers).text
    assert 'id="create"' not in page
    form = {
        "key": re.search(r'name="key" value="(\w+)"', page)[1],
        "id": "x",
        "every": "day",
        "time": "00:00",
        "time_zone": "UTC",
    }
    assert (
        "needs the role" in server.anonymous.post("/ui/schedules", data=form, headers=headers).text
    )
    assert "out of date" in server.http.post("/ui/schedules", data=form).text
    assert server.anonymous.get("/v1/structures", headers=headers).status_code == 401
    assert server.http.get("/ui/bridge?id=%00none").status_code == 404
    assert server.http.get("/ui/bridges?text=%22%5C&path=x&language=xx").status_code == 200
    assert "&lt;b&gt;" in server.http.get("/ui/bridges?verdict=%3Cb%3E").text
    key = {"key": form["key"]}
    assert server.anonymous.post("/ui/sign-out", data=key, headers=headers).status_code == 303
    assert server.anonymous.get("/ui/schedules", headers=headers).status_code == 401


def test_a_long_oidc_token_signs_in(laptop, browser, identity_provider):
    visitor = Visitor(browser, laptop.front, token=with_many_groups(identity_provider, 20))
    visitor.open("Schedule")
    assert visitor.page.inner_text("h1") == "Schedule"


def test_a_trial_under_a_weak_record_turns_nothing_green_and_announces_no_change(
    platform,
    scope,
    browser,
    receiver,
    webhook,
):
    motions = [
        fresh_motion(scope.folder, "strong", peak=30),
        fresh_motion(scope.folder, "weak", peak=0.5),
    ]
    scope.add([pier() | {"route": scope.prefix}], motions)
    scope.set_basis("strong")
    scope.run(on_basis=True)
    scope.run(motions=[scope.name("strong", "motions")])
    visitor = Visitor(browser, platform.front)
    page = visitor.page
    visitor.open("Run a trial")
    page.select_option("[name=route]", scope.prefix)
    visitor.choose_motions(scope.prefix + "weak")
    visitor.press("Start")
    assert visitor.cells("#ranking")[0][1] == "✓ pass\nOfficial: fail"
    assert "A trial" in page.inner_text("#purpose")
    report = visitor.download("Report (HTML)").read_text("utf-8")
    assert "A trial: it sets no official verdict." in report
    visitor.go(f"/ui/bridges?route={scope.prefix}")
    assert visitor.cells("#bridges")[0][1] == "✕ fail"
    assert events_of(scope, webhook, receiver, "verdict_changed") == []


@pytest.mark.parametrize(
    ("asked", "reached"),
    [
        ("/ui/bridge?id=A%2F1", "/ui/bridge?id=A%2F1"),
        ("//elsewhere.example", "/ui"),
        ("/ui\\x", "/ui"),
    ],
)
def test_signing_in_leads_on_only_to_the_pages_own_addresses(laptop, asked, reached):
    server = laptop.front
    answer = server.anonymous.post("/ui/sign-in", data={"token": server.token, "next": asked})
    server.anonymous.cookies.clear()
    assert answer.headers["location"] == reached


def test_the_content_policy_allows_nothing_inline_and_nothing_from_elsewhere(laptop):
    policy = laptop.front.http.get("/ui").headers["content-security-policy"]
    sources = {source for rule in policy.split("; ") for source in rule.split()[1:]}
    assert (policy.startswith("default-src 'none'"), sources) == (
        True,
        {"'none'", "'self'", "data:"},
    )
