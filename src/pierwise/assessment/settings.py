"""The defaults of an analysis."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from pierwise.errors import refusal, within
from pierwise.inputs.hazard_curve import vet_period_for_screening
from pierwise.inputs.values import shown, squeezed, suggestion
from pierwise.motions.ground_motion import GroundMotion
from pierwise.screening.assumptions import Assumptions
from pierwise.v1.fragility_pb2 import FragilityAnalysis, HazardCurve, IntensityMeasure
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.study_pb2 import Analysis, DampingModel, Histories, Input

MOST_STEPS = 500_000

_USUAL_TIME_STEP, _VERTICAL_TIME_STEP = 0.005, 0.0005


def _vet_hazard(curve: HazardCurve, needs_period: bool) -> None:
    if curve.path:
        raise refusal(
            "only a study file can name a table", "Give intensities and annual_rates", field="path"
        )
    # A table of many sites has some that no earthquake reaches.
    fewest = 0 if curve.HasField("position") else 2
    if not fewest <= len(curve.intensities) == len(curve.annual_rates):
        raise refusal("a curve needs two points or more", "Give a rate for each intensity")
    if (np.diff(curve.intensities) <= 0).any() or (np.diff(curve.annual_rates) > 0).any():
        raise refusal(
            "the rates do not fall as the intensities rise",
            "Give the rate at which each is exceeded",
        )
    if needs_period != curve.HasField("period_s"):
        raise refusal(
            "a curve has a period just when the measure is sa",
            "Add it, or remove it",
            field="period_s",
        )


def _vet_hazards(
    curves: Iterable[HazardCurve], needs_period: Callable[[HazardCurve], bool]
) -> None:
    seen = set()
    for i, curve in enumerate(curves):
        with within(f"hazard_curves[{i}]"):
            _vet_hazard(curve, needs_period(curve))
            site = curve.hazard_site, curve.position.latitude_deg, curve.position.longitude_deg
            if (site, curve.period_s) in seen:
                raise refusal(
                    "this site has a curve already",
                    "Give each its own `hazard_site`",
                    field="hazard_site",
                )
            seen.add((site, curve.period_s))


def _complete_fragility(wanted: FragilityAnalysis) -> None:
    wanted.measure = wanted.measure or IntensityMeasure.INTENSITY_MEASURE_PGA
    wanted.most_scale, wanted.most_runs = wanted.most_scale or 10.0, wanted.most_runs or 12
    _vet_hazards(
        wanted.hazard_curves, lambda _: wanted.measure == IntensityMeasure.INTENSITY_MEASURE_SA
    )


def _vet_screening(wanted: ScreeningAnalysis) -> None:
    if wanted.assumptions_path:
        raise refusal(
            "only a study file can name a table", "Give `assumptions`", field="assumptions_path"
        )
    regions = Assumptions(wanted.assumptions).regions
    if wanted.design_region and squeezed(wanted.design_region) not in regions:
        remedy = suggestion(wanted.design_region, regions)
        raise refusal(f"{shown(wanted.design_region)} is not known", remedy, field="design_region")
    _vet_hazards(wanted.hazard_curves, lambda curve: curve.HasField("period_s"))
    for i, curve in enumerate(wanted.hazard_curves):
        with within(f"hazard_curves[{i}]"):
            vet_period_for_screening(curve)


def completed_analysis(given: Analysis) -> Analysis:
    """The time step and the form of damping stay absent if they were: they depend on the case."""
    analysis = Analysis(
        damping_ratio=0.01,
        collapse_drift=0.2,
        histories=Histories.HISTORIES_GOVERNING,
    )
    analysis.MergeFrom(given)
    if step := analysis.angle_step_deg:
        if analysis.angles_deg:
            raise refusal(
                "angles_deg is given as well", "Keep one of the two", field="angle_step_deg"
            )
        analysis.angles_deg.extend(round(i * step, 9) for i in range(math.ceil(360 / step - 1e-9)))
        analysis.ClearField("angle_step_deg")
    if analysis.rayleigh_periods_s and (
        len(analysis.rayleigh_periods_s) != 2
        or analysis.damping_model != DampingModel.DAMPING_MODEL_RAYLEIGH
    ):
        cause = "this takes two periods, and only with Rayleigh damping"
        raise refusal(cause, "Give two, and damping_model: rayleigh", field="rayleigh_periods_s")
    if Input.INPUT_VERTICAL in analysis.inputs:
        raise refusal(
            "a solid pier has this input without being asked", "Remove `vertical`", field="inputs"
        )
    if analysis.HasField("fragility"):
        with within("fragility"):
            _complete_fragility(analysis.fragility)
    if analysis.HasField("screening"):
        with within("screening"):
            _vet_screening(analysis.screening)
    priced = [each.measure for each in analysis.retrofit.unit_costs]
    for i, cost in enumerate(analysis.retrofit.unit_costs):
        if priced.index(cost.measure) < i or len(cost.ListFields()) < 2:
            cause = "each measure takes one entry, with its cost"
            raise refusal(
                cause, "Give `each`, `per_unit` or both", field=f"retrofit.unit_costs[{i}]"
            )
    if analysis.retrofit.HasField("budget") and not priced:
        raise refusal(
            "a budget needs costs, and we have none of our own",
            "Give `unit_costs`",
            field="retrofit.budget",
        )
    analysis.angles_deg[:] = analysis.angles_deg or [0.0]
    analysis.scales[:] = analysis.scales or [1.0]
    every_input = [Input.INPUT_X_ONLY, Input.INPUT_Y_ONLY, Input.INPUT_SIMULTANEOUS]
    analysis.inputs[:] = analysis.inputs or every_input
    return analysis


def time_step_for(
    motion: GroundMotion, analysis: Analysis, shaken: int = Input.INPUT_SIMULTANEOUS
) -> float:
    if motion.pulse_s:
        return motion.finest_step
    if shaken == Input.INPUT_VERTICAL:
        return min(
            analysis.time_step_s or 1.0,
            max(min(_VERTICAL_TIME_STEP, motion.finest_step), motion.duration / MOST_STEPS),
        )
    return analysis.time_step_s or min(_USUAL_TIME_STEP, motion.finest_step)
