"""Screens structures: chooses the basis of each, and adds its class, its annual rates and its priority."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from pierwise.assessment.screening.families import Family, Terms
from pierwise.checks.ranking import weight_of
from pierwise.errors import refusal
from pierwise.fragility.hazard import Hazard, probability
from pierwise.inputs.hazard_sites import HazardSites
from pierwise.inputs.inventory import facts
from pierwise.inputs.values import squeezed
from pierwise.kinds import has_model
from pierwise.motions.ground_motion import GroundMotion
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.capacities import STRONGEST_G
from pierwise.screening.classes import class_curves, hazus_bridge
from pierwise.screening.motions import SYNTHETIC_COUNT, records_among
from pierwise.screening.rows import has_whole_model, listed_bridge
from pierwise.standards import hazus
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import StructureResult
from pierwise.v1.screening_pb2 import DamageCurve, Screening, ScreeningAnalysis, ScreeningBasis
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Criteria

ResponsesTo = Callable[[list[Family]], Mapping[str, Response]]
"""Analyses the families that are not stored, each key once. It leaves out any that cannot be analysed."""

EXTENSIVE = 2
"""The place, among a screening's curves, of that which ranks it."""

_FEW_RECORDS, _NEGLIGIBLE = 10, 0.01
_SUPERSEDED = "it has a model of its own, which supersedes a screening"


def refuse_without_lengths(structures: Iterator[Structure]) -> None:
    first = listed_bridge(next(structures))
    bridges = itertools.chain([first], map(listed_bridge, structures))
    if not any(each.number(facts.LENGTH) for each in bridges):
        why = "".join(f": {note}" for note in first.notes[:1])
        remedy = "Head its column length_m or 橋長(m), or map it with --column or `columns`"
        raise refusal(f"no bridge has a length{why}", remedy)


def _can_be_graded(structure: Structure) -> bool:
    """The states of damage are defined for whole bridges whose piers are of concrete."""
    supports = structure.bridge.supports
    return bool(supports) and not any(
        each.HasField("portal") or (each.HasField("pier") and not each.pier.HasField("concrete"))
        for each in supports
    )


def _rate_notes(
    curve: DamageCurve, hazard: Hazard, median: float, dispersion: float
) -> Iterator[str]:
    if probability(hazard.intensities[0], median, dispersion) > _NEGLIGIBLE:
        yield "the hazard curve starts too high, so its annual rate is understated"
    if hazard.rates[-1] > 0.1 * curve.annual_rate:
        yield "the hazard curve ends too low, so its annual rate is overstated"


class Screener:
    def __init__(self, settings: ScreeningAnalysis, motions: Sequence[GroundMotion] = ()) -> None:
        """`motions` are all those of the assessment. Without them, it can only draw samples."""
        self.terms = Terms(settings, records_among(motions, settings) if motions else [])
        self._curves, self._sites = settings.hazard_curves, HazardSites(settings.hazard_curves)

    def _notes_on_motions(self) -> Iterator[str]:
        if not (records := self.terms.records):
            yield f"Models are screened under {SYNTHETIC_COUNT} synthetic motions, which are not records."
            return
        yield f"Records that the screening used: {len(records)}."
        if len(records) < _FEW_RECORDS:
            yield f"Fewer than {_FEW_RECORDS} records understate the scatter, and may bias the medians."
        if lone := sum(bool(each.lone_horizontal) for each in records):
            yield f"Records with only one horizontal component, which understate the damage: {lone}."

    @property
    def notes(self) -> list[str]:
        in_use = {*Assumptions().regions, squeezed(self.terms.settings.design_region)}
        of_regions = (
            f"Your assumptions for the design region {name} apply only to rows that name it."
            for name in self.terms.assumptions.regions
            if name not in in_use
        )
        return [*self._notes_on_motions(), *of_regions]

    def family(self, structure: Structure, recording: GroundMotion | None = None) -> Family | None:
        listed = self.terms.listed(structure)
        can_be_sampled = listed.form.decks and not listed.fault
        is_analysed = _can_be_graded(structure) if has_whole_model(structure) else can_be_sampled
        return Family(structure, listed, self.terms, recording) if is_analysed else None

    def families(self, structures: Iterable[Structure]) -> Iterator[Family]:
        return filter(None, map(self.family, structures))

    def by_class(self, structure: Structure, reason: str = "") -> Screening:
        """With no analysis. `reason` is why that is so, if its row does not show why."""
        listed = self.terms.listed(structure)
        if has_whole_model(structure) or (has_model(structure) and listed.fault):
            reason = _SUPERSEDED
        else:
            reason = listed.fault or listed.form.why_not or reason
        if listed.fault:
            return Screening(
                basis=ScreeningBasis.SCREENING_BASIS_NONE, reason=reason, notes=listed.notes
            )
        bridge = hazus_bridge(listed, self.terms.assumptions)
        medians = [round(median, 4) for median in hazus.medians_of(bridge)]
        return Screening(
            basis=ScreeningBasis.SCREENING_BASIS_CLASS_CURVE,
            reason=reason,
            curves=class_curves(medians),
            hazus_class=hazus.class_of(bridge),
            hazus_medians_g=medians,
            notes=listed.notes,
        )

    def _take_family(self, screening: Screening, family: Family, response: Response) -> None:
        del screening.curves[:]
        screening.MergeFrom(response.screening)
        screening.response_key = response.key
        if family.has_whole_model:
            screening.basis = ScreeningBasis.SCREENING_BASIS_OWN_MODEL
        else:
            screening.basis, screening.reason = ScreeningBasis.SCREENING_BASIS_SAMPLED_MODELS, ""
        if family.structure.bridge.sampled:
            screening.notes.append("its model is still marked `sampled`, so its row is screened")
        elif has_model(family.structure) and not family.has_whole_model:
            screening.notes.append("its model is not of the whole bridge, so its row is screened")
        if screening.not_converged_cases:
            screening.notes.append("cases that did not converge count as complete damage")
        if screening.curves[EXTENSIVE].median_g > STRONGEST_G / 2:
            screening.notes.append(
                "its worse states lie beyond most recorded shaking, and are partly extrapolated"
            )

    def _add_rates(self, screening: Screening, structure: Structure) -> None:
        own = [self._curves[i] for i, _ in self._sites.of(structure)[:1]]
        if not (own and len(own[0].intensities) > 1):
            screening.notes.extend(["there is no hazard curve for its site"] * bool(self._curves))
            return
        hazard, worse = Hazard(np.array(own[0].intensities), np.array(own[0].annual_rates)), 0.0
        for place, curve in reversed(list(enumerate(screening.curves))):
            in_sa, in_pga = (
                (curve.median_g, curve.dispersion),
                (curve.pga_median_g, curve.pga_dispersion),
            )
            lognormal = in_sa if own[0].period_s else in_pga
            # Curves of unequal dispersion cross, but a state is reached whenever a worse one is.
            curve.annual_rate = worse = max(float(f"{hazard.annual_rate(*lognormal):.5g}"), worse)
            if place == EXTENSIVE:
                screening.notes.extend(_rate_notes(curve, hazard, *lognormal))

    def screen(
        self, results: Sequence[StructureResult], criteria: Criteria, responses_to: ResponsesTo
    ) -> None:
        families = [self.family(result.definition) for result in results]
        responses = responses_to(list(filter(None, families)))
        for result, family in zip(results, families, strict=True):
            screening = result.screening
            screening.CopyFrom(
                self.by_class(result.definition, "its samples could not be analysed")
            )
            if family and family.key in responses:
                self._take_family(screening, family, responses[family.key])
            if screening.curves:
                self._add_rates(screening, result.definition)
                _prioritise(result, weight_of(result, criteria))


def _prioritise(result: StructureResult, weight: float) -> None:
    screening, curve = result.screening, result.screening.curves[EXTENSIVE]
    screening.priority = weight * (curve.annual_rate or 1 / curve.median_g)
    if not has_model(result.definition):
        found = f"its screening gives extensive damage at an Sa(1 s) of {curve.median_g:.2f} g"
        if curve.annual_rate:
            years = round(1 / curve.annual_rate, 1 - math.floor(-math.log10(curve.annual_rate)))
            found = f"its screening gives extensive damage about once in {years:,.0f} years"
        result.rank_reason = f"{result.reason}; {found}"
