"""Sums the fibres of a concrete, of which most are cracked in most steps.

Until a fibre is crushed further than ever before, its stress is a straight line that is cut off at
zero, and its history does not change. So short loops with no branch sum them all, and another
corrects for those that are being crushed, in the few steps that have any. Every sum here is over
the modulus.
"""

from types import ModuleType

from pierwise.compilation import inlined, kernel
from pierwise.engine.fibre_groups import (
    STIFFNESS_SIZE,
    Fibre,
    FibreGroup,
    FibreStore,
    GroupKernel,
    Yielding,
    with_true_forces,
)
from pierwise.engine.materials.concrete import History
from pierwise.engine.simd import (
    Lanes,
    Mask,
    Matrix3,
    Vector3,
    any_lane,
    minimum,
    outer,
    spread,
    symmetric,
    vector,
    viewer,
    where,
    zero_matrix3,
)

_histories_of = viewer(History)


@inlined
def _strain_of(fibre: Fibre, deformation: Vector3) -> Lanes:
    return deformation[0] + fibre.lever_y * deformation[1] + fibre.lever_z * deformation[2]


@kernel
def _unloaded_forces(
    store: FibreStore, group: FibreGroup, deformation: Vector3
) -> tuple[Vector3, Lanes]:
    """With the strain that is left before any crack opens or closes, or any fibre is crushed."""
    histories = _histories_of(store.memory, group.history_at)
    forces, margin = vector(0.0, 0.0, 0.0), spread(1.0)
    for i in range(group.fibre_count):
        fibre, past = store.fibres[group.first_fibre + i], histories[i]
        strain = _strain_of(fibre, deformation)
        opening = strain + past.crushed
        margin = minimum(margin, minimum(strain + past.most, abs(opening)))
        store.scratch[i] = slope = where(opening < 0.0, past.stiffness * fibre.area, 0.0)
        forces += vector(1.0, fibre.lever_y, fibre.lever_z) * (slope * opening)
    return forces, margin


@kernel
def _tangent(store: FibreStore, group: FibreGroup) -> Matrix3:
    """From the slopes that the forces left. Summed in one loop, the two would not fit in the registers."""
    tangent = zero_matrix3()
    for i in range(group.fibre_count):
        fibre = store.fibres[group.first_fibre + i]
        lever = vector(1.0, fibre.lever_y, fibre.lever_z)
        tangent = symmetric(tangent + outer(lever, lever * store.scratch[i]))
    return tangent


def with_cracking_law(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    crush, constants_of = law.crush, viewer(law.Constants)

    @kernel
    def crushing_forces(
        store: FibreStore, group: FibreGroup, deformation: Vector3, active: Mask, commit: bool
    ) -> Vector3:
        """What crushing adds to the unloaded forces; or with `commit`, to the histories."""
        constants = constants_of(store.memory, group.constants_at + STIFFNESS_SIZE)
        histories, forces = _histories_of(store.memory, group.history_at), vector(0.0, 0.0, 0.0)
        for i in range(group.fibre_count):
            fibre, past = store.fibres[group.first_fibre + i], histories[i]
            strain = _strain_of(fibre, deformation)
            crushing = active & (strain + past.most < 0.0)
            if any_lane(crushing):
                present, slope = crush(constants[0], -strain)
                if commit:
                    histories[i] = where(crushing, present, past)
                else:
                    line = store.scratch[i] * (strain + past.crushed)
                    curve = fibre.area * present.stiffness * (strain + present.crushed)
                    lever = vector(1.0, fibre.lever_y, fibre.lever_z)
                    forces += lever * where(crushing, curve - line, 0.0)
                    store.scratch[i] = where(crushing, fibre.area * slope, store.scratch[i])
        return forces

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
        if commit:
            crushing_forces(store, group, deformation, active, True)
            return total
        forces, margin = _unloaded_forces(store, group, deformation)
        if any_lane(active & (margin < 0.0)):
            forces += crushing_forces(store, group, deformation, active, False)
        tangent = _tangent(store, group)
        modulus = constants_of(store.memory, group.constants_at + STIFFNESS_SIZE)[0].modulus
        forces, tangent = forces * modulus, tangent * modulus
        return with_true_forces(total, store, group, deformation, forces, tangent, margin)

    return strain_group
