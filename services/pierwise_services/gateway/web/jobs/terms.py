"""The motions, the analysis and the criteria, as the forms of the basis and of every trial have them."""

from typing import Any

from pierwise.assessment.settings import completed_analysis
from pierwise.checks.criteria import completed_criteria
from pierwise.errors import refusal
from pierwise.naming import resource_name
from pierwise.v1.checker_service_pb2 import GetCriteriaRequest, ListCriteriaRequest
from pierwise.v1.study_pb2 import Analysis, Criteria
from pierwise.v1.verdict_service_pb2 import Basis
from pierwise_services.gateway.web.editing.controls import Control, controls_of
from pierwise_services.gateway.web.editing.reading import read_controls
from pierwise_services.gateway.web.motions import offers
from pierwise_services.gateway.web.visit import Visit

_USUAL = {
    "analysis": ["inputs", "angles_deg", "angle_step_deg", "scales"],
    "criteria": ["aggregation", "safety_factor", "bearing_damage_allowed"],
}
_OF_OTHER_PAGES = "analysis.nearest_station_km", "analysis.histories"


def _controls(basis: Basis, language: str) -> tuple[list[Control], list[Control]]:
    """Those that most jobs set, and the rest. An empty box shows the value that it stands for."""
    filled_in = Basis(
        analysis=completed_analysis(Analysis()), criteria=completed_criteria(Criteria())
    )
    usual, others = [], []
    for part, names in _USUAL.items():
        defaults = controls_of(getattr(filled_in, part), f"{part}.", language)
        own = controls_of(getattr(basis, part), f"{part}.", language)
        by_name = {
            c.name: c.falling_back_on(default) for c, default in zip(own, defaults, strict=True)
        }
        usual += [by_name.pop(f"{part}.{name}") for name in names]
        others += [control for name, control in by_name.items() if name not in _OF_OTHER_PAGES]
    return usual, others


def terms_form(visit: Visit, basis: Basis) -> dict[str, Any]:
    usual, others = _controls(basis, visit.language)
    return {
        "offers": offers(visit, basis.motions),
        "usual_controls": usual,
        "other_controls": others,
        "stored_criteria": [each.name for each in visit.every(ListCriteriaRequest())],
    }


def _drop_the_older_angles(analysis: Analysis, angles: list[float], step: float) -> None:
    """Angles are given as a list or as a step, so the one that was just typed replaces the other."""
    if analysis.angles_deg and analysis.angle_step_deg:
        if list(analysis.angles_deg) == angles:
            analysis.ClearField("angles_deg")
        elif analysis.angle_step_deg == step:
            analysis.ClearField("angle_step_deg")


def read_terms(visit: Visit, basis: Basis) -> None:
    """What the form does not show stays as the basis has it."""
    if not (motions := visit.all_sent("motions")):
        raise refusal("no motion was chosen", "Choose at least one motion")
    basis.motions[:] = motions
    angles, step = list(basis.analysis.angles_deg), basis.analysis.angle_step_deg
    read_controls(basis, visit.form).raise_any()
    _drop_the_older_angles(basis.analysis, angles, step)
    if id := visit.sent("stored_criteria"):
        stored = visit.call(GetCriteriaRequest(name=resource_name("criteria", id)))
        basis.criteria.CopyFrom(stored.definition)
