"""The comments of the protos, which are the help texts of the schema, the reference and the forms."""

import functools
import importlib.resources
from typing import Any

from google.protobuf.descriptor import EnumValueDescriptor
from google.protobuf.descriptor_pb2 import DescriptorProto, FileDescriptorSet

# A comment's path begins with the field number of one of a file's lists. These name that list, and
# the list of each item's own members.
_LISTS = {4: ("message_type", "field"), 5: ("enum_type", "value"), 6: ("service", "method")}
_ONEOFS = DescriptorProto.ONEOF_DECL_FIELD_NUMBER


@functools.cache
def _comments_by_name() -> dict[str, str]:
    """Generated code drops comments, so they come from a descriptor set beside it."""
    data = importlib.resources.files("pierwise.v1").joinpath("descriptors.binpb").read_bytes()
    comments = {}
    for file in FileDescriptorSet.FromString(data).file:
        for place in file.source_code_info.location:
            if place.leading_comments and place.path[0] in _LISTS:
                outer, inner = _LISTS[place.path[0]]
                names = [file.package, (owner := getattr(file, outer)[place.path[1]]).name]
                if len(place.path) > 2:
                    is_oneof = outer == "message_type" and place.path[2] == _ONEOFS
                    names.append(
                        getattr(owner, "oneof_decl" if is_oneof else inner)[place.path[3]].name
                    )
                comments[".".join(names)] = " ".join(place.leading_comments.split())
    return comments


def comment_of(descriptor: Any) -> str:
    """The comment on a message, field, oneof, enum, enum value, service or method; else ""."""
    if isinstance(descriptor, EnumValueDescriptor):
        return _comments_by_name().get(f"{descriptor.type.full_name}.{descriptor.name}", "")
    return _comments_by_name().get(descriptor.full_name, "")
