"""Drives one structure statically along a path."""

from dataclasses import dataclass

from pierwise.assessment.analysis import ENDINGS
from pierwise.engine.frame import Array
from pierwise.engine.static_path import Push, push
from pierwise.structures.model import FrameModel
from pierwise.v1.response_pb2 import Outcome


@dataclass(frozen=True)
class Pushover:
    outcome: Outcome
    cause: str
    """Why it stopped, if it did not complete."""
    curves: dict[str, Array]
    """By `component.quantity`: the state under dead load, then at each point that was reached."""


def push_model(model: FrameModel, path: Array) -> Pushover:
    (trace,) = push(model.pushed_node, [Push(model.frame(), path)])
    curves = {".".join(name): values for name, values in model.channels(trace.readings).items()}
    return Pushover(*ENDINGS[trace.ending], curves)
