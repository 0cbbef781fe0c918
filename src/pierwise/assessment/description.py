"""What follows from structures' definitions, with no time history."""

from collections.abc import Sequence

from pierwise.checks.cases import describe_limits
from pierwise.structures.model import Model, find_periods
from pierwise.v1.result_pb2 import Description
from pierwise.v1.study_pb2 import Criteria


def describe_models(models: Sequence[Model], criteria: Criteria) -> list[Description]:
    descriptions = [model.description() for model in models]
    for model, description, periods in zip(models, descriptions, find_periods(models), strict=True):
        description.period_s = periods[0]
        describe_limits(model.components, criteria, description)
    return descriptions
