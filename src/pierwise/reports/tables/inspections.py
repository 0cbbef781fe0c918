"""What to inspect after an earthquake: a row for each bridge, the most urgent first."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from pierwise.inputs.inventory.of_bridges import bridge_name_of
from pierwise.naming import short_name
from pierwise.reports.tables.doubts import doubt_cells
from pierwise.reports.tables.verdicts import Row, Rows, optional
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered
from pierwise.v1.result_pb2 import DamageState, Result, StructureResult, Verdict

PROBABILITIES = "p_slight_or_worse", "p_moderate_or_worse", "p_extensive_or_worse", "p_complete"

_WITHIN, _INCOMPLETE, _UNKNOWN = "within its limits", "record incomplete", "not assessed"
_POSSIBLE, _UNLIKELY, _OUTSIDE = "may be damaged", "damage unlikely", "outside the grid"
# What nothing is known of comes before what is known to be sound. A grid reaches as far as shaking matters.
_URGENCIES = [
    *("past its limits", "not converged", _POSSIBLE, _INCOMPLETE),
    *(_UNKNOWN, _UNLIKELY, _WITHIN, _OUTSIDE),
]
# The sum of the four probabilities is the expected state of damage, counted from 0 to 4.
_LEAST_EXPECTED_DAMAGE = 0.05
_OF_THE_RECORD = DoubtCode.DOUBT_CODE_MISSING_COMPONENT, DoubtCode.DOUBT_CODE_DAMAGED_STATION
_FINDINGS = {Verdict.VERDICT_FAIL: "past its limits", Verdict.VERDICT_ERROR: "not converged"}


def percent(probability: float) -> str:
    """Never 0 or 100, since nothing here is certain."""
    return (
        "<1 %"
        if probability < 0.005
        else ">99 %"
        if probability >= 0.995
        else f"{100 * probability:.0f} %"
    )


def _has_doubt(structure: StructureResult, *codes: int) -> bool:
    return any(doubt.code in codes and not doubt.accepted_because for doubt in structure.doubts)


def _has_poor_record(structure: StructureResult) -> bool:
    return structure.damage_estimate.is_record_too_weak or _has_doubt(structure, *_OF_THE_RECORD)


def _is_a_part(structure: StructureResult) -> bool:
    return NotCovered.NOT_COVERED_BEARINGS in structure.not_covered


def _may_be_damaged(structure: StructureResult) -> bool:
    return sum(structure.damage_estimate.probabilities) >= _LEAST_EXPECTED_DAMAGE


def _speaks_for_itself(structure: StructureResult) -> bool:
    """Whether its own analysis gives its finding, and not its curves.

    Only a whole bridge of known sizes, under a good record, can clear what its curves suspect.
    """
    if structure.verdict in _FINDINGS:
        return True
    if structure.verdict == Verdict.VERDICT_NOT_ASSESSED:
        return False
    if _has_doubt(structure, DoubtCode.DOUBT_CODE_SAMPLED_SIZES):
        return False
    return not (
        (_is_a_part(structure) or _has_poor_record(structure)) and _may_be_damaged(structure)
    )


def _is_estimated(structure: StructureResult) -> bool:
    return structure.HasField("damage_estimate") and not _speaks_for_itself(structure)


def _expected_damage(structure: StructureResult) -> float:
    return sum(structure.damage_estimate.probabilities) if _is_estimated(structure) else 0.0


def finding_of(structure: StructureResult) -> str:
    if not _speaks_for_itself(structure):
        if structure.damage_estimate.probabilities:
            return _POSSIBLE if _may_be_damaged(structure) else _UNLIKELY
        return _OUTSIDE if structure.damage_estimate.is_outside_grid else _UNKNOWN
    return _FINDINGS.get(structure.verdict, _INCOMPLETE if _has_poor_record(structure) else _WITHIN)


def _estimate_cells(structure: StructureResult) -> Row:
    estimate = structure.damage_estimate
    unestimated = "own_model" if _speaks_for_itself(structure) else "none"
    return {
        "basis": short_name(estimate, "basis") if estimate.probabilities else unestimated,
        **dict(
            zip(PROBABILITIES, estimate.probabilities or [None] * len(PROBABILITIES), strict=True)
        ),
        **{name: optional(estimate, name) for name in ("sa_g", "pga_g")},
    }


def likely_damage(structures: Sequence[StructureResult]) -> DamageState:
    """Under a record that is too weak, the damage would be understated."""
    known = (s.damage_state for s in structures if not s.damage_estimate.is_record_too_weak)
    return max(known, default=DamageState.DAMAGE_STATE_UNSPECIFIED)


def _reasons(structure: StructureResult) -> Iterator[str]:
    is_estimated, was_analysed = _is_estimated(structure), structure.HasField("ratio")
    if is_estimated and was_analysed and _is_a_part(structure):
        yield "its model has no bearings, so the curves of its bridge count"
    if is_estimated or structure.damage_estimate.is_record_too_weak:
        yield structure.damage_estimate.reason
    if was_analysed or not is_estimated:
        yield structure.rank_reason


def inspection_row(place: int, structures: Sequence[StructureResult]) -> Row:
    """Of a bridge's structures, the most urgent first. The doubts of them all are the bridge's."""
    structure, *others = structures
    whole = StructureResult(
        doubts=(doubt for each in structures for doubt in each.doubts),
        not_covered=sorted({name for each in structures for name in each.not_covered}),
        damage_state=likely_damage(structures),
    )
    source = structure.damage_estimate if _is_estimated(structure) else structure
    in_review = (each.reason for each in others if each.verdict == Verdict.VERDICT_REVIEW)
    reasons = "; ".join(filter(None, [*_reasons(structure), *in_review]))
    definition = structure.definition
    return {
        "rank": place,
        "bridge_id": definition.bridge_id or structure.id,
        "finding": finding_of(structure),
        "structure": structure.id,
        "name": bridge_name_of(definition),
        "route": definition.route,
        "ratio": optional(structure, "ratio"),
        **_estimate_cells(structure),
        "station": source.station,
        "station_km": optional(source, "station_km"),
        **{
            name: optional(optional(definition, "position"), name)
            for name in ("latitude_deg", "longitude_deg")
        },
        "reason": "; ".join(dict.fromkeys(reasons.split("; "))),
        **doubt_cells(whole),
        "damage_state": short_name(whole, "damage_state"),
    }


def in_order_of_inspection(structures: Iterable[StructureResult]) -> list[list[StructureResult]]:
    """Each bridge's structures, the most urgent first. Variants do not exist, so they are left out."""

    def urgency(structure: StructureResult) -> tuple[int, float, int]:
        return _URGENCIES.index(finding_of(structure)), -_expected_damage(structure), structure.rank

    bridges: dict[str, list[StructureResult]] = defaultdict(list)
    for structure in structures:
        if not structure.definition.variant_of:
            bridges[structure.definition.bridge_id or structure.id].append(structure)
    ordered = (sorted(own, key=urgency) for own in bridges.values())
    return sorted(ordered, key=lambda own: urgency(own[0]))


def inspection_table(result: Result) -> Rows:
    """A row for each bridge, from its most urgent structure."""
    bridges = in_order_of_inspection(
        result.structures if result.analysis.nearest_station_km else ()
    )
    return Rows(
        list(inspection_row(0, [StructureResult()])),
        (inspection_row(*each) for each in enumerate(bridges, 1)),
    )
