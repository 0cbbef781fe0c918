"""The vertical pulse of Ishikawa, Ishihara, Yu and Tanabe."""

import math

import numpy as np

from pierwise.standards.cross_sections import Array

PAPER = "Ishikawa et al."

KGF_CM2 = 98066.5
MODULUS, POISSON_RATIO, DENSITY = 2.0e5 * KGF_CM2, 0.2, 2500.0
IMPEDANCE = math.sqrt(MODULUS * DENSITY)  # ρ c0


def amplitude(incident_stress: float, duration: float, impedance: float = IMPEDANCE) -> float:
    """a0 = π σ0/(ρ c0 T0), from eq. 8 (D)."""
    return math.pi * incident_stress / (impedance * duration)


def pulse(peak: float, duration: float, times: Array) -> Array:
    """Half a cosine, −a0 cos(πt/T0) up to T0 (D: eq. 9 misprints its frequency).

    Each sample is the mean over its own step, so that the ground ends at rest wherever T0 falls.
    """
    edges = np.concatenate([times[:1], (times[:-1] + times[1:]) / 2, times[-1:]])
    velocity = -peak * duration / np.pi * np.sin(np.pi * np.minimum(edges / duration, 1.0))
    return np.diff(velocity) / np.diff(edges)
