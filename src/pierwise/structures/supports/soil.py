"""The ground under a foundation: from its boring log, or else from its type."""

import functools
import math
from dataclasses import dataclass
from typing import Any

from pierwise.errors import refusal
from pierwise.naming import short_name
from pierwise.standards import liquefaction
from pierwise.standards.ground import MOST_LAYERS, Layer, layer_of, mean_velocity, rock_layer
from pierwise.standards.highway_bridges import Ground
from pierwise.standards.subgrade import USUAL_VELOCITIES
from pierwise.v1.ground_pb2 import BoringLog, SoilLayer
from pierwise.v1.structure_pb2 import Structure


def _layer(given: SoilLayer, field: str) -> Layer:
    soil, blows = short_name(given, "soil"), given.n_value if given.HasField("n_value") else None
    if blows is None and not given.vs_m_s:
        if soil != "rock":
            raise refusal("the layer has no stiffness", "Give n_value or vs_m_s", field=field)
        return rock_layer(given.thickness_m)
    layer = layer_of(given.thickness_m, "clay" if soil == "clay" else "sand", blows, given.vs_m_s)
    return layer._replace(soil="rock") if soil == "rock" else layer


@dataclass(frozen=True)
class Site:
    ground_type: Ground | None
    layers: tuple[Layer, ...] = ()
    water_depth: float | None = None

    def logged_by(self, log: BoringLog) -> "Site":
        """Unchanged if the log is empty."""
        if log.path:
            raise refusal(
                "only a study file can name a table", "Give `layers`", field="boring_log.path"
            )
        if not log.layers:
            if log.ListFields():
                raise refusal(
                    "the log has no layers", "Give `path` or `layers`", field="boring_log"
                )
            return self
        if len(log.layers) > MOST_LAYERS:
            cause = f"the log has more than the limit of {MOST_LAYERS} layers"
            raise refusal(cause, "Check that it is the right file", field="boring_log.layers")
        layers = (_layer(each, f"boring_log.layers[{i}]") for i, each in enumerate(log.layers))
        water = log.water_depth_m if log.HasField("water_depth_m") else None
        return Site(self.ground_type, tuple(layers), water)

    @property
    def known_type(self) -> Ground:
        if not self.ground_type:
            raise refusal("nothing is known of the ground", "Give the structure its `ground_type`")
        return self.ground_type

    def velocity(self, top: float, bottom: float) -> float:
        """Of shear waves, between two depths."""
        if self.layers:
            return mean_velocity(self.layers, top, bottom)
        return USUAL_VELOCITIES[self.known_type]

    @functools.cached_property
    def liquefying_peak(self) -> float:
        """The ground's peak acceleration from which liquefaction is likely; or infinity."""
        return (
            liquefaction.likely_from(self.layers, self.water_depth or 0.0)
            if self.layers
            else math.inf
        )

    @property
    def notes(self) -> list[str]:
        if not self.layers:
            return []
        notes = [
            "Liquefaction is screened with all sand taken as clean, at a magnitude of 7.5 (S, U)."
        ]
        return notes + ["The ground water is assumed to be at the surface."] * (
            self.water_depth is None
        )


def site_of(structure: Structure) -> Site:
    name: Any = short_name(structure, "ground_type")
    return Site(name or None)
