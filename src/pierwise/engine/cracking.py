"""Sums the fibres of a concrete, of which most are cracked in most steps.

Until a fibre is crushed further than ever before, its stress is a straight line that is cut off at
zero, and its history does not change. So a short loop with no branch sums them all, and another
corrects for those that are being crushed, in the few steps that have any. Every sum here is over
the modulus.
"""

from types import ModuleType
from typing import NamedTuple

from pierwise.compilation import inlined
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


class Sums(NamedTuple):
    forces: Vector3
    tangent: Matrix3


@inlined
def _strain_of(fibre: Fibre, deformation: Vector3) -> Lanes:
    return deformation[0] + fibre.lever_y * deformation[1] + fibre.lever_z * deformation[2]


@inlined
def _with_fibre(sums: Sums, fibre: Fibre, force: Lanes, slope: Lanes) -> Sums:
    lever = vector(1.0, fibre.lever_y, fibre.lever_z)
    return Sums(sums.forces + lever * force, symmetric(sums.tangent + outer(lever * slope, lever)))


@inlined
def _slope_unloaded(fibre: Fibre, past: History, opening: Lanes) -> Lanes:
    return where(opening < 0.0, past.stiffness * fibre.area, 0.0)


@inlined
def _unloaded(store: FibreStore, group: FibreGroup, deformation: Vector3) -> tuple[Sums, Lanes]:
    """With the strain that is left before any crack opens or closes, or any fibre is crushed."""
    histories = _histories_of(store.memory, group.history_at)
    sums, margin = Sums(vector(0.0, 0.0, 0.0), zero_matrix3()), spread(1.0)
    for i in range(group.fibre_count):
        fibre, past = store.fibres[group.first_fibre + i], histories[i]
        strain = _strain_of(fibre, deformation)
        opening = strain + past.crushed
        margin = minimum(margin, minimum(strain + past.most, abs(opening)))
        slope = _slope_unloaded(fibre, past, opening)
        sums = _with_fibre(sums, fibre, slope * opening, slope)
    return sums, margin


def with_cracking_law(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    crush, constants_of = law.crush, viewer(law.Constants)

    @inlined
    def with_crushing(
        store: FibreStore, group: FibreGroup, deformation: Vector3, active: Mask, commit: bool, sums: Sums
    ) -> Sums:
        """Adds what crushing changes to the unloaded sums; or with `commit`, to the histories."""
        constants = constants_of(store.memory, group.constants_at + STIFFNESS_SIZE)
        histories = _histories_of(store.memory, group.history_at)
        for i in range(group.fibre_count):
            fibre, past = store.fibres[group.first_fibre + i], histories[i]
            strain = _strain_of(fibre, deformation)
            crushing = active & (strain + past.most < 0.0)
            if any_lane(crushing):
                present, slope = crush(constants[0], -strain)
                if commit:
                    histories[i] = where(crushing, present, past)
                else:
                    line = _slope_unloaded(fibre, past, strain + past.crushed)
                    curve = fibre.area * present.stiffness * (strain + present.crushed)
                    force = where(crushing, curve - line * (strain + past.crushed), 0.0)
                    sums = _with_fibre(sums, fibre, force, where(crushing, fibre.area * slope - line, 0.0))
        return sums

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
            with_crushing(store, group, deformation, active, True, Sums(total.relief, total.softening))
            return total
        sums, margin = _unloaded(store, group, deformation)
        if any_lane(active & (margin < 0.0)):
            sums = with_crushing(store, group, deformation, active, False, sums)
        modulus = constants_of(store.memory, group.constants_at + STIFFNESS_SIZE)[0].modulus
        forces, tangent = sums.forces * modulus, sums.tangent * modulus
        return with_true_forces(total, store, group, deformation, forces, tangent, margin)

    return strain_group
