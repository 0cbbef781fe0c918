"""The ground type of the Japanese highway bridge specifications, from a site's layers."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from pierwise.standards.highway_bridges import Ground

MOST_LAYERS = 500
"""In one boring log."""

Soil = Literal["clay", "sand"]

_VELOCITY_AT_ONE_BLOW: dict[Soil, float] = {"clay": 100.0, "sand": 80.0}
# These three are unconfirmed (U).
_BASE_BLOWS: dict[Soil, float] = {"clay": 25, "sand": 50}
_BASE_VELOCITY = 300.0
_SOFTEST_VELOCITY = 50.0


class Layer(NamedTuple):
    thickness: float
    velocity: float  # of shear waves
    firm: bool  # enough to be the seismic base
    soil: Soil | Literal["rock"]
    blows: float  # or what its measured velocity stands for


class Site(NamedTuple):
    ground_type: Ground
    period: float
    # None if the log ends above the base, which makes the period too short
    base_depth: float | None


def layer_of(
    thickness: float, soil: Soil = "sand", blows: float | None = None, measured: float | None = None
) -> Layer:
    """Vs = 100 N^⅓ in clay and 80 N^⅓ in sand (S), unless it was measured."""
    if measured:
        implied = (measured / _VELOCITY_AT_ONE_BLOW[soil]) ** 3 if blows is None else blows
        return Layer(thickness, measured, measured >= _BASE_VELOCITY, soil, implied)
    blows = blows or 0.0
    velocity = max(_VELOCITY_AT_ONE_BLOW[soil] * blows ** (1 / 3), _SOFTEST_VELOCITY)
    return Layer(thickness, velocity, blows >= _BASE_BLOWS[soil], soil, blows)


def rock_layer(thickness: float) -> Layer:
    return Layer(thickness, _BASE_VELOCITY, True, "rock", _BASE_BLOWS["sand"])


def mean_velocity(layers: Sequence[Layer], top: float, bottom: float) -> float:
    """By the time that a wave takes between two depths. The last layer is taken to go on."""
    time, start = 0.0, 0.0
    for i, layer in enumerate(layers, 1):
        end = start + layer.thickness if i < len(layers) else max(bottom, start)
        time += max(min(end, bottom) - max(start, top), 0.0) / layer.velocity
        start = end
    return (bottom - top) / time


def classify(layers: Sequence[Layer]) -> Site:
    """TG = 4 Σ Hi/Vsi: type I below 0.2 s, and III from 0.6 s (S).

    The sum stops at the base: the top of the firm layers with which the log ends (U).
    """
    soft = layers[: max((i + 1 for i, layer in enumerate(layers) if not layer.firm), default=0)]
    period = round(4 * sum(layer.thickness / layer.velocity for layer in soft), 9)
    depth = sum(layer.thickness for layer in soft) if len(soft) < len(layers) else None
    return Site("I" if period < 0.2 else "II" if period < 0.6 else "III", period, depth)
