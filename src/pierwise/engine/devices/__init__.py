"""Laws for whole springs, a module each: contacts, bearings and dampers.

A device's module holds a dataclass of its parameters, named tuples `Constants` and `History`, and a
kernel `react(constants, past, deformation, rate) -> (present, reaction)`. It sees all three of its
spring's deformations, and rate = 1/Δt. Like a fibre's law, it changes nothing.
"""

from types import ModuleType
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.devices import damper, seating, stop
from pierwise.engine.materials import Material


class Device(Material, Protocol):
    @property
    def elastic(self) -> NDArray[np.float64]:
        """3 × 3: the part of its spring's stiffness that its reaction takes the place of."""

    @property
    def lever(self) -> tuple[float, float, float]:
        """How far it moves for a unit of each deformation. The first is from −1 to 1."""


DEVICES: dict[type[Material], ModuleType] = {
    stop.Stop: stop,
    seating.Seating: seating,
    damper.Damper: damper,
}
