"""After an earthquake: how likely each screened bridge is to be damaged."""

from collections.abc import Callable, Sequence

import numpy as np

from pierwise.assessment.earthquake import why_unused
from pierwise.assessment.screening.families import Family
from pierwise.assessment.screening.screener import ResponsesTo, Screener
from pierwise.kinds import has_model
from pierwise.motions.ground_motion import GroundMotion
from pierwise.screening.estimates import fill_estimate
from pierwise.screening.sites import ShakenGround, Site, shaking_of_records
from pierwise.v1.result_pb2 import StructureResult
from pierwise.v1.screening_pb2 import ScreeningBasis, ShakingMap

ScreenerOf = Callable[[StructureResult], Screener | None]

NOT_SCREENED = "it has not been screened"
CHANGED = "its row has changed since it was screened"

# A station on firmer ground, or the record of an aftershock, would make a damaged bridge look sound.
_MOST_OVER_A_RECORD = 1.5
_WEAK_RECORD = "the nearest record is much weaker than the shaking at the bridge, and is not used"


class Aftermath:
    def __init__(
        self, shaking: ShakingMap, motions: Sequence[GroundMotion], within_km: float
    ) -> None:
        """A recording that lacks a horizontal component would understate the damage, so it is not used."""
        self._recordings = [
            m for m in motions if not (why_unused(m.summary()) or m.lone_horizontal)
        ]
        self._mapped = ShakenGround(shaking, within_km)
        self._recorded = ShakenGround(shaking_of_records(self._recordings), within_km)
        self._has_left_out = len(self._recordings) < len(motions)
        self.has_map = bool(shaking.ByteSize())

    def _sites(self, results: Sequence[StructureResult]) -> list[tuple[Site | None, Site | None]]:
        """By the map, and by the records."""
        placed = [i for i, each in enumerate(results) if each.definition.HasField("position")]
        positions = (results[i].definition.position for i in placed)
        points = np.array([(each.latitude_deg, each.longitude_deg) for each in positions])
        pairs = zip(self._mapped.sites(points), self._recorded.sites(points), strict=True)
        by_place = dict(zip(placed, pairs, strict=True))
        return [by_place.get(i, (None, None)) for i in range(len(results))]

    def _say_why_not(self, result: StructureResult) -> None:
        estimate = result.damage_estimate
        estimate.basis = ScreeningBasis.SCREENING_BASIS_NONE
        if not result.definition.HasField("position"):
            estimate.reason = "it has no position"
        elif self._mapped.shaking.HasField("grid"):
            estimate.reason, estimate.is_outside_grid = "it lies outside the grid", True
        elif self._has_left_out:
            estimate.reason = (
                f"no station with a whole record is within {self._mapped.within_km:g} km"
            )
        else:
            estimate.reason = f"no station is within {self._mapped.within_km:g} km"

    def _estimate(self, result: StructureResult, site: Site, ground: ShakenGround) -> None:
        estimate, screening = result.damage_estimate, result.screening
        estimate.basis = screening.basis
        if screening.basis != ScreeningBasis.SCREENING_BASIS_OWN_MODEL:
            estimate.reason = screening.reason
        if screening.curves:
            fill_estimate(estimate, screening, site)
        if site.station >= 0:
            estimate.station, estimate.station_km = (
                ground.shaking.stations[site.station].name,
                site.km,
            )

    def _add_estimate(
        self,
        result: StructureResult,
        mapped: Site | None,
        recorded: Site | None,
        screener_of: ScreenerOf,
    ) -> Family | None:
        """From its curves. Returns the family whose time histories should refine that, if there is one."""
        family = None
        is_sampled = result.screening.basis == ScreeningBasis.SCREENING_BASIS_SAMPLED_MODELS
        is_belied = mapped and recorded and mapped.is_stronger(recorded, _MOST_OVER_A_RECORD)
        if recorded and is_sampled and not is_belied and (screener := screener_of(result)):
            family = screener.family(result.definition, self._recordings[recorded.station])
        if mapped and not family:
            self._estimate(result, mapped, self._mapped)
        elif recorded:
            self._estimate(result, recorded, self._recorded)
        else:
            self._say_why_not(result)
        if is_belied and (is_sampled or has_model(result.definition)):
            result.damage_estimate.reason = _WEAK_RECORD
            result.damage_estimate.is_record_too_weak = True
        return family

    def add_estimates(
        self,
        results: Sequence[StructureResult],
        screener_of: ScreenerOf = lambda result: None,
        responses_to: ResponsesTo = lambda families: {},
    ) -> None:
        """Each result has its screening, which this replaces. `screener_of` gives what made that."""
        refined: list[tuple[StructureResult, Family]] = []
        for result, sites in zip(results, self._sites(results), strict=True):
            if family := self._add_estimate(result, *sites, screener_of):
                refined.append((result, family))
            result.ClearField("screening")
        responses = responses_to([family for _, family in refined])
        for result, family in refined:
            if family.key in responses:
                del result.damage_estimate.probabilities[:]
                result.damage_estimate.MergeFrom(responses[family.key].damage_estimate)
