"""What follows from structures' definitions, with no time history."""

from collections.abc import Mapping, Sequence

from pierwise.assessment.damping import described_modes
from pierwise.assessment.flattery import question
from pierwise.checks.cases import describe_limits
from pierwise.checks.coverage import failure_modes
from pierwise.structures.model import FrameModel, Model, find_periods
from pierwise.v1.result_pb2 import Description
from pierwise.v1.study_pb2 import Analysis, Criteria


def describe_models(
    models: Sequence[Model],
    analysis: Analysis,
    criteria: Criteria,
    known_periods: Mapping[Model, float] | None = None,
) -> list[Description]:
    periods = dict(known_periods or {})
    unknown = [model for model in models if not periods.get(model)]
    periods |= {
        model: found[0] for model, found in zip(unknown, find_periods(unknown), strict=True)
    }
    descriptions = [model.description() for model in models]
    for model, description in zip(models, descriptions, strict=True):
        description.period_s = periods[model]
        describe_limits(model, criteria, description)
        description.failure_modes.extend(failure_modes(model.components))
        raised = list(model.doubts)
        if isinstance(model, FrameModel):
            damping, share, of_modes = question(model, analysis, periods[model])
            description.MergeFrom(Description(damping_ratio=damping, foundation_share=share))
            description.modes.extend(described_modes(model, analysis))
            raised += of_modes
        description.flags.extend(doubt.sentence for doubt in raised)
    return descriptions
