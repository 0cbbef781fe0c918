"""Lays out the fibres of a batch, their laws' constants and their histories, as the kernels read them."""

from collections.abc import Sequence

import numpy as np

from pierwise.engine.devices import DEVICES
from pierwise.engine.fibre_groups import Fibre, FibreGroup, FibreStore
from pierwise.engine.fibre_lines import SIZE_OF_FIBRE, SIZE_OF_GROUP
from pierwise.engine.fibres import EVERY_LAW, has_lines, keeps_trials
from pierwise.engine.frame import Array, Fibres
from pierwise.engine.packing import across_lanes
from pierwise.engine.simd import LANES, Buffer, Lanes


def longest_levers(in_lanes: Sequence[Fibres]) -> Array:
    return np.abs(across_lanes([fibres.levers for fibres in in_lanes])).max(axis=0)


class FibrePacker:
    """Lays out fibre groups, one section after another."""

    def __init__(self) -> None:
        self._fibres: list[Array] = [np.empty((0, 3, LANES))]
        self._memory: list[Array] = [np.empty((0, LANES))]

    def add(self, in_lanes: Sequence[Fibres], sections: int) -> list[FibreGroup]:
        """Make room for this group in so many sections, which share all but their histories."""
        kind, count = type(in_lanes[0].material), len(in_lanes[0].y)
        fields = EVERY_LAW[kind].History._fields
        virgins = [fibres.material.virgin_history() for fibres in in_lanes]
        history = across_lanes([[virgin.get(name, 0.0) for name in fields] for virgin in virgins])
        constants = across_lanes([fibres.material.constants() for fibres in in_lanes])
        of_section = np.tile(history, (count * (1 + keeps_trials(EVERY_LAW[kind])), 1))
        if kind in DEVICES:
            elastic = across_lanes([fibres.stiffness.ravel() for fibres in in_lanes])
            constants = np.concatenate([elastic, constants])
        elif has_lines(in_lanes[0].material):
            constants = np.concatenate([longest_levers(in_lanes), constants])
            of_section = np.concatenate(
                [np.zeros((SIZE_OF_GROUP + count * SIZE_OF_FIBRE, LANES)), of_section]
            )

        first_fibre, start = sum(map(len, self._fibres)), sum(map(len, self._memory))
        self._fibres.append(across_lanes([(f.z, -f.y, f.area) for f in in_lanes]).swapaxes(0, 1))
        self._memory += [constants, np.tile(of_section, (sections, 1))]
        law, history_at = list(EVERY_LAW).index(kind), start + len(constants)
        size, stretches = len(of_section), in_lanes[0].stretches
        return [
            FibreGroup(law, first_fibre, count, start, history_at + i * size, stretches)
            for i in range(sections)
        ]

    def store(self, groups: Sequence[FibreGroup]) -> FibreStore:
        geometry = np.concatenate(self._fibres)
        fibres: Buffer[Fibre] = Buffer(Fibre, len(geometry))
        for i, name in enumerate(Fibre._fields):
            fibres.array[name] = geometry[:, i]
        memory = Buffer.of(Lanes, np.concatenate(self._memory))
        return FibreStore(Buffer.of(FibreGroup, groups), fibres, memory, Buffer(Lanes, 1))
