"""Uniaxial laws for fibres, a module each.

A law's module holds a dataclass of its parameters, named tuples `Constants` and `History`, and a
kernel `respond(constants, past, strain, yielding) -> (present, tangent)`.

Every law has stress = modulus × (strain − plastic_strain), and is elastic while the strain stays
within `elastic_reach` of `elastic_centre`. The section deals with that range itself, and calls
`respond` only beyond it; what it returns for lanes that are not `yielding` is ignored. `respond`
changes nothing, so a step that fails leaves no trace in a fibre. A law that sets `IS_COSTLY` has its
trial history kept, where any other is called once more to commit. One that sets `IS_CHEAP` is
called for all the fibres of a group in which any yields.

A concrete has `crush(constants, shortening) -> (present, tangent over modulus)` instead, which is called
only past its greatest shortening so far. Its tangent leaves out the fall past the peak: with that,
Newton's method cannot cross the small jump that a section makes as its cover spalls.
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
