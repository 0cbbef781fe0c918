"""Orbits and envelopes from histories."""

import functools
import math
from collections import defaultdict
from collections.abc import Container

import numpy as np
from numpy.typing import NDArray

from pierwise.compilation import entry_point
from pierwise.responses.hull import Array, convex_hull
from pierwise.standards.tsuboi_2007 import response_ellipse
from pierwise.v1.response_pb2 import ComponentResponse, Envelope, Orbit

# No check asks when one of these was reached.
_UNTIMED = (
    "_kn",
    "_knm",
    "_kpa",
    "tensile_strain",
    "total_m",
    "lift_m",
    "opening_m",
    "shift_m",
    "stretch_m",
)

Channels = dict[tuple[str, str], Array]
"""Histories by component and quantity."""


@entry_point
def _records(values: Array) -> NDArray[np.intp]:
    """The places of the values that beat all before them."""
    places, count, highest = np.zeros(len(values), np.intp), 1, values[0]
    for i in range(len(values)):
        if values[i] > highest:
            places[count], highest = i, values[i]
            count += 1
    return places[:count]


def _fill_envelope(envelope: Envelope, values: Array, time_step: float) -> NDArray[np.intp]:
    records = _records(values)
    envelope.times_s.extend((records * time_step).round(9).tolist())
    envelope.values.extend(values[records].tolist())
    return records


@functools.lru_cache(maxsize=64)
def _bell(samples: int) -> Array:
    weights = np.hanning(samples + 2)[1:-1]
    return weights / weights.sum()


def _resting_place(history: Array, samples: int) -> float:
    """The centre of a free vibration. The bell-shaped weight makes part cycles harmless."""
    weights = _bell(min(samples, len(history)))
    return float((history[-len(weights) :] * weights).sum())


def _fill_orbit(
    orbit: Orbit,
    own: dict[str, Array],
    time_step: float,
    two_directions: bool,
    resting_samples: int,
) -> None:
    x, y = own["x_m"], own["y_m"]
    hull_x, hull_y = convex_hull(x, y)
    ellipse = response_ellipse(hull_x, hull_y, two_directions)
    orbit.hull_x_m.extend(hull_x.tolist())
    orbit.hull_y_m.extend(hull_y.tolist())
    orbit.peak_m, orbit.axis_ratio = ellipse.major, ellipse.axis_ratio
    orbit.major_axis_deg = round(math.degrees(ellipse.angle), 3) % 180
    records = _fill_envelope(orbit.reach_m, ellipse.reach(x, y), time_step)
    if "strain" in own:
        orbit.strain_at_reach.extend(own["strain"][records].tolist())
    orbit.end_x_m, orbit.end_y_m = x[-1], y[-1]
    if resting_samples:
        orbit.residual_m = math.hypot(*(_resting_place(u, resting_samples) for u in (x, y)))


def by_component(channels: Channels) -> defaultdict[str, dict[str, Array]]:
    found: defaultdict[str, dict[str, Array]] = defaultdict(dict)
    for (component, quantity), values in channels.items():
        found[component][quantity] = values
    return found


def component_response(
    name: str,
    own: dict[str, Array],
    time_step: float,
    two_directions: bool,
    resting_samples: int,
    tracked: Container[str] = (),
) -> ComponentResponse:
    """From its own histories, by quantity.

    `resting_samples` at the end are free vibration; none are if the analysis stopped early.
    """
    response = ComponentResponse(component=name)
    if "x_m" in own:
        _fill_orbit(response.orbit, own, time_step, two_directions, resting_samples)
    if "strain" in own:
        _fill_envelope(response.strain, own["strain"], time_step)
    for quantity, values in own.items():
        if quantity in tracked:
            kept = response.quantities.add(quantity=quantity, least=values.min(), most=values.max())
            if not quantity.endswith(_UNTIMED):
                _fill_envelope(
                    kept.size, values if quantity == "tension_mpa" else np.abs(values), time_step
                )
    return response
