"""One bridge's family of models: its key, and its analysis. It shares nothing, so any machine can run it."""

import functools
import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.assessment.cases import engine_version
from pierwise.assessment.screening.shaking import Graded, Load, grade
from pierwise.engine.frame import Array
from pierwise.engine.simd import LANES
from pierwise.errors import InputError
from pierwise.fingerprint import code_digest
from pierwise.fragility.hazard import probability
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import Value
from pierwise.motions.ground_motion import GroundMotion
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.bridges import WIDEST_ANALYSED, structure_of
from pierwise.screening.capacities import RUNGS, capacities_of, ladder
from pierwise.screening.curves import Scatter
from pierwise.screening.damage import STATES
from pierwise.screening.family import Sample, drawn, hypercube
from pierwise.screening.motions import Shaking, shakings_of, strong_part
from pierwise.screening.rows import ListedBridge, has_whole_model, listed_bridge, unknown_facts
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.model import FrameModel
from pierwise.v1.response_pb2 import Response
from pierwise.v1.screening_pb2 import DamageEstimate, Screening, ScreeningAnalysis, ScreeningBasis
from pierwise.v1.structure_pb2 import Structure

USUAL_SAMPLES, USUAL_MOST_SPANS = 20, 3
# For one span, two, three and more. Each pier adds to the time, which is to stay under 5 s a bridge.
_SAMPLES_BY_SPANS = 40, 20, 16, 12

# Assumed: the scatter, in logarithms, of the demand at a bridge about that at its station.
_SITE_SCATTER = 0.4


class Terms:
    """What the families of one screening have in common."""

    def __init__(self, settings: ScreeningAnalysis, records: Sequence[GroundMotion]) -> None:
        self.settings, self.records = settings, tuple(records)
        self.assumptions = Assumptions(settings.assumptions)
        self.most_spans = settings.most_spans or USUAL_MOST_SPANS

    def listed(self, structure: Structure) -> ListedBridge:
        return listed_bridge(structure, self.settings.design_region)

    @functools.cached_property
    def digest(self) -> str:
        code = code_digest(
            ("screening", "assessment/screening", "checks/concrete", "fragility/hazard.py")
        )
        rules = [(r.fact.name, r.conditions, r.shares, r.numbers) for r in self.assumptions.rules]
        determinants = (
            (engine_version(), code, self.settings.seed, self.most_spans),
            (rules, sorted(each.digest for each in self.records)),
        )
        return hashlib.sha256(repr(determinants).encode()).hexdigest()


@dataclass(eq=False)
class Family:
    structure: Structure
    listed: ListedBridge
    terms: Terms
    recording: GroundMotion | None = None  # of an earthquake, in place of the search for capacities

    @property
    def has_whole_model(self) -> bool:
        return has_whole_model(self.structure)

    @functools.cached_property
    def count(self) -> int:
        """One span is quick to analyse, and one record needs fewer samples than a curve does."""
        asked = self.terms.settings.samples
        if self.recording:
            return max((asked or USUAL_SAMPLES) // 2, 6)
        if self.has_whole_model:
            return asked or USUAL_SAMPLES
        spans = len(drawn(self.listed, self.terms.assumptions, {}).spans)
        return asked * (2 if spans == 1 else 1) or _SAMPLES_BY_SPANS[:spans][-1]

    @functools.cached_property
    def key(self) -> str:
        """Rows that say the same of their bridges have one key, whatever their names and places."""
        own = (
            self.structure.bridge.SerializeToString(deterministic=True),
            self.structure.ground_type,
        )
        what = (
            own
            if self.has_whole_model
            else (sorted(self.listed.values.items()), self.listed.form.decks)
        )
        determinants = self.terms.digest, self.count, what, self.recording and self.recording.digest
        return hashlib.sha256(repr(determinants).encode()).hexdigest()

    @property
    def design(self) -> list[dict[str, float]]:
        return hypercube(self.terms.settings.seed, self.count)

    def samples(self) -> list[Sample]:
        return [drawn(self.listed, self.terms.assumptions, each) for each in self.design]

    def _models(self, samples: Sequence[Sample]) -> Iterator[FrameModel | None]:
        """One at a time, since a model holds much memory."""
        if self.has_whole_model:
            yield from [_model_of(self.structure, is_coarse=False)] * self.count
        for sample in samples:
            yield _model_of(
                structure_of(sample, self.terms.most_spans, WIDEST_ANALYSED), is_coarse=True
            )

    def pair(self, quantiles: dict[str, float]) -> Iterator[tuple[Shaking, float]]:
        """Its two motions with their angles. Over the family, every motion serves equally often."""
        shakings = shakings_of(self.terms.records)
        for which, offset in [("first", -0.25), ("second", 0.25)]:
            place = int((quantiles[f"{which} motion"] + offset / self.count) * len(shakings))
            yield shakings[place], round(360 * quantiles[f"{which} angle"], 6)

    def _drawn_facts(self, samples: Sequence[Sample]) -> dict[str, list[Value]]:
        has_piers = any(len(each.spans) > 1 for each in samples)
        unknown = [f for f in unknown_facts(self.listed) if has_piers or not f.is_of_piers]
        found: dict[str, list[Value]] = {
            f.header: [each.values[f.header] for each in samples] for f in unknown
        }
        del found[facts.USUAL_SPAN.header]
        found[facts.SPANS.header] = [float(len(each.spans)) for each in samples]
        return {name: values for name, values in found.items() if len(set(values)) > 1}

    def _screening(self) -> Screening:
        samples = [] if self.has_whole_model else self.samples()
        found = Screening(samples=len(samples), cases=LANES * self.count)
        capacities: list[Array] = []
        shapes = []
        for quantiles, model in zip(self.design, self._models(samples), strict=True):
            pair = list(self.pair(quantiles))
            ladders = [
                ladder(capacities, quantiles[f"{which} shift"]) for which in ("first", "second")
            ]
            loads = [
                Load(shaking.motion, angle, level / shaking.sa)
                for (shaking, angle), levels in zip(pair, ladders, strict=True)
                for level in levels
            ]
            ratios, not_converged = _graded(model, loads)
            found.not_converged_cases += not_converged
            capacities += map(capacities_of, ladders, ratios.reshape(2, RUNGS, STATES))
            shapes.append([shaking.pga / shaking.sa for shaking, _ in pair])
        scatter = Scatter(
            np.reshape(capacities, (-1, 2, STATES)), np.array(shapes), self.has_whole_model
        )
        found.curves.extend(scatter.curves())
        if samples:
            found.unknown_facts.extend(drawn_facts := self._drawn_facts(samples))
            found.key_fact, share = scatter.key_fact(drawn_facts)
            found.MergeFrom(
                Screening(key_fact_share=share or None, typical_sample=scatter.typical_sample)
            )
        return found

    def _estimate(self, recording: GroundMotion) -> DamageEstimate:
        """Which way the bridge points is not known, so each sample is shaken from eight sides."""
        motion = strong_part(recording)
        loads = [Load(motion, 360 * i / LANES, 1.0) for i in range(LANES)]
        ratios = np.array([_graded(model, loads).ratios for model in self._models(self.samples())])
        shares = probability(np.maximum(ratios, 1e-9), 1.0, _SITE_SCATTER).mean(axis=(0, 1))
        basis = ScreeningBasis.SCREENING_BASIS_TIME_HISTORY
        return DamageEstimate(basis=basis, probabilities=shares.round(6))

    def analysed(self) -> Response:
        if self.recording:
            return Response(key=self.key, damage_estimate=self._estimate(self.recording))
        return Response(key=self.key, screening=self._screening())


def _model_of(structure: Structure, is_coarse: bool) -> FrameModel | None:
    """None if it is refused, as one that cannot stand is."""
    try:
        return BridgeModel(structure, is_coarse)
    except InputError:
        return None


def _graded(model: FrameModel | None, loads: Sequence[Load]) -> Graded:
    if model:
        return grade(model, loads)
    return Graded(np.full((len(loads), STATES), np.inf), len(loads))
