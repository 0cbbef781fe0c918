"""What a bridge and a general frame share: many parts, loads found by analysis, and bearings."""

import abc
import copy
import functools
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Self

import numpy as np

from pierwise.engine.elastic import elastic_frame
from pierwise.engine.frame import GROUND, Array, Frame
from pierwise.engine.modes import Modes, natural_modes
from pierwise.errors import InputError, refusal, within
from pierwise.responses.summary import Channels
from pierwise.structures.members.lengths import Length
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.model import BuiltModel
from pierwise.structures.parts import Parts
from pierwise.structures.sections.steel_section import refuse_squashed
from pierwise.structures.supports.bearings import LEAST_STRAIN, BearingModel, Setting
from pierwise.v1.bearing_pb2 import StructureDamping
from pierwise.v1.result_pb2 import Curve
from pierwise.v1.structure_pb2 import Structure

MOVEMENTS = "along x", "along y", "along z", "about x", "about y", "about z"

# A bearing's constants agree with its peak strain within this share of it, and this much more.
_AGREEMENT, _SLACK = 0.02, 0.01
_GUESSED_REACTION = 1e6
_PERIOD_NOTE = "Periods are with each bearing at its secant stiffness, and with concrete uncracked."


class SystemModel(BuiltModel):
    has_parts_at_angles = True
    is_lone_pier = False

    def __init__(self, definition: Structure, damping: StructureDamping) -> None:
        super().__init__(definition)
        if len(damping.modes) not in (0, 2):
            raise refusal(
                "Rayleigh damping is set at two modes", "Give two, or none", field="damping.modes"
            )
        self.damping = damping
        self.bearings: dict[str, BearingModel] = {}
        self.sections: dict[str, Length] = {}
        self.loads: dict[str, float] = {}
        self._strains: dict[str, float] = {}
        self._fields: dict[str, str] = {}  # of the bearings
        self._is_linear = False

    @abc.abstractmethod
    def _mechanism(self, frame: Frame, node: int, freedom: int) -> InputError: ...

    def _add_bearing(self, builder: Builder, name: str, ends: tuple[int, int], arm: Array) -> None:
        bearing, reaction = self.bearings[name], self.loads.get(name, _GUESSED_REACTION)
        strain = self._strains.get(name, bearing.first_strain)
        setting = Setting(strain, reaction, self._is_linear, self.damping.on_bearings)
        bearing.add_to(builder, name, ends, arm, setting)

    @property
    def _dead_loads(self) -> dict[str, float]:
        """The compression of each section, or none while it is still to be found."""
        return {name: max(self.loads.get(name, 0.0), 0.0) for name in self.sections}

    def _add_sections(self, lengths: Iterable[Length], field: str = "") -> None:
        self.sections |= {each.name: replace(each, field=field or each.field) for each in lengths}

    def _find_loads(self) -> None:
        """By a linear analysis under the dead load, which also finds a mechanism."""
        self.stands_on_bearings = bool(self.bearings)
        frame, recorded = _at_secants(self)
        elastic = elastic_frame(frame)
        if loose := elastic.mechanism():
            raise self._mechanism(frame, *loose)
        moved = elastic.deflection(np.pad(frame.dead_loads, [(0, 0), (0, 3)]))
        for (name, quantity), probe in zip(recorded.names, frame.probes, strict=True):
            if quantity == "compression_kn":
                datum = 0.0 if probe.datum == GROUND else moved[probe.datum]
                self.loads[name] = 1000 * float(probe.weights[0] @ (moved[probe.node] - datum))
        for name, length in self.sections.items():
            with within(length.field):
                refuse_squashed(abs(self.loads[name]), length.section.squash_load, field="")
        for name, bearing in self.bearings.items():
            if bearing.kind == "sliding" and self.loads[name] < 1.0:
                cause = f"{name} carries no dead load, so it has no friction"
                raise refusal(
                    cause, "Check the masses and where the bearings stand", field=self._fields[name]
                )
        has_curves = not all(length.has_fibres for length in self.sections.values())
        if has_curves or any(bearing.kind == "sliding" for bearing in self.bearings.values()):
            _at_secants.cache_clear()  # Their stiffness depends on the loads, which were guessed.
        if self.damping.modes and max(self.damping.modes) > len(self.modes.periods):
            cause = f"there are only {len(self.modes.periods)} modes"
            raise refusal(cause, "See them with `pierwise describe`", field="damping.modes")

    def modal_frame(self) -> Frame:
        return _at_secants(self)[0]

    @functools.cached_property
    def modes(self) -> Modes:
        return natural_modes([self.modal_frame()])[0]

    @property
    def own_modes(self) -> Modes:
        return self.modes

    @property
    def own_periods(self) -> Array:
        return self.modes.periods

    @property
    def readings_per_step(self) -> int:
        return len(self._layout[1].names)

    @property
    def places(self) -> Mapping[str, Array]:
        return self._layout[1].places

    def revised(self, channels: Channels) -> Self | None:
        following = {name: b for name, b in self.bearings.items() if b.follows_strain}
        peaks = {
            name: max(
                float(channels[name, "displacement_m"].max()) / bearing.thickness, LEAST_STRAIN
            )
            for name, bearing in following.items()
        }
        assumed = {
            name: self._strains.get(name, bearing.first_strain)
            for name, bearing in following.items()
        }
        if all(
            abs(peak - assumed[name]) <= _AGREEMENT * peak + _SLACK for name, peak in peaks.items()
        ):
            return None
        revised = copy.copy(self)
        revised._strains = peaks
        return revised

    @property
    def _bearing_components(self) -> dict[str, Parts]:
        return {name: bearing.parts(self.loads[name]) for name, bearing in self.bearings.items()}

    def curves(self) -> list[Curve]:
        loads = self._dead_loads
        curves = [c for name, length in self.sections.items() for c in length.curves(loads[name])]
        return curves + [
            c for name, b in self.bearings.items() for c in b.curves(name, self.loads[name])
        ]

    @property
    def _notes(self) -> list[str]:
        notes = [note for length in self.sections.values() for note in length.notes]
        if not all(length.has_fibres for length in self.sections.values()):
            notes.append("An M-φ model ignores the coupling of the two directions.")
        notes += [note for bearing in self.bearings.values() for note in bearing.notes]
        return list(dict.fromkeys([*notes, _PERIOD_NOTE]))


@functools.lru_cache(maxsize=32)
def _at_secants(model: SystemModel) -> tuple[Frame, Recorded]:
    secant = copy.copy(model)
    secant._is_linear = True
    return secant._build()
