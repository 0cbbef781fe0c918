"""What every kind of structure provides."""

import abc
import functools
import hashlib
from collections.abc import Hashable, Mapping, Sequence

from pierwise.engine.frame import Array, Frame
from pierwise.engine.modes import natural_modes
from pierwise.responses.summary import Channels
from pierwise.v1.result_pb2 import Description
from pierwise.v1.structure_pb2 import Structure


class Model(abc.ABC):
    periods: Array | None = None
    """Longest first, once `find_periods` has seen the model."""

    def __init__(self, definition: Structure) -> None:
        self.definition = definition

    @property
    @abc.abstractmethod
    def topology(self) -> Hashable:
        """Equal for models whose frames can share a batch. Cheaper than building the frame."""

    @property
    @abc.abstractmethod
    def components(self) -> Mapping[str, object]:
        """The parts that are checked, each as the properties that its limits follow from."""

    @property
    @abc.abstractmethod
    def pushed_node(self) -> int:
        """The node of the frame that a pushover drives."""

    @abc.abstractmethod
    def frame(self, collapse_drift: float = 1.0) -> Frame: ...

    @abc.abstractmethod
    def channels(self, readings: Array) -> Channels:
        """Names the readings of the frame's probes."""

    @abc.abstractmethod
    def description(self) -> Description:
        """Properties and assumptions. The period and the limits are added by others."""

    @functools.cached_property
    def digest(self) -> str:
        """Of what determines the response, which ids and names do not."""
        kind = getattr(self.definition, self.definition.WhichOneof("kind") or "")
        text = f"{kind.DESCRIPTOR.name} {self.definition.ground_type} ".encode()
        return hashlib.sha256(text + kind.SerializeToString(deterministic=True)).hexdigest()


def find_periods(models: Sequence[Model], frames: Sequence[Frame]) -> list[Array]:
    """For up to eight models of one topology."""
    if any(model.periods is None for model in models):
        for model, modes in zip(models, natural_modes(frames), strict=True):
            model.periods = modes.periods
    return [model.periods for model in models if model.periods is not None]
