"""The OpenAPI document, from the routes and the descriptors, with the protos' own comments."""

import functools
import importlib.metadata
import importlib.resources
import re
from typing import Any

import yaml
from google.protobuf.descriptor import FieldDescriptor

from pierwise.inputs.comments import comment_of
from pierwise.inputs.json_schema import Schema, bounds_of, choices_of, description_of, or_null
from pierwise.inputs.messages import is_map
from pierwise.inputs.rules import rule_of
from pierwise.naming import short_names
from pierwise.v1.access_pb2 import Role
from pierwise.v1.problem_pb2 import InputProblem
from pierwise.v1.webhook_service_pb2 import Event
from pierwise_services.gateway.preconditions import has_etag
from pierwise_services.gateway.routes import ROUTES, Route

JSON_LINES = "application/x-ndjson"

_SCALARS: dict[int, Schema] = {
    FieldDescriptor.TYPE_STRING: {"type": "string"},
    FieldDescriptor.TYPE_BYTES: {"type": "string", "contentEncoding": "base64"},
    FieldDescriptor.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptor.TYPE_INT32: {"type": "integer", "format": "int32"},
    FieldDescriptor.TYPE_FLOAT: {"type": "number", "format": "float"},
    FieldDescriptor.TYPE_DOUBLE: {"type": "number", "format": "double"},
}
_AS_TEXT: dict[str, Schema] = {
    "google.protobuf.Timestamp": {"type": "string", "format": "date-time"},
    "google.protobuf.FieldMask": {"type": "string"},
}
_IN_PATHS = {route.method.request.DESCRIPTOR.name: route.name_field for route in ROUTES}
_WHOLE_UNLESS_MERGED = {
    f"pierwise.v1.ImportInventoryRequest.{n}" for n in ("structures", "bridges")
}
_ETAG = {"description": "The `etag`, in quotes.", "schema": {"type": "string"}}
_IF_MATCH = {
    "name": "If-Match",
    "in": "header",
    "description": "An ETag that was read. Unless it is current, nothing changes and the status is 412.",
    "schema": {"type": "string"},
}


class _Document:
    def __init__(self) -> None:
        self.schemas: dict[str, Schema] = {}
        text = importlib.resources.files(__package__).joinpath("examples.yaml").read_text("utf-8")
        self._examples = yaml.safe_load(text)

    def message(self, descriptor: Any, is_partial: bool = False) -> Schema:
        """A partial one is a change to another, so it requires nothing at any depth but in lists."""
        if descriptor.full_name in _AS_TEXT:
            return _AS_TEXT[descriptor.full_name]
        if (name := descriptor.name + "Patch" * is_partial) not in self.schemas:
            self.schemas[name] = schema = description_of(descriptor)
            fields = descriptor.fields
            schema |= {
                "type": "object",
                "properties": {f.name: self.field(f, is_partial) for f in fields},
            }
            in_path = _IN_PATHS.get(descriptor.name)
            required = [f.name for f in fields if rule_of(f).required and f.name != in_path]
            schema |= {"required": required} if required and not is_partial else {}
        return {"$ref": f"#/components/schemas/{name}"}

    def _one(self, field: Any) -> Schema:
        if field.message_type:
            return self.message(field.message_type)
        if field.enum_type:
            return {"type": "string", "enum": list(choices_of(field.enum_type))}
        return _SCALARS[field.type] | bounds_of(field)

    def field(self, field: Any, is_partial: bool = False) -> Schema:
        """In a partial message, which is the body of a PATCH, null clears a field."""
        if is_map(field):
            values = self._one(field.message_type.fields_by_name["value"])
            schema = {
                "type": "object",
                "additionalProperties": or_null(values) if is_partial else values,
            }
        elif field.full_name in _WHOLE_UNLESS_MERGED:
            either = [self.message(field.message_type, partial) for partial in (False, True)]
            schema = {"type": "array", "items": {"anyOf": either}}
        elif field.is_repeated:
            schema = {"type": "array", "items": self._one(field)}
        elif field.message_type:
            schema = self.message(field.message_type, is_partial)
        else:
            schema = self._one(field)
        return (or_null(schema) if is_partial else schema) | description_of(field)

    def _answer(self, route: Route) -> Schema:
        response = route.method.response.DESCRIPTOR
        if response.full_name == "google.api.HttpBody":
            return {"description": "The file.", "content": {"*/*": {}}}
        if route.method.gives_stream:
            content = {JSON_LINES: {"schema": self.message(response)}}
            return {
                "description": "One on each line. A failure is the last line.",
                "content": content,
            }
        return {
            "description": "Done.",
            **({"headers": {"ETag": _ETAG}} if has_etag(route.method.response) else {}),
            "content": {"application/json": {"schema": self.message(response)}},
        }

    def operation(self, route: Route) -> Schema:
        method, role = route.method, short_names(Role.DESCRIPTOR)[route.method.role]
        in_path = re.findall(r"\{(\w+)\}", route.path)
        operation: Schema = {
            "operationId": method.name + ("Revision" if "revision" in in_path else ""),
            "tags": [method.service.rpartition(".")[2]],
            "description": f"{comment_of(method.descriptor)} Needs the role {role}.",
            "parameters": [
                *(
                    {"name": n, "in": "path", "required": True, "schema": {"type": "string"}}
                    for n in in_path
                ),
                *(
                    {
                        "name": f.name,
                        "in": "query",
                        "required": rule_of(f).required,
                        "schema": self.field(f),
                    }
                    for f in route.query_fields
                ),
                *([_IF_MATCH] if has_etag(method.request) else []),
            ],
            "responses": {
                "200": self._answer(route),
                "default": {"$ref": "#/components/responses/Error"},
            },
        }
        if route.body_field:
            operation["requestBody"] = self._body(route)
        return operation

    def _body(self, route: Route) -> Schema:
        method, request = route.method, route.method.request.DESCRIPTOR
        if route.body_field != "*":
            request = request.fields_by_name[route.body_field].message_type
        schema = self.message(request, is_partial=route.verb == "PATCH")
        if route.verb == "PATCH":
            schema = {"anyOf": [schema, self.message(method.response.DESCRIPTOR)]}
        content = {"application/json": {"schema": schema, "example": self._examples[method.name]}}
        if method.takes_stream:
            content[JSON_LINES] = {"schema": schema}
        is_required = route.verb == "PATCH" or "required" in self.schemas[request.name]
        return {"required": is_required, "content": content}

    def error(self) -> Schema:
        said = {
            "code": {"type": "integer"},
            "status": {"type": "string"},
            "message": {"type": "string"},
        }
        problems = {"problems": {"type": "array", "items": self.message(InputProblem.DESCRIPTOR)}}
        schema = {
            "type": "object",
            "properties": {"error": {"type": "object", "properties": said | problems}},
        }
        return {
            "description": "Refused or failed.",
            "content": {"application/json": {"schema": schema}},
        }


@functools.cache
def openapi_document() -> Schema:
    document, paths = _Document(), dict[str, Schema]()
    for route in sorted(ROUTES, key=lambda route: route.path):
        paths.setdefault(route.path, {})[route.verb.lower()] = document.operation(route)
    event = {
        "requestBody": {
            "content": {"application/json": {"schema": document.message(Event.DESCRIPTOR)}}
        },
        "responses": {"2XX": {"description": "Received. Any other answer is tried again."}},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Pierwise", "version": importlib.metadata.version("pierwise")},
        "security": [{"bearer": []}],
        "paths": paths,
        "webhooks": {"event": {"post": event}},
        "components": {
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
            "responses": {"Error": document.error()},
            "schemas": document.schemas,
        },
    }
