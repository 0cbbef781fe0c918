"""What every kind of structure provides."""

import abc
import functools
import hashlib
import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.engine.frame import Array, Frame
from pierwise.engine.modes import Modes, natural_modes
from pierwise.engine.simd import LANES
from pierwise.errors import refusal
from pierwise.inputs.rules import improbable_values
from pierwise.kinds import kind_of, model_message
from pierwise.responses.summary import Channels
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.parts import Components
from pierwise.v1.bearing_pb2 import StructureDamping
from pierwise.v1.buckling_pb2 import BucklingRun
from pierwise.v1.column_pb2 import Column
from pierwise.v1.doubt_pb2 import NotCovered
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Structure

OUTSIDE_EVERY_MODEL = (
    NotCovered.NOT_COVERED_GROUND,
    NotCovered.NOT_COVERED_FOUNDATION,
    NotCovered.NOT_COVERED_CONNECTIONS,
    NotCovered.NOT_COVERED_SEAT,
    NotCovered.NOT_COVERED_DECK,
    NotCovered.NOT_COVERED_POUNDING,
)


class Model(abc.ABC):
    not_covered: tuple[NotCovered, ...] = (*OUTSIDE_EVERY_MODEL, NotCovered.NOT_COVERED_BEARINGS)

    free_axes: tuple[Axis, ...] = AXES
    """Those along which it can sway."""

    heading_deg = 0.0
    """The direction of its own x."""

    is_round = False
    """Whether it is the same from every side. A square is not: it is weakest on its diagonal."""

    has_parts_at_angles = False
    """Whether shaking along one of its axes can move it along both."""

    liquefying_peak = math.inf
    """The ground's peak acceleration from which a boring log of its site is likely to liquefy."""

    def __init__(self, definition: Structure) -> None:
        self.definition = definition
        # The runs of its piers' shells, by their digests. Whoever judges it fills this in first.
        self.buckled: dict[str, list[BucklingRun]] = {}

    @property
    @abc.abstractmethod
    def topology(self) -> Hashable:
        """Equal for models that can share a batch. Cheaper than building a frame."""

    @property
    @abc.abstractmethod
    def components(self) -> Components:
        """The parts that are checked, each as the properties that its limits follow from."""

    @property
    def single_columns(self) -> Mapping[str, tuple[Column, float]]:
        """Its steel piers that are one cantilever, by the names of their tops, with their dead loads."""
        return {}

    def _own_doubts(self) -> Iterable[Doubt]:
        return ()

    @functools.cached_property
    def doubts(self) -> tuple[Doubt, ...]:
        """Those that its inputs raise, whatever shakes it."""
        given = self.definition
        improbable = improbable_values(model_message(given), f"{kind_of(given).name}.")
        raised = *self._own_doubts(), *doubts.IMPROBABLE_VALUE.each_saying(improbable)
        return tuple(dict.fromkeys(raised))

    @abc.abstractmethod
    def description(self) -> Description:
        """Properties and assumptions. The period and the limits are added by others."""

    @property
    def own_periods(self) -> Array | None:
        """Of a model that finds them itself, and not in a batch."""
        return None

    @property
    def readings_per_step(self) -> int:
        """It is 0 for a kind that cannot have too many parts to record."""
        return 0

    @functools.cached_property
    def digest(self) -> str:
        """Of what determines the response, which ids and names do not."""
        kind = model_message(self.definition)
        text = f"{kind.DESCRIPTOR.name} {self.definition.ground_type} ".encode()
        return hashlib.sha256(text + kind.SerializeToString(deterministic=True)).hexdigest()


class FrameModel(Model):
    """One of beams and springs."""

    needs_linear_run = False

    stands_on_springs = False

    stands_on_bearings = False

    damping = StructureDamping()
    """Its own, which comes before the study's."""

    is_lone_pier = True
    """Whether it is no more than a column or a portal, whose first mode is the one that is damped."""

    @property
    def own_modes(self) -> Modes | None:
        """Of a model that finds and keeps them itself. Its description lists them."""
        return None

    @property
    def linear_springs(self) -> Sequence[int]:
        """The places, among its frame's springs, of those that are neither bearings nor hinges."""
        return ()

    def modal_frame(self) -> Frame:
        return self.frame()

    @property
    @abc.abstractmethod
    def pushed_node(self) -> int:
        """The node of the frame that a pushover drives."""

    @abc.abstractmethod
    def frame(self, collapse_drift: float = 1.0, motion_angle: float = 0.0) -> Frame:
        """A structure that is the same from every side may turn its mesh with the motion (radians)."""

    @abc.abstractmethod
    def channels(self, readings: Array) -> Channels:
        """Names the readings of the frame's probes."""

    @abc.abstractmethod
    def curves(self) -> list[Curve]:
        """The skeletons of its sections and bearings."""

    def after_linear_run(self, channels: Channels) -> "FrameModel":
        """The model for one case, given how that case moves it while it stays elastic."""
        return self

    def revised(self, channels: Channels) -> "FrameModel | None":
        """The model for another run of one case, if its constants disagree with this response."""
        return None


def as_frame(model: Model) -> FrameModel:
    if not isinstance(model, FrameModel):
        raise refusal("this is not for a solid pier", "Choose a structure of beams")
    return model


_PERIODS: WeakKeyDictionary[Model, Array] = WeakKeyDictionary()


def find_periods(models: Sequence[Model]) -> list[Array]:
    """Each model's periods, longest first. They are found once, eight alike at a time."""
    unknown: dict[Hashable, list[FrameModel]] = defaultdict(list)
    for model in dict.fromkeys(models):
        if (own := model.own_periods) is not None:
            _PERIODS[model] = own
        elif model not in _PERIODS:
            unknown[model.topology].append(as_frame(model))
    for alike in unknown.values():
        for start in range(0, len(alike), LANES):
            batch = alike[start : start + LANES]
            for model, modes in zip(batch, natural_modes([m.frame() for m in batch]), strict=True):
                _PERIODS[model] = modes.periods
    return [_PERIODS[model] for model in models]


class BuiltModel(FrameModel):
    """One whose frame a `Builder` makes."""

    @abc.abstractmethod
    def _build(self) -> tuple[Frame, Recorded]: ...

    @functools.cached_property
    def _layout(self) -> tuple[Hashable, Recorded]:
        """Without the frame, of which a large inventory has no room to keep one for each."""
        frame, recorded = _built(self)
        return frame.topology, recorded

    @property
    def topology(self) -> Hashable:
        return self._layout[0], self.needs_linear_run

    @property
    def pushed_node(self) -> int:
        return self._layout[1].top

    @property
    def linear_springs(self) -> Sequence[int]:
        return self._layout[1].linear_springs

    def frame(self, collapse_drift: float = 1.0, motion_angle: float = 0.0) -> Frame:
        frame = _built(self)[0]
        limits = [
            replace(limit, sway=collapse_drift * limit.sway) for limit in frame.collapse_limits
        ]
        return replace(frame, collapse_limits=limits)

    def channels(self, readings: Array) -> Channels:
        return self._layout[1].channels(readings)


@functools.lru_cache(maxsize=320)
def _built(model: BuiltModel) -> tuple[Frame, Recorded]:
    """Cached: the layout, the periods and every case each need this frame.

    There is room for all the structures that `in_batches` takes at a time.
    """
    return model._build()
