"""Sums the yielding of a section's fibres.

A section is its elastic self less a correction from those fibres that have left their elastic
range. Any other fibre costs one comparison, and adds an exact zero to its lane: that is why a
case's numbers cannot depend on what yields in the lanes beside it.
"""

from types import ModuleType

from pierwise.compilation import inlined
from pierwise.engine.devices import DEVICES
from pierwise.engine.fibre_groups import (
    FibreGroup,
    FibreStore,
    GroupKernel,
    Yielding,
    strain_of,
    with_flow,
)
from pierwise.engine.fibre_lines import with_lines
from pierwise.engine.materials import LAWS, Material
from pierwise.engine.reacting import with_device
from pierwise.engine.simd import (
    Mask,
    Vector3,
    any_lane,
    minimum,
    outer,
    spread,
    sqrt,
    symmetric,
    vector,
    viewer,
    where,
    zero_matrix3,
)


def keeps_trials(law: ModuleType) -> bool:
    """Whether its trial histories are kept after the committed ones, to spare a commit the work."""
    return hasattr(law, "react") or bool(getattr(law, "IS_COSTLY", False))


def _with_law(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    respond, constants_of, histories_of = law.respond, viewer(law.Constants), viewer(law.History)
    has_trials = keeps_trials(law)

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
        relief, softening, margin = vector(0.0, 0.0, 0.0), zero_matrix3(), total.margin
        histories = histories_of(store.memory, group.history_at)
        axial_lever = spread(group.stretches)
        stretch = axial_lever * deformation[0]
        for i in range(group.fibre_count):
            fibre, past = store.fibres[group.first_fibre + i], histories[i]
            strain = strain_of(fibre, stretch, deformation)
            room = past.elastic_reach - abs(strain - past.elastic_centre)
            margin = minimum(margin, room)
            yielding = active & (room < 0.0)
            if any_lane(yielding):
                constants, past = constants_of(store.memory, group.constants_at)[0], histories[i]
                trial = group.fibre_count + i
                if commit and has_trials:
                    histories[i] = where(yielding, histories[trial], histories[i])
                # Two calls, so that each is compiled without what only the other needs.
                elif commit:
                    present = respond(constants, past, strain, yielding)[0]
                    histories[i] = where(yielding, present, histories[i])
                else:
                    present, tangent = respond(constants, past, strain, yielding)
                    if has_trials:
                        histories[trial] = where(yielding, present, histories[trial])
                    lever = vector(axial_lever, fibre.lever_y, fibre.lever_z)
                    flow = where(yielding, present.plastic_strain - past.plastic_strain, 0.0)
                    lost = where(yielding, tangent - constants.modulus, 0.0)
                    relief += lever * (fibre.area * constants.modulus * flow)
                    softening = symmetric(softening + outer(lever, lever * (fibre.area * lost)))
        return with_flow(total, deformation, relief, softening, margin)

    return strain_group


def _with_coupled_law(number: int, law: ModuleType, other_laws: GroupKernel) -> GroupKernel:
    respond, history_of = law.respond_together, law.History
    constants_of, histories_of = viewer(law.Constants), viewer(law.History)

    @inlined
    def strain_pair(
        store: FibreStore,
        group: FibreGroup,
        deformation: Vector3,
        active: Mask,
        commit: bool,
        total: Yielding,
    ) -> Yielding:
        if group.law != number:
            return other_laws(store, group, deformation, active, commit, total)
        relief, softening = vector(0.0, 0.0, 0.0), zero_matrix3()
        histories = histories_of(store.memory, group.history_at)
        first, second, reach = histories[0], histories[1], histories[0].elastic_reach
        offset = deformation - vector(deformation[0], first.elastic_centre, second.elastic_centre)
        distance = sqrt(offset @ offset)
        yielding = active & (distance > reach)
        if any_lane(yielding):
            constants = constants_of(store.memory, group.constants_at)[0]
            moved, lost = respond(constants, offset, distance, reach)
            moved = where(yielding, moved, vector(0.0, 0.0, 0.0))
            if commit:
                histories[0] = history_of(first.elastic_centre + moved[1], reach, spread(0.0))
                histories[1] = history_of(second.elastic_centre + moved[2], reach, spread(0.0))
            relief += moved * (constants.modulus * (1.0 - constants.hardening_ratio))
            softening = symmetric(softening + where(yielding, lost, zero_matrix3()))
        return with_flow(total, deformation, relief, softening, reach - distance)

    return strain_pair


@inlined
def _no_law(
    store: FibreStore,
    group: FibreGroup,
    deformation: Vector3,
    active: Mask,
    commit: bool,
    total: Yielding,
) -> Yielding:
    return total


_BY_KERNEL = {
    "line_at": with_lines,
    "respond": _with_law,
    "respond_together": _with_coupled_law,
    "react": with_device,
}
EVERY_LAW = LAWS | DEVICES


def has_lines(material: Material) -> bool:
    return hasattr(EVERY_LAW[type(material)], "line_at")


strain_group: GroupKernel = _no_law
"""Add one group's yielding to `total`, or with `commit`, make it part of the fibres' histories."""
for _number, _law in enumerate(EVERY_LAW.values()):
    _with = next(maker for name, maker in _BY_KERNEL.items() if hasattr(_law, name))
    strain_group = _with(_number, _law, strain_group)
