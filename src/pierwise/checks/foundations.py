"""The forces on foundations, and the check of a footing that lifts."""

from collections.abc import Iterable, Mapping

from pierwise import doubts
from pierwise.checks.comparing import GIVEN_STRENGTH, Checking, peak_of
from pierwise.structures.parts import Components, FoundationBase, Limit, SpreadFooting
from pierwise.v1.response_pb2 import ComponentResponse
from pierwise.v1.result_pb2 import FoundationForces
from pierwise.v1.study_pb2 import CheckKind


def check_footing(footing: SpreadFooting, checking: Checking) -> None:
    if footing.soil_strength_kpa:
        pressure, limit = (
            checking.extremes("pressure_kpa").most,
            Limit(footing.soil_strength_kpa, GIVEN_STRENGTH),
        )
        checking.compare_peak(CheckKind.CHECK_KIND_SOIL_PRESSURE, pressure, limit, "kPa")
    else:  # Its middle rises off the soil just when half of its base does.
        checking.doubt_if(checking.extremes("lift_m").most > 0, doubts.FOOTING_LIFT)


def foundation_forces(
    components: Components, responses: Mapping[str, ComponentResponse]
) -> Iterable[FoundationForces]:
    for name, parts in components.items():
        if not (parts and isinstance(parts[0], FoundationBase)):
            continue
        found = {each.quantity: each for each in responses[name].quantities}
        if found.keys() >= set(FoundationBase.reads):
            *in_plan, compression = (found[quantity] for quantity in FoundationBase.reads)
            forces = FoundationForces(
                component=name,
                least_compression_kn=compression.least,
                most_compression_kn=compression.most,
            )
            for each in in_plan:
                setattr(forces, each.quantity, peak_of(each))
            if "pressure_kpa" in found:
                forces.soil_pressure_kpa = found["pressure_kpa"].most
            yield forces


def largest_forces(of_cases: Iterable[FoundationForces]) -> Iterable[FoundationForces]:
    """For each foundation, the worst that each of its forces is in any case."""
    largest: dict[str, FoundationForces] = {}
    for forces in of_cases:
        if forces.component not in largest:
            largest[forces.component] = FoundationForces.FromString(forces.SerializeToString())
        so_far = largest[forces.component]
        for field, value in forces.ListFields()[1:]:
            worse = min if field.name == "least_compression_kn" else max
            setattr(so_far, field.name, worse(value, getattr(so_far, field.name)))
    return largest.values()
