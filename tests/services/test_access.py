import json
import re
import time

import grpc
import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from google.protobuf.descriptor_pb2 import FileDescriptorProto
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc

from pierwise.client import Client
from pierwise.client.connection import open_channel
from pierwise.client.methods import METHODS
from pierwise.v1 import access_service_pb2 as api
from pierwise.v1.access_pb2 import Role
from pierwise.v1.inventory_service_pb2 import ListStructuresRequest
from pierwise_services.database.tables import metadata
from pierwise_services.gateway.routes import ROUTES
from tests.services.stack import until
from tests.services.support import refused
from tests.support import ROOT, pier

READER, ENGINEER, ADMIN = Role.ROLE_READER, Role.ROLE_ENGINEER, Role.ROLE_ADMIN


@pytest.fixture(scope="session")
def tokens(platform, identity_provider):
    """By role. Someone whom the provider knows, with no role here, is below a reader."""
    with platform.front.client() as client:
        issued = {
            role: client.access.CreateToken(
                api.CreateTokenRequest(token_id=f"role {role}", role=role)
            ).secret
            for role in (READER, ENGINEER, ADMIN)
        }
    return issued | {Role.ROLE_UNSPECIFIED: identity_provider.token("another-application")}


def channel_to(server):
    return open_channel(server.address, server.ca_file and ROOT / server.ca_file)


def bearing(token):
    return [("authorization", f"Bearer {token}")] if token else []


def reflect(channel, token, **question):
    asked = iter([reflection_pb2.ServerReflectionRequest(**question)])
    return next(
        reflection_pb2_grpc.ServerReflectionStub(channel).ServerReflectionInfo(
            asked, metadata=bearing(token)
        )
    )


def served_methods(channel, token):
    """What the server itself says that it has."""
    for service in reflect(channel, token, list_services="*").list_services_response.service:
        found = reflect(channel, token, file_containing_symbol=service.name)
        file = FileDescriptorProto.FromString(
            found.file_descriptor_response.file_descriptor_proto[0]
        )
        yield from (f"/{service.name}/{method.name}" for method in file.service[0].method)


def status_of(channel, path, token):
    """With a request that cannot be parsed, so that no call does anything."""
    try:
        list(channel.stream_stream(path)(iter([b"\xff"]), metadata=bearing(token), timeout=30))
    except grpc.RpcError as error:
        return error.code().name
    return "OK"


def test_every_rpc_of_every_process_refuses_no_token_and_too_low_a_role(platform, tokens):
    roles, seen = {method.path: method.role for method in METHODS}, set()
    for server in set(platform.services.values()):
        with channel_to(server) as channel:
            for path in served_methods(channel, server.token):
                if path.startswith("/grpc.health."):
                    continue
                seen.add(path)
                needed = READER if path.startswith("/grpc.reflection.") else roles[path]
                assert status_of(channel, path, "") == "UNAUTHENTICATED", path
                assert status_of(channel, path, "pw_guess") == "UNAUTHENTICATED", path
                for role, token in tokens.items():
                    if role < needed:
                        assert status_of(channel, path, token) == "PERMISSION_DENIED", (path, role)
                    elif path in roles:
                        assert status_of(channel, path, token) == "INVALID_ARGUMENT", (path, role)
            health = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest())
            assert health.status == health.SERVING
    declared = sum(
        len(re.findall(r"^  rpc ", p.read_text(), re.MULTILINE))
        for p in ROOT.glob("protos/**/*.proto")
    )
    assert len(seen) == declared + 1


def test_a_reader_can_change_nothing_and_only_an_admin_sees_secrets_and_the_log():
    reads = "Get|List|Summarise|Cluster|Watch|Read|Download"
    for method in METHODS:
        if not re.match(reads + "|PrepareFile|Describe|Validate|CheckHistory", method.name):
            assert method.role >= ENGINEER, method.name
        if re.search("Token|Webhook|Deliver|Audit", method.name):
            assert method.role == ADMIN, method.name


def test_every_route_refuses_no_token_and_too_low_a_role(platform, tokens):
    assert {route.method.path for route in ROUTES} == {method.path for method in METHODS}
    front = platform.front
    routes = [
        (front, r.verb, re.sub(r"\{\w+\}", "1", r.path) + "?unknown=1", r.method.role)
        for r in ROUTES
    ]
    routes += [(server, "GET", "/metrics", READER) for server in set(platform.services.values())]
    for server, verb, path, needed in [*routes, (front, "GET", "/openapi.json", READER)]:
        assert server.anonymous.request(verb, path).status_code == 401, path
        for role, token in tokens.items():
            status = server.anonymous.request(verb, path, headers=bearing(token)).status_code
            assert status == (403 if role < needed else 400 if "?" in path else 200), (
                verb,
                path,
                role,
            )
    assert front.anonymous.get("/healthz").status_code == 200


def can_read(server, token):
    with server.client(token) as client:
        return bool(client.inventory.ListStructures(ListStructuresRequest(page_size=1)))


def test_a_token_is_stored_hashed_and_ends_when_revoked_or_expired(platform, client, scope):
    token = client.access.CreateToken(api.CreateTokenRequest(token_id=scope.prefix, role=READER))
    assert can_read(platform.front, token.secret)
    stored = repr(
        [
            platform.database.all(metadata.tables[name].select())
            for name in ("tokens", "audit_events")
        ]
    )
    logs = "".join(server.log.read_text() for server in platform.services.values())
    listed = str(client.access.ListTokens(api.ListTokensRequest()))
    assert scope.prefix in stored
    assert all(
        secret not in stored + logs + listed for secret in (token.secret, platform.front.token)
    )

    client.access.RevokeToken(api.RevokeTokenRequest(name=token.name))
    with refused("UNAUTHENTICATED"):
        can_read(platform.front, token.secret)
    with refused("ALREADY_EXISTS"):
        client.access.CreateToken(api.CreateTokenRequest(token_id=scope.prefix, role=READER))

    soon = {"seconds": int(time.time()) + 2}
    brief = client.access.CreateToken(
        api.CreateTokenRequest(token_id=scope.prefix + "2", role=READER, expire_time=soon)
    )
    until(lambda: time.time() > soon["seconds"])
    with refused("UNAUTHENTICATED"):
        can_read(platform.front, brief.secret)


@pytest.mark.parametrize(
    "fault",
    [
        {"aud": "another"},
        {"iss": "http://127.0.0.1:1"},
        {"exp": 1000},
        {"exp": None},
        {"sub": None},
        {"algorithm": "none"},
        {"algorithm": "HS256", "key": "k" * 32},
        {"key": rsa.generate_private_key(65537, 2048)},
    ],
    ids=lambda fault: "-".join(fault),
)
def test_an_oidc_token_must_be_right_in_every_way(laptop, identity_provider, fault):
    assert can_read(laptop.front, identity_provider.token("pierwise-reader"))
    with refused("UNAUTHENTICATED"):
        can_read(laptop.front, identity_provider.token("pierwise-reader", **fault))


def test_a_service_is_believed_only_with_the_shared_secret(cluster):
    claims = {
        "iss": "pierwise-services",
        "aud": "pierwise-services",
        "sub": "x",
        "exp": time.time() + 60,
    }
    assert can_read(cluster.front, jwt.encode(claims, cluster.settings["PIERWISE_SERVICE_SECRET"]))
    with refused("UNAUTHENTICATED"):
        can_read(cluster.front, jwt.encode(claims, "another secret, as long as the right one"))


def test_with_tls_neither_plain_text_nor_an_unknown_authority_gets_through(cluster):
    for address in (f"grpc://{cluster.front.address}", f"grpcs://{cluster.front.address}"):
        with Client(address, cluster.front.token) as client, refused("UNAVAILABLE"):
            client.inventory.ListStructures(ListStructuresRequest())


def test_the_audit_log_names_who_changed_what(platform, client, scope, identity_provider):
    token = identity_provider.token("pierwise-reader", "pierwise-engineer", sub=scope.prefix)
    with platform.front.client(token) as scope.client:
        scope.add([pier()])
        scope.add([pier()])
        scope.corrode("P", 1)
        with refused("INVALID_ARGUMENT"):
            scope.corrode("P", 100)
    asked = api.ListAuditEventsRequest(
        filter=f'actor = oidc/{scope.prefix} AND event_time > "2020-01-01T00:00:00Z"'
    )
    assert [(e.action, e.resource) for e in client.access.ListAuditEvents(asked).audit_events] == [
        ("UpdateStructure", scope.name("P") + "/revisions/2"),
        ("ImportInventory", scope.name("P") + "/revisions/1"),
    ]


def test_every_line_of_every_log_is_json(platform, client):
    client.inventory.ListStructures(ListStructuresRequest())
    for server in platform.services.values():
        events = list(map(json.loads, server.log.read_text().splitlines()))
        assert events
        assert all({"time", "level", "service", "message"} <= event.keys() for event in events)


def with_many_groups(identity_provider, kilobytes):
    groups = [f"{i:036}" for i in range(kilobytes * 19)]
    token = identity_provider.token("pierwise-reader", groups=groups)
    assert len(token) == pytest.approx(kilobytes * 1000, abs=1000)
    return token


@pytest.mark.parametrize("kilobytes", [12, 45])
def test_an_oidc_token_with_many_groups_works_every_time(platform, identity_provider, kilobytes):
    token = with_many_groups(identity_provider, kilobytes)
    with platform.front.client(token) as client:
        for _ in range(30):
            client.inventory.ListStructures(ListStructuresRequest(page_size=1))
    assert platform.front.anonymous.get("/v1/verdicts", headers=bearing(token)).status_code == 200


def test_a_token_past_the_limit_is_told_so(laptop, identity_provider):
    with refused("UNAUTHENTICATED", "48 kB"):
        can_read(laptop.front, with_many_groups(identity_provider, 60))
