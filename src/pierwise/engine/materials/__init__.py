"""Uniaxial laws for fibres, a module each.

A law's module holds a dataclass of its parameters, named tuples `Constants` and `History`, and a
kernel `respond(constants, past, strain, yielding) -> (present, tangent)`.

Every law has stress = modulus × (strain − plastic_strain), and is elastic while the strain stays
within `elastic_reach` of `elastic_centre`. The section deals with that range itself, and calls
`respond` only beyond it; what it returns for lanes that are not `yielding` is ignored. `respond`
changes nothing, so a step that fails leaves no trace in a fibre. A law that sets `IS_COSTLY` has its
trial history kept, where any other is called once more to commit.

A law that is straight for most of the time has two other kernels, which a section prefers:
`line_at(constants, past, strain, wanted) -> (line, span)`, called only when a fibre leaves its last
span, and `after_flow(constants, past, strain, flowing) -> present`. A concrete has these alone.
"""

from types import ModuleType
from typing import Protocol

from pierwise.engine.materials import (
    bilinear,
    concrete,
    coupled_bilinear,
    menegotto_pinto,
    popovics,
    slip_and_stop,
    trilinear,
    two_surface,
)


class Material(Protocol):
    @property
    def modulus(self) -> float: ...

    def constants(self) -> tuple[float, ...]:
        """The values of the law's `Constants`, in order."""

    def virgin_history(self) -> dict[str, float]:
        """The fields of the law's `History` that do not start at zero."""


LAWS: dict[type[Material], ModuleType] = {
    two_surface.TwoSurface: two_surface,
    bilinear.Bilinear: bilinear,
    menegotto_pinto.MenegottoPinto: menegotto_pinto,
    trilinear.Trilinear: trilinear,
    slip_and_stop.SlipAndStop: slip_and_stop,
    concrete.Concrete: concrete,
    popovics.Popovics: popovics,
    coupled_bilinear.CoupledBilinear: coupled_bilinear,
}
