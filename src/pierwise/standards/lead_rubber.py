"""Lead-rubber bearings as Lopez Gimenez, Himeno, Shinmyo and Hayashikawa model them.

γ is the displacement over the rubber's thickness.
"""

from dataclasses import dataclass
from typing import NamedTuple

PAPER = "Lopez Gimenez et al."
SHEAR_STRAIN_LIMIT = 2.5
HARDENING_SHEAR_MODULUS = 1.2e6  # the only Ge for which cr is printed
FIRST_OVER_SECOND = 6.5  # (U)


class Loop(NamedTuple):
    first_stiffness: float  # K1
    second_stiffness: float  # K2
    characteristic_strength: float  # Qd, the force at no displacement

    @property
    def yield_displacement(self) -> float:
        return self.characteristic_strength / (self.first_stiffness - self.second_stiffness)

    def secant(self, displacement: float) -> float:
        return min(
            self.first_stiffness,
            self.second_stiffness + self.characteristic_strength / displacement,
        )


def lead_yield_stress(strain: float) -> float:
    """q0 (U)."""
    return 1e6 * (23.82 * strain if strain <= 0.35 else 8.337)


def lead_stress(strain: float) -> float:
    """q (U)."""
    if strain <= 0.5:
        return 1e6 * min(29.7 * strain, 10.395)
    return 1e6 * (15.98 - 12.5604 * strain + 2.7752 * strain**2 if strain <= 2.0 else 1.961)


def hardening_factor(strain: float) -> float:
    """cr, eq. 2 (P). It is printed up to 250 %, and held level beyond."""
    within = min(strain, SHEAR_STRAIN_LIMIT)
    return 1.0 if strain <= 1.75 else 1.049 - 0.203 * within + 0.1 * within**2


@dataclass(frozen=True)
class LeadRubber:
    shear_modulus: float
    area: float
    lead_area: float
    thickness: float
    hardens: bool

    def force(self, strain: float) -> float:
        """Eq. 1 (P)."""
        factor = hardening_factor(strain) if self.hardens else 1.0
        return factor * self.shear_modulus * self.area * strain + self.lead_area * lead_stress(
            strain
        )

    def characteristic_strength(self, strain: float) -> float:
        """Eqs. 3 and 4 (P)."""
        factor = 0.616 * (self.lead_area / self.area) ** -0.179 if self.hardens else 1.0
        return factor * lead_yield_stress(strain) * self.lead_area

    def loop(self, strain: float) -> Loop:
        """K2 = (F − Qd)/u and K1 = 6.5 K2 (U)."""
        strength = self.characteristic_strength(strain)
        second = (self.force(strain) - strength) / (strain * self.thickness)
        return Loop(FIRST_OVER_SECOND * second, second, strength)
