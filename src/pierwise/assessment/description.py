"""What follows from structures' definitions, with no time history."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from pierwise.checks.cases import describe_limits
from pierwise.engine.simd import LANES
from pierwise.structures.model import Model, find_periods
from pierwise.v1.result_pb2 import Description
from pierwise.v1.study_pb2 import Criteria


def describe_models(models: Sequence[Model], criteria: Criteria) -> list[Description]:
    unknown: dict[Hashable, list[Model]] = defaultdict(list)
    for model in models:
        if model.periods is None:
            unknown[model.topology].append(model)
    for alike in unknown.values():
        for start in range(0, len(alike), LANES):
            batch = alike[start : start + LANES]
            find_periods(batch, [model.frame() for model in batch])

    descriptions = [model.description() for model in models]
    for model, description in zip(models, descriptions, strict=True):
        assert model.periods is not None
        description.period_s = model.periods[0]
        describe_limits(model.components, criteria, description)
    return descriptions
