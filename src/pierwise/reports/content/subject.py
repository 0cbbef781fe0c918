"""What a report is of: a whole result or a part of one, and where its responses are to be found."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from pierwise.checks.census import Census
from pierwise.inputs.inventory.of_bridges import bridge_name_of
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.bridges import bridge_of, part_for_bridge
from pierwise.responses.histories import HistoryOf
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import MotionSummary, Result, StructureResult

ResponseOf = Callable[[str], Response | None]


@dataclass
class Subject:
    result: Result
    history_of: HistoryOf
    response_of: ResponseOf
    most_details: int
    say: Wording
    is_part: bool  # of an assessment that has other structures too
    cautions: Sequence[str] = ()  # from a server, which knows what has happened since
    census_of_all: Census | None = None  # if the result holds only the first of its structures

    @functools.cached_property
    def census(self) -> Census:
        return self.census_of_all or Census(self.result.structures)

    @functools.cached_property
    def standing(self) -> list[StructureResult]:
        """Variants do not exist, so a conclusion leaves them out unless there is nothing else."""
        structures = list(self.result.structures)
        return [each for each in structures if not each.definition.variant_of] or structures

    @functools.cached_property
    def set_out(self) -> list[StructureResult]:
        """The most urgent, with the variants among them last."""
        modelled = [each for each in self.result.structures if each.HasField("description")]
        urgent = modelled[: self.most_details]
        return sorted(urgent, key=lambda each: bool(each.definition.variant_of))

    def original_of(self, variant: StructureResult) -> StructureResult | None:
        """The structure that it varies, if that is set out too."""
        return next(
            (each for each in self.set_out if each.id == variant.definition.variant_of), None
        )

    @functools.cached_property
    def bridge_id(self) -> str:
        """That of the one bridge which all its structures belong to, if there is such a one."""
        ids = {bridge_of(each.definition) for each in self.result.structures}
        return ids.pop() if len(ids) == 1 else ""

    @property
    def bridge_name(self) -> str:
        """The name of one pier among several is not that of their bridge."""
        definitions = [each.definition for each in self.standing]
        names = {bridge_name_of(each) for each in definitions}
        is_a_piers = definitions[0].bridge_id and not definitions[0].HasField("bridge")
        if len(names) > 1 or (is_a_piers and names == {definitions[0].name}):
            return self.bridge_id
        return names.pop() or self.bridge_id

    @property
    def has_a_whole_bridge(self) -> bool:
        return any(each.definition.HasField("bridge") for each in self.standing)

    @functools.cached_property
    def has_screenings(self) -> bool:
        """Or estimates of damage, which follow from them."""
        structures = self.result.structures
        return any(
            each.HasField("screening") or each.HasField("damage_estimate") for each in structures
        )

    @property
    def is_only_of_screenings(self) -> bool:
        return self.has_screenings and not self.result.cases

    @functools.cached_property
    def is_of_earlier_methods(self) -> bool:
        """The first release listed no ways of failing, and had other limits for concrete."""
        described = [s.description for s in self.result.structures if s.HasField("description")]
        return bool(described) and not any(each.failure_modes for each in described)

    @functools.cached_property
    def motions(self) -> list[MotionSummary]:
        """A part of an assessment has only those that acted on it."""
        acting = {case.motion for case in self.result.cases}
        return [each for each in self.result.motions if each.id in acting or not self.is_part]


def subject_of(
    result: Result,
    history_of: HistoryOf,
    response_of: ResponseOf,
    most_details: int,
    language: str,
    bridge: str,
) -> Subject:
    """With no bridge, it is the whole result."""
    part = part_for_bridge(result, bridge) if bridge else result
    return Subject(part, history_of, response_of, most_details, Wording(language), bool(bridge))


def anchor_of(structure: StructureResult) -> str:
    return f"rank-{structure.rank}"


def name_of(structure: StructureResult) -> str:
    name = structure.definition.name
    return f"{structure.id} ({name})" if name and name != structure.id else structure.id
