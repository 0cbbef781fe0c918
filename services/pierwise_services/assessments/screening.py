"""Adds to the results of one part their screenings, or after an earthquake their estimates of damage."""

import functools
from collections.abc import Callable, Sequence
from typing import Any

from pierwise.assessment.screening.aftermath import CHANGED, NOT_SCREENED, Aftermath
from pierwise.assessment.screening.screener import Screener
from pierwise.motions.ground_motion import GroundMotion
from pierwise.screening.rows import is_screened_alike
from pierwise.v1.assessment_pb2 import Assessment, Purpose
from pierwise.v1.earthquake_service_pb2 import StoredEarthquake
from pierwise.v1.result_pb2 import Result, StructureResult
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise_services.assessments.computing import Computing
from pierwise_services.catalogue.collections import EARTHQUAKES
from pierwise_services.catalogue.revisions import named_row
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import assessments
from pierwise_services.jobs.rows import WITHOUT_OUTLINE, outline_of
from pierwise_services.jobs.screenings import last_screenings

Inputs = Callable[[int], tuple[Result, list[GroundMotion]]]
"""The outline and the motions of the assessment that has this number."""


class Screenings:
    def __init__(self, database: Database, inputs: Inputs) -> None:
        self._database, self._inputs = database, inputs
        # Cached: every part of an assessment needs the same.
        self._screener = functools.lru_cache(maxsize=8)(self._read_screener)
        self._sampler = functools.lru_cache(maxsize=32)(self._read_sampler)
        self._aftermath = functools.lru_cache(maxsize=4)(self._read_aftermath)

    def _read_screener(self, assessment: int) -> Screener:
        outline, motions = self._inputs(assessment)
        return Screener(outline.analysis.screening, motions)

    def _read_sampler(self, assessment: int) -> Screener:
        """One that draws the samples of an earlier screening."""
        with self._database.reading() as connection:
            return Screener(outline_of(connection, assessment).analysis.screening)

    def _read_aftermath(self, assessment: int) -> Aftermath | None:
        with self._database.reading() as connection:
            row = connection.execute(
                WITHOUT_OUTLINE.where(assessments.c.number == assessment)
            ).first()
            if not row or row.purpose != Purpose.PURPOSE_EARTHQUAKE:
                return None
            name = Assessment.FromString(row.message).spec.earthquake
            earthquake = StoredEarthquake.FromString(
                named_row(connection, EARTHQUAKES, name, ()).message
            )
        return Aftermath(
            earthquake.shaking, self._inputs(assessment)[1], earthquake.definition.within_km
        )

    def _estimate(
        self,
        aftermath: Aftermath,
        members: Sequence[Any],
        results: Sequence[StructureResult],
        computing: Computing,
    ) -> None:
        """With no map of the shaking, one that has not been screened as it now is gets no estimate."""
        with self._database.reading() as connection:
            stored = last_screenings(connection, (member.structure for member in members))
        by_class, screened_in = Screener(ScreeningAnalysis()), {}
        for member, result in zip(members, results, strict=True):
            row = stored.get(member.structure)
            last = StructureResult.FromString(row.message if row else b"")
            region = self._sampler(row.assessment).terms.settings.design_region if row else ""
            if row and is_screened_alike(last.definition, result.definition, region):
                result.screening.CopyFrom(last.screening)
                screened_in[result.id] = row.assessment
            elif aftermath.has_map:
                why = CHANGED if row else NOT_SCREENED
                result.screening.CopyFrom(by_class.by_class(result.definition, why))
        aftermath.add_estimates(
            [result for result in results if result.HasField("screening")],
            lambda result: self._sampler(screened_in[result.id]),
            computing.family_responses,
        )

    def add_to(
        self, members: Sequence[Any], results: Sequence[StructureResult], computing: Computing
    ) -> None:
        outline = computing.outline
        if outline.analysis.HasField("screening"):
            self._screener(computing.assessment).screen(
                results, outline.criteria, computing.family_responses
            )
        elif outline.analysis.nearest_station_km and (
            aftermath := self._aftermath(computing.assessment)
        ):
            self._estimate(aftermath, members, results, computing)
