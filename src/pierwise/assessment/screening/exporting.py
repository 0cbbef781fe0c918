"""One of a screened bridge's samples as a study, for its owner to correct."""

import yaml

from pierwise.assessment.screening.screener import Screener
from pierwise.errors import refusal
from pierwise.inputs.messages import to_plain, without
from pierwise.screening.bridges import structure_of
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Study

_HEADING = """\
# A screening sampled every size here that the bridge's row does not give. None is from a drawing.
# Correct them all, and then remove `sampled`: until then the bridge cannot pass.
# The motion is synthetic. Replace it with those that your standard prescribes.
"""


def study_of_sample(listed: Structure, settings: ScreeningAnalysis, number: int) -> Study:
    family = Screener(settings).family(listed)
    if not (family and 1 <= number <= family.count):
        raise refusal(
            f"there is no sample {number}",
            f"Give one from 1 to {family.count if family else 0}",
            field="number",
        )
    structure = Structure()
    structure.CopyFrom(listed)
    structure.ClearField("bridge")
    sampled = structure_of(family.samples()[number - 1])
    structure.MergeFrom(Structure(ground_type=sampled.ground_type, bridge=sampled.bridge))
    design = {"spectrum": "DESIGN_SPECTRUM_LEVEL_2_TYPE_II"}
    return Study(
        title=f"{listed.name or listed.id}: sample {number} of its screening",
        structures=[structure],
        motions=[{"id": "synthetic", "ground_type": structure.ground_type, "synthetic": design}],
    )


def as_yaml(study: Study) -> str:
    plain = without(("", [], {}), to_plain(study))
    return _HEADING + yaml.safe_dump(
        plain, allow_unicode=True, sort_keys=False, default_flow_style=None, width=100
    )
