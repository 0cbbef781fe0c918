import base64
import json
from urllib.parse import quote

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as some
from openapi_schema_validator import OAS31Validator
from openapi_spec_validator import validate

from pierwise_services.gateway.routes import ROUTES
from tests.services.support import fresh_motion
from tests.support import pier


def test_the_openapi_document_is_valid_and_true_to_the_answers(http, scope):
    document = http.get("/openapi.json").json()
    validate(document)
    assert sum(map(len, document["paths"].values())) == len(ROUTES)
    assert (
        "outer diameter"
        in document["components"]["schemas"]["Pipe"]["properties"]["diameter_m"]["description"]
    )
    for schema in document["components"]["schemas"].values():
        schema["additionalProperties"] = False

    scope.add([pier()], [fresh_motion(scope.folder)])
    id = scope.assess().name.split("/")[1]
    for template in (
        "structures",
        "motions",
        "tokens",
        "assessments/{assessment}",
        "assessments/{assessment}/structures",
    ):
        schema = document["paths"][f"/v1/{template}"]["get"]["responses"]["200"]["content"][
            "application/json"
        ]["schema"]
        answer = http.get("/v1/" + template.format(assessment=id)).raise_for_status().json()
        OAS31Validator(schema | {"components": document["components"]}).validate(answer)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=25)
@given(
    some.lists(some.sampled_from([*"/%:?#&+.@橋<'\\", "%2F", "a b", "revisions"]), max_size=5).map(
        "".join
    )
)
def test_any_id_survives_the_journey(http, scope, ending):
    id = scope.prefix + ending
    path = f"/v1/structures/{quote(id, safe='')}"
    stored = (
        http.patch(path, params={"allow_missing": "true"}, json=pier(id)).raise_for_status().json()
    )
    assert stored["definition"]["id"] == id
    assert (
        http.get(path).json() == stored == http.get(f"{path}/revisions/{stored['revision']}").json()
    )
    assert http.delete(path).json() == {}


def test_a_patch_changes_what_it_names_even_to_zero_and_null_clears(http, scope):
    scope.add([pier(corrosion_loss_mm=2) | {"labels": {"a": "1", "b": "2"}}])
    path = f"/v1/{scope.name('P')}"
    first = http.get(path).json()
    assert http.patch(path, json=first["definition"]).json() == first
    body = {
        "column": {"mass_t": None, "pipe": {"corrosion_loss_mm": 0}},
        "labels": {"a": None, "c": 1.10},
    }
    after = http.patch(path, params={"etag": first["etag"]}, json=body).json()["definition"]
    assert after["column"]["pipe"] == {
        "diameter_m": 1.17,
        "thickness_mm": 20,
        "corrosion_loss_mm": 0,
    }
    assert ("mass_t" in after["column"], after["labels"]) == (False, {"b": "2", "c": "1.1"})
    assert http.patch(path, params={"etag": first["etag"]}, json=body).status_code == 409


@pytest.mark.parametrize(
    ("verb", "path", "body", "status", "words"),
    [
        ("POST", "structures", '{"id": "x", "colum": {}}', 400, "Did you mean column"),
        (
            "POST",
            "structures",
            '{"id": "x", "column": {"height_m": NaN}}',
            400,
            "definition.column.height_m",
        ),
        ("POST", "structures", '{"id": "x",\n"id": "y"}', 400, "twice"),
        ("POST", "structures", '{"id": "x",\n}', 400, "line 2"),
        ("POST", "structures", '{"id": "\\ud800"}', 400, "Unicode"),
        ("POST", "structures", '{"id": "a\\u0000"}', 400, "control character"),
        ("POST", "structures", "[]", 400, "object"),
        pytest.param("POST", "structures", "[" * 100_000, 400, "nested", id="deep"),
        pytest.param("POST", "structures", " " * 17 * 2**20, 413, "16 MB", id="large"),
        (
            "POST",
            "tokens",
            '{"token_id": "x", "role": "reader", "expire_time": "soon"}',
            400,
            "expire_time",
        ),
        ("GET", "structures?page_size=-1", "", 400, "page_size"),
        ("GET", "structures?pagesize=1", "", 400, "Did you mean page_size"),
        ("GET", "structures/lost", "", 404, "structures/lost"),
        ("GET", "structures/%00%ff", "", 400, "control character"),
        ("GET", "structures/a/revisions/99999999999", "", 400, "not a name"),
        ("GET", "assessments/lost:watch", "", 404, "assessments/lost"),
        ("GET", "nothing", "", 404, "no such route"),
        ("PUT", "structures/x", "", 405, "PATCH"),
    ],
)
def test_errors_have_the_right_status_and_say_why(http, verb, path, body, status, words):
    answer = http.request(verb, f"/v1/{path}", content=body)
    assert (answer.status_code, answer.json()["error"]["code"]) == (status, status)
    assert words in answer.json()["error"]["message"]


def test_an_upload_in_lines_then_an_assessment_watched_to_its_end(http, scope):
    data = (scope.folder / fresh_motion(scope.folder)["east"]["path"]).read_bytes()
    lines = [
        {
            "definition": {
                "id": scope.prefix,
                "east": {"path": "e.txt", "unit": "m/s2", "dt_s": 0.01},
            }
        }
    ]
    lines += [
        {"files": [{"name": "e.txt", "data": base64.b64encode(d).decode()}]}
        for d in (data[:99], data[99:])
    ]
    sent = {
        "content": "\r\n".join(map(json.dumps, lines)),
        "headers": {"content-type": "application/x-ndjson"},
    }
    (stored,) = http.post("/v1/motions:upload", **sent).json()["motions"]
    assert stored["summary"]["components"][0]["samples"] == 601
    http.post("/v1/structures", json=pier(scope.prefix)).raise_for_status()

    spec = {
        "structure_filter": scope.filter,
        "motions": [stored["name"]],
        "analysis": {"inputs": ["x_only"]},
    }
    name = http.post("/v1/assessments", json=spec).json()["name"]
    last = json.loads(http.get(f"/v1/{name}:watch").text.splitlines()[-1])
    assert (last["state"], last["cases_done"], last["spec"]["series"]) == (
        "succeeded",
        1,
        "inventory",
    )
    assert http.get(f"/v1/{name}/files/..%2Fpierwise.sqlite").status_code == 404
