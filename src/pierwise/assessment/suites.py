"""Which motions act on a structure, and the cases that this makes."""

import functools
import itertools
from collections.abc import Iterable, Sequence

import numpy as np

from pierwise.assessment.cases import Case
from pierwise.assessment.earthquake import why_unused
from pierwise.assessment.settings import time_step_for
from pierwise.kinds import kind_of
from pierwise.motions.ground_motion import GroundMotion
from pierwise.places import Places
from pierwise.screening.motions import is_only_for_screening
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis, Input

Suites = list[list[Case]]
"""A structure's cases, in groups that differ only in their motion."""

USUAL_DESIGNS = 10
"""Roughly how many retrofits are assessed for each structure, of which only some fail."""

# Files of one station may give its position to different digits.
_SAME_STATION_KM = 0.1


class Matching:
    def __init__(self, motions: Iterable[MotionSummary], analysis: Analysis) -> None:
        self.motions, self.analysis = list(motions), analysis
        self._suited = functools.cache(self._find_suited)
        self._stations = Places.at(motion.definition.position for motion in self.motions)
        self._damaged = [
            place for each in self.motions for place in each.definition.damaged_stations
        ]

    def _find_suited(self, ground: int, is_solid: bool) -> list[int]:
        def suits(motion: MotionSummary) -> bool:
            definition = motion.definition
            if self.analysis.nearest_station_km and why_unused(motion, is_solid):
                return False
            if is_only_for_screening(definition.id, self.analysis.screening):
                return False
            fits = motion.has_vertical if is_solid else not definition.HasField("pulse")
            return fits and definition.ground_type in (0, ground)

        return [i for i, motion in enumerate(self.motions) if suits(motion)]

    def _on(self, structure: Structure) -> list[int]:
        return self._suited(structure.ground_type, kind_of(structure).is_shaken_vertically)

    def nearest(self, structure: Structure) -> tuple[list[int], float] | None:
        """The recordings of the nearest station, however far that is, and its distance in km."""
        if not (
            self.analysis.nearest_station_km
            and structure.HasField("position")
            and (suited := self._on(structure))
        ):
            return None
        distances = self._stations.km_from(structure.position)[suited]
        least = float(distances.min())
        return [suited[i] for i in np.flatnonzero(distances <= least + _SAME_STATION_KM)], least

    def lost_its_station(self, structure: Structure) -> bool:
        """Whether a station with a damaged record is as near as the one that is used."""
        if not (self._damaged and (nearest := self.nearest(structure))):
            return False
        distances = Places.at(self._damaged).km_from(structure.position)
        return bool(distances.min() <= nearest[1] + _SAME_STATION_KM)

    def acting(self, structure: Structure) -> list[int]:
        """By their places among the motions."""
        if not self.analysis.nearest_station_km:
            return self._on(structure)
        recordings, distance = self.nearest(structure) or ([], 0.0)
        return recordings if distance <= self.analysis.nearest_station_km else []

    def why_none(self, structure: Structure) -> str:
        if within := self.analysis.nearest_station_km:
            return (
                f"no station is within {within:g} km"
                if structure.HasField("position")
                else "it has no position"
            )
        if self.analysis.HasField("screening") and not self._on(structure):
            return "a screening gives no verdict, and no other motion acts on its model"
        return (
            "no vertical motion is for it"
            if kind_of(structure).is_shaken_vertically
            else "no motion is for its ground type"
        )

    def variations(self, structure: Structure) -> Iterable[tuple[float, float, Input]]:
        """Of scale, angle and input."""
        analysis = self.analysis
        if kind_of(structure).is_shaken_vertically:
            return itertools.product(analysis.scales, [0.0], [Input.INPUT_VERTICAL])
        return itertools.product(analysis.scales, analysis.angles_deg, analysis.inputs)

    def count(self, structure: Structure) -> int:
        analysis, kind = self.analysis, kind_of(structure)
        directions = (
            1 if kind.is_shaken_vertically else len(analysis.angles_deg) * len(analysis.inputs)
        )
        return len(self.acting(structure)) * len(analysis.scales) * directions if kind.name else 0

    def searches(self, structure: Structure) -> int:
        """For its fragility. A solid pier is linear, so it needs none: its checks say what would crack it."""
        kind = kind_of(structure)
        if not (self.analysis.HasField("fragility") and kind.name) or kind.is_shaken_vertically:
            return 0
        return len(self.acting(structure)) * (self.analysis.fragility.sampling.count or 1)

    def most_cases(self, structure: Structure) -> int:
        designs = 1 + USUAL_DESIGNS * self.analysis.HasField("retrofit")
        return (
            designs * self.count(structure)
            + self.searches(structure) * self.analysis.fragility.most_runs
        )

    def suites(self, model: Model, motions: Sequence[GroundMotion]) -> Suites:
        """`motions` are those whose summaries it was made with."""
        acting, analysis = [motions[i] for i in self.acting(model.definition)], self.analysis
        return [
            [
                Case(
                    model,
                    m,
                    shaken,
                    angle,
                    scale * m.scale,
                    time_step_for(m, analysis, shaken),
                    analysis,
                )
                for m in acting
            ]
            for scale, angle, shaken in (self.variations(model.definition) if acting else ())
        ]
