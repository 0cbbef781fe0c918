"""Gathers doubts, applies the criteria's acceptances to them, and counts them by code."""

from collections import Counter
from collections.abc import Iterable

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.naming import short_name
from pierwise.v1 import doubt_pb2
from pierwise.v1.result_pb2 import StructureResult, Verdict
from pierwise.v1.study_pb2 import Criteria


class Doubts:
    """Each once, in the order that they were raised, with the components that raised it."""

    def __init__(self) -> None:
        self._components: dict[Doubt, dict[str, None]] = {}

    def add(self, raised: Iterable[Doubt], *components: str) -> None:
        for doubt in raised:
            self._components.setdefault(doubt, {}).update(dict.fromkeys(components))

    def add_messages(self, messages: Iterable[doubt_pb2.Doubt]) -> None:
        for each in messages:
            kind = doubts.BY_CODE.get(each.code, doubts.UNCLASSIFIED)
            self.add([kind.saying(each.sentence or kind.sentence)], *each.components)

    def add_flags(self, sentences: Iterable[str]) -> None:
        """Those that are only the sentences of doubts already added are passed over."""
        known = {doubt.sentence for doubt in self._components}
        self.add(doubts.UNCLASSIFIED.each_saying(s for s in sentences if s not in known))

    def messages(self, criteria: Criteria, structure: str) -> list[doubt_pb2.Doubt]:
        reasons = {
            each.code: each.reason
            for each in criteria.accepted_doubts
            if not each.structures or structure in each.structures
        }
        return [
            doubt_pb2.Doubt(
                code=doubt.code,
                sentence=doubt.sentence,
                remedy=doubt.remedy,
                components=components,
                accepted_because=reasons.get(doubt.code, ""),
            )
            for doubt, components in self._components.items()
        ]


def standing(messages: Iterable[doubt_pb2.Doubt]) -> list[doubt_pb2.Doubt]:
    """Those that the criteria have not accepted."""
    return [doubt for doubt in messages if not doubt.accepted_because]


def codes_of(messages: Iterable[doubt_pb2.Doubt]) -> list[str]:
    return list(dict.fromkeys(short_name(doubt, "code") for doubt in messages))


def reason_for_review(messages: Iterable[doubt_pb2.Doubt]) -> str:
    return "; ".join(doubt.sentence for doubt in standing(messages))


def count_doubts(structures: Iterable[StructureResult]) -> list[doubt_pb2.DoubtCount]:
    """Those that hold most structures in review come first."""
    stands, in_review, accepted = Counter[int](), Counter[int](), Counter[int]()
    for structure in structures:
        codes = {doubt.code for doubt in standing(structure.doubts)}
        stands.update(codes)
        in_review.update(codes if structure.verdict == Verdict.VERDICT_REVIEW else ())
        accepted.update({doubt.code for doubt in structure.doubts} - codes)
    return [
        doubt_pb2.DoubtCount(
            code=(kind := doubts.BY_CODE[code]).code,
            sentence=kind.sentence,
            remedy=kind.remedy,
            standing=stands[code],
            to_review=in_review[code],
            accepted=accepted[code],
        )
        for code in sorted(stands | accepted, key=lambda c: (-in_review[c], -stands[c], c))
    ]
