"""The least lengths of a deck's seat, and what the ground's strain takes of one. In metres."""

from pierwise.standards.highway_bridges import Ground

_GROUND_STRAINS: dict[Ground, float] = {"I": 0.0025, "II": 0.00375, "III": 0.005}
_FOOT, _INCH = 0.3048, 0.0254
_IN_HIGH_ZONES = 1.5


def ground_movement(ground: Ground, between_supports: float) -> float:
    """uG = εG L, of the Japanese highway bridge specifications (U)."""
    return _GROUND_STRAINS[ground] * between_supports


def japanese_least_seat(span: float) -> float:
    """SEM = 0.7 + 0.005 l (U)."""
    return 0.7 + 0.005 * span


def aashto_least_seat(deck_length: float, height: float, skew_deg: float) -> float:
    """(8 + 0.02 L + 0.08 H)(1 + 0.000125 S²) inches (S), with L and H in feet, and 150 % of that (U)."""
    inches = (8 + (0.02 * deck_length + 0.08 * height) / _FOOT) * (1 + 0.000125 * skew_deg**2)
    return _IN_HIGH_ZONES * inches * _INCH
