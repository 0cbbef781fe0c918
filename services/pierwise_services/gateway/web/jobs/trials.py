"""The jobs that set no verdict: a plain trial, fragility and retrofit. Each starts from the basis."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from starlette.responses import Response

from pierwise.errors import Problems, within
from pierwise.inputs.hazard_curve import read_hazard_curves
from pierwise.naming import short_name, short_names
from pierwise.reports.labels import choice_of
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.fragility_pb2 import FragilityAnalysis, HazardCurve
from pierwise.v1.inventory_service_pb2 import ListStructuresRequest
from pierwise.v1.retrofit_pb2 import Measure, RetrofitSearch, UnitCost
from pierwise.v1.study_pb2 import RankingBasis
from pierwise.v1.verdict_service_pb2 import Basis
from pierwise_services.catalogue.uploads import uploaded
from pierwise_services.gateway.web.bridge import structures_filter
from pierwise_services.gateway.web.bridges import routes
from pierwise_services.gateway.web.files import chunks_of, files_if_any
from pierwise_services.gateway.web.jobs.estimates import chosen_structures, estimate_page, start
from pierwise_services.gateway.web.jobs.terms import read_terms, terms_form
from pierwise_services.gateway.web.visit import Visit, message_of

Notes = list[str]

_MEASURE: Any = UnitCost.DESCRIPTOR.fields_by_name["measure"]
_MEASURES = {name: number for number, name in short_names(Measure.DESCRIPTOR).items() if name}
_OF_A_CURVE = "period_s", "investigation_time_years", "within_km"


def _add_nothing(visit: Visit, spec: AssessmentSpec) -> Notes:
    return []


def _add_hazard(visit: Visit, spec: AssessmentSpec) -> Notes:
    if not (files := files_if_any(visit)):
        return []
    wanted, notes, problems = spec.analysis.fragility, [], Problems()
    given = message_of(HazardCurve, **{name: visit.sent(name) for name in _OF_A_CURVE})
    listed = visit.every(ListStructuresRequest(filter=spec.structure_filter))
    structures = [each.definition for each in listed]
    with uploaded(chunks_of(files)) as upload:
        for name in files:
            with problems.gathered():
                path, measure = upload.path(name, "files"), short_name(wanted, "measure") or "pga"
                curves, own = read_hazard_curves(path, measure, given, structures)
                wanted.hazard_curves.extend(curves)
                notes += own
        problems.raise_any()
    spec.criteria.rank_by = RankingBasis.RANKING_BASIS_ANNUAL_RATE
    return notes


def _add_fragility(visit: Visit, spec: AssessmentSpec) -> Notes:
    given = {name: visit.sent(name) for name in ("measure", "most_scale")}
    spec.analysis.fragility.CopyFrom(message_of(FragilityAnalysis, **given))
    return _add_hazard(visit, spec)


def _add_retrofit(visit: Visit, spec: AssessmentSpec) -> Notes:
    chosen = visit.all_sent("measures")
    search = message_of(RetrofitSearch, measures=chosen, budget=visit.sent("budget"))
    for name in chosen:
        prices = {price: visit.sent(f"{name}.{price}") for price in ("each", "per_unit")}
        if any(prices.values()):
            with within(name):
                search.unit_costs.append(message_of(UnitCost, measure=name, **prices))
    spec.analysis.retrofit.CopyFrom(search)
    return []


@dataclass(frozen=True)
class Job:
    name: str
    add_its_own: Callable[[Visit, AssessmentSpec], Notes]

    def page(self, visit: Visit) -> Response:
        stored = visit.basis()
        measures = {name: choice_of(_MEASURE, n, visit.language) for name, n in _MEASURES.items()}
        return visit.page(
            f"{self.name}.html",
            job=self.name,
            routes=routes(visit),
            has_basis=bool(stored),
            measures=measures,
            **terms_form(visit, stored.definition if stored else Basis()),
        )

    def _spec(self, visit: Visit) -> tuple[AssessmentSpec, Notes]:
        stored, bridge = visit.basis(), visit.sent("bridge")
        read_terms(visit, terms := stored.definition if stored else Basis())
        spec = AssessmentSpec(
            trial=True,
            title=visit.sent("title"),
            structure_filter=structures_filter(bridge) if bridge else chosen_structures(visit),
            motions=terms.motions,
            analysis=terms.analysis,
            criteria=terms.criteria,
        )
        return spec, self.add_its_own(visit, spec)

    def estimate(self, visit: Visit) -> Response:
        return estimate_page(visit, *self._spec(visit))

    def start(self, visit: Visit) -> Response:
        return visit.go(start(visit, self._spec(visit)[0]))


JOBS = Job("trial", _add_nothing), Job("fragility", _add_fragility), Job("retrofit", _add_retrofit)
