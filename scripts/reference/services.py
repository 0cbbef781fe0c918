"""The pages on a server's methods, their messages, and the events that it sends."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from pierwise.client.methods import METHODS, Method
from pierwise.inputs.comments import comment_of
from pierwise.inputs.json_schema import choices_of
from pierwise.naming import short_names
from pierwise.v1.access_pb2 import OfficeRule, Role
from pierwise.v1.problem_pb2 import InputProblem
from pierwise.v1.webhook_service_pb2 import Event, EventType
from pierwise_services.gateway.routes import ROUTES, Route
from scripts.reference.markdown import Pages, contents, table
from scripts.reference.messages import Catalogue

_METHODS, _MESSAGES = "api.md", "api-messages.md"
_OPENING = """\
Every method can be called over gRPC, in the package `pierwise.v1`, or as JSON over HTTP. A server also
describes them in `/openapi.json`. [Call a server from a program](../integrators/services.md) has the
conventions, and [the messages](api-messages.md) have a page of their own.

Over HTTP, the path gives the request's `name` or `parent`. The body is the whole request, unless the route
names one key of it. Keys that are in neither go in the query."""


def claim_messages(catalogue: Catalogue) -> None:
    messages = [kind for method in METHODS for kind in (method.request, method.response)]
    for kind in (*messages, Event, InputProblem):
        catalogue.claim(kind.DESCRIPTOR, lambda kind: _MESSAGES)


def _route(route: Route) -> str:
    body = f", with `{route.body_field}` as its body" if route.body_field not in ("", "*") else ""
    return f"`{route.verb} {route.path}`{body}"


def _method(method: Method, catalogue: Catalogue) -> list[str]:
    def carried(message: Any, is_stream: bool) -> str:
        return "a stream of " * is_stream + catalogue.link(message.DESCRIPTOR, _METHODS)

    role = short_names(Role.DESCRIPTOR)[method.role]
    offices = short_names(OfficeRule.DESCRIPTOR)[method.office_rule]
    facts = [
        *(_route(route) for route in ROUTES if route.method.path == method.path),
        f"Takes {carried(method.request, method.takes_stream)}, "
        f"and gives {carried(method.response, method.gives_stream)}.",
        f"Role: `{role}`. Offices: `{offices}`." + " It is safe to repeat." * method.idempotent,
    ]
    return [f"### {method.name}", comment_of(method.descriptor), "- " + "\n- ".join(facts)]


def _choices(enum: Any, header: str) -> str:
    rows = [(f"`{name}`", meaning) for name, meaning in choices_of(enum.DESCRIPTOR).items()]
    return table([header, "Meaning"], rows)


def _methods(catalogue: Catalogue) -> Iterator[str]:
    by_service = groupby(METHODS, lambda method: method.descriptor.containing_service)
    services = {service: list(methods) for service, methods in by_service}
    yield from ["# Methods of the API", _OPENING]
    yield contents([*(service.name for service in services), "Events", "Errors"])
    yield "Each method needs a role, which includes those before it."
    yield _choices(Role, "Role")
    yield "Each has a rule for a caller who is [limited to some offices](../operators/access.md#offices)."
    yield _choices(OfficeRule, "Offices")
    for service, methods in services.items():
        yield from [f"## {service.name}", comment_of(service)]
        for method in methods:
            yield from _method(method, catalogue)
    event, problem = (catalogue.link(each.DESCRIPTOR, _METHODS) for each in (Event, InputProblem))
    yield "## Events"
    yield f"[A webhook](../integrators/webhooks.md) receives an {event} of one of these types."
    yield _choices(EventType, "Type")
    yield "## Errors"
    yield f"A request that is refused for its content carries an {problem} for each fault."


def pages(catalogue: Catalogue) -> Pages:
    opening = (
        f"These are what [the methods]({_METHODS}) take and give. Structures, motions and criteria have "
        "[the keys of the study file](study.md),\nand results have [those of the result](result.md)."
    )
    return {
        _METHODS: list(_methods(catalogue)),
        _MESSAGES: ["# Messages of the API", opening, *catalogue.described(_MESSAGES)],
    }
