"""Places within a message, written as problems write them: `bridge.supports[1].pier.height_m`."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from pierwise.errors import refusal
from pierwise.inputs.messages import is_map

_STEP = re.compile(r"([a-z]\w*)(?:\[(\d{1,6})\])?", re.ASCII)


class Step(NamedTuple):
    holder: Any
    field: Any
    place: int | None  # within a list

    @property
    def value(self) -> Any:
        held = getattr(self.holder, self.field.name)
        return held if self.place is None else held[self.place]

    @property
    def is_message(self) -> bool:
        return bool(self.field.message_type) and (
            self.place is not None or not self.field.is_repeated
        )


def steps_to(message: Any, path: str) -> Iterator[Step]:
    """The path comes from a form, so it may lead nowhere."""
    nowhere = refusal("this form does not fit the structure", "Load the page again")
    for part in path.split(".") if path else ():
        found = _STEP.fullmatch(part)
        field = found and message is not None and message.DESCRIPTOR.fields_by_name.get(found[1])
        if not (found and field) or is_map(field):
            raise nowhere
        step = Step(message, field, None if found[2] is None else int(found[2]))
        if step.place is not None and not (
            field.is_repeated and step.place < len(getattr(message, field.name))
        ):
            raise nowhere
        yield step
        message = step.value if step.is_message else None


def last_step(message: Any, path: str) -> Step:
    return list(steps_to(message, path or "-"))[-1]
