"""Adds the reaction of a device to its spring, as a group of fibres would be added to a section."""

from types import ModuleType

from pierwise.compilation import inlined
from pierwise.engine.fibre_groups import (
    STIFFNESS_SIZE,
    FibreGroup,
    FibreStore,
    GroupKernel,
    Yielding,
    with_true_forces,
)
from pierwise.engine.simd import Mask, Vector3, viewer, where


def with_device(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    react, constants_of, history_of = law.react, viewer(law.Constants), viewer(law.History)

    @inlined
    def strain_group(
        store: FibreStore,
        group: FibreGroup,
        deformation: Vector3,
        active: Mask,
        commit: bool,
        total: Yielding,
    ) -> Yielding:
        if group.law != number:
            return other_laws(store, group, deformation, active, commit, total)
        history = history_of(store.memory, group.history_at)  # committed, and then on trial
        if commit:
            history[0] = where(active, history[1], history[0])
            return total
        constants = constants_of(store.memory, group.constants_at + STIFFNESS_SIZE)[0]
        present, (forces, tangent, margin) = react(
            constants, history[0], deformation, store.rate[0]
        )
        history[1] = where(active, present, history[1])
        return with_true_forces(total, store, group, deformation, forces, tangent, margin)

    return strain_group
