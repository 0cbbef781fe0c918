"""Which of a result's motions are described for its report. An earthquake may have a thousand."""

from collections.abc import Iterable, Sequence

from pierwise.v1.result_pb2 import MotionSummary

_MOST_DESCRIBED = 50


def places_to_describe(motions: Sequence[MotionSummary], governing: Iterable[str]) -> list[int]:
    """`governing` are the ids of the motions that govern the structures, the most urgent first."""
    places = {m.id: i for i, m in enumerate(motions) if not m.definition.HasField("pulse")}
    ids = dict.fromkeys(id for id in (*governing, *places) if id in places)
    return [places[id] for id in ids][:_MOST_DESCRIBED]
