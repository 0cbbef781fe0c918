"""Puts what a form's boxes hold into a message. Whatever has no box stays as it was."""

import re
from typing import Any

from google.protobuf.descriptor import FieldDescriptor
from starlette.datastructures import FormData

from pierwise.errors import Problems, refusal
from pierwise.inputs.messages import parse_scalar
from pierwise_services.gateway.web.editing.paths import Step, last_step

CONTROL_PREFIX = "."
"""Before each box's name, which tells it from a form's other fields."""

_BETWEEN_ITEMS = re.compile(r",\s+|[、，;]\s*|\s+(?=[-+\d.])")
_COMMA_AMONG_DIGITS = re.compile(r"\d,[-+\d.]")


def _items(text: str, field: FieldDescriptor) -> list[str]:
    if field.cpp_type != field.CPPTYPE_STRING and _COMMA_AMONG_DIGITS.search(text):
        remedy = "Put a space after each comma, as in 0, 22.5, 45"
        raise refusal("a comma here may part two numbers, or be within one", remedy)
    return [item for item in _BETWEEN_ITEMS.split(text) if item]


def _set(step: Step, texts: list[str]) -> None:
    holder, field = step.holder, step.field
    if field.is_repeated:
        items = (item for text in texts for item in _items(text, field))
        values = [parse_scalar(item.rstrip(","), field) for item in items]
        if values != list(getattr(holder, field.name)):
            getattr(holder, field.name)[:] = values
    elif texts:
        setattr(holder, field.name, parse_scalar(texts[0], field))
    elif field.name in (each.name for each, _ in holder.ListFields()):
        holder.ClearField(field.name)


def read_controls(message: Any, form: FormData) -> Problems:
    problems = Problems()
    for name in form:
        if name.startswith(CONTROL_PREFIX):
            step = last_step(message, path := name.removeprefix(CONTROL_PREFIX))
            texts = (each.strip() for each in form.getlist(name) if isinstance(each, str))
            if not step.field.message_type:
                with problems.gathered(path):
                    _set(step, list(filter(None, texts)))
    return problems
