"""The services and their methods, as their descriptors give them."""

from typing import Any, NamedTuple

from google.protobuf.descriptor_pb2 import MethodOptions
from google.protobuf.message_factory import GetMessageClass

from pierwise.v1 import (
    access_pb2,
    access_service_pb2,
    assessment_service_pb2,
    checker_service_pb2,
    earthquake_service_pb2,
    inventory_service_pb2,
    scheduler_service_pb2,
    verdict_service_pb2,
    webhook_service_pb2,
)

_FILES = (
    inventory_service_pb2,
    verdict_service_pb2,
    earthquake_service_pb2,
    assessment_service_pb2,
    checker_service_pb2,
    scheduler_service_pb2,
    webhook_service_pb2,
    access_service_pb2,
)


class Method(NamedTuple):
    service: str
    name: str
    request: Any
    response: Any
    takes_stream: bool
    gives_stream: bool
    role: access_pb2.Role
    office_rule: access_pb2.OfficeRule
    idempotent: bool
    options: Any

    @property
    def path(self) -> str:
        return f"/{self.service}/{self.name}"

    @property
    def descriptor(self) -> Any:
        return self.request.DESCRIPTOR.file.pool.FindMethodByName(f"{self.service}.{self.name}")


def _method(descriptor: Any) -> Method:
    options = descriptor.GetOptions()
    return Method(
        descriptor.containing_service.full_name,
        descriptor.name,
        GetMessageClass(descriptor.input_type),
        GetMessageClass(descriptor.output_type),
        descriptor.client_streaming,
        descriptor.server_streaming,
        options.Extensions[access_pb2.role],
        options.Extensions[access_pb2.office_rule],
        options.idempotency_level != MethodOptions.IDEMPOTENCY_UNKNOWN,
        options,
    )


METHODS = [
    _method(method)
    for file in _FILES
    for service in file.DESCRIPTOR.services_by_name.values()
    for method in service.methods
]
