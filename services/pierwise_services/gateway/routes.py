"""The HTTP routes, from the annotations of the protos."""

import re
from typing import Any, NamedTuple
from urllib.parse import unquote

from google.api import annotations_pb2

from pierwise.client.methods import METHODS, Method
from pierwise.inputs.messages import WRITTEN_AS_TEXT
from pierwise.naming import resource_name

_TEMPLATE = re.compile(r"(?P<start>[^{]*)(?:\{(?P<field>\w+)=(?P<name>[^}]+)\}(?P<end>.*))?")
_SINGULARS = {"criteria": "criteria", "deliveries": "delivery"}


class Route(NamedTuple):
    verb: str
    method: Method
    path: str  # as OpenAPI writes it: /v1/structures/{structure}
    pattern: re.Pattern[str]
    name_field: str  # the field of the request that the path fills
    collections: list[str]
    body_field: str  # * for the whole request

    def name_in(self, raw_path: str) -> str | None:
        """The resource that the path names; None if it is not this route's."""
        if not (found := self.pattern.fullmatch(raw_path)):
            return None
        ids = (unquote(segment, errors="replace") for segment in found.groups())
        return "/".join(map(resource_name, self.collections, ids))

    @property
    def query_fields(self) -> list[Any]:
        return [
            field
            for field in (self.method.request.DESCRIPTOR.fields if self.body_field != "*" else ())
            if field.name not in (self.name_field, self.body_field)
            and (not field.message_type or field.message_type.full_name in WRITTEN_AS_TEXT)
        ]


def _route(method: Method, rule: Any) -> Route:
    verb = rule.WhichOneof("pattern")
    parts: Any = _TEMPLATE.fullmatch(getattr(rule, verb))
    start, field, name, end = (text or "" for text in parts.groups())
    collections = name.split("/")[::2] if name else []
    shown = "/".join(f"{c}/{{{_SINGULARS.get(c) or c.removesuffix('s')}}}" for c in collections)
    pattern = re.compile(start + name.replace("*", "([^/]+)") + end)
    return Route(verb.upper(), method, start + shown + end, pattern, field, collections, rule.body)


def _routes(method: Method) -> list[Route]:
    rule = method.options.Extensions[annotations_pb2.http]
    return [_route(method, binding) for binding in (rule, *rule.additional_bindings)]


# Those that end in a verb come first, as an id may hold a colon.
ROUTES = sorted((r for method in METHODS for r in _routes(method)), key=lambda r: ":" not in r.path)
