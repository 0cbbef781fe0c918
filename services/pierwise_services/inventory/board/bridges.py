"""The bridges in order of urgency, each with its structures' verdicts."""

import functools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from google.protobuf.descriptor import EnumDescriptor

from pierwise.checks.ranking import urgency_of_screening
from pierwise.errors import refusal
from pierwise.inputs.values import parse_enum, parse_number, squeezed
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.assessment_pb2 import VerdictCounts
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered
from pierwise.v1.result_pb2 import StructureResult, Verdict
from pierwise.v1.study_pb2 import CheckKind
from pierwise_services.access.offices import Offices
from pierwise_services.inventory.board.columns import (
    Mask,
    Places,
    TextColumn,
    of_numbers,
    of_truths,
)
from pierwise_services.rpc.filters import parsed

Columns = Mapping[str, Sequence[Any]]

DETAILS = "id", "name", "route", "office", "latitude_deg", "longitude_deg"

# The most urgent first. What nothing is known of comes before what is known to be within its limits.
_COUNTED_AS = {
    Verdict.VERDICT_FAIL: "failed",
    Verdict.VERDICT_ERROR: "errors",
    Verdict.VERDICT_NOT_ASSESSED: "not_assessed",
    Verdict.VERDICT_REVIEW: "to_review",
    Verdict.VERDICT_PASS: "passed",
}
_URGENCY = np.zeros(max(_COUNTED_AS) + 1, int)
_URGENCY[list(_COUNTED_AS)] = range(len(_COUNTED_AS))


def _owners(bridges: dict[str, list[Any]], structures: Columns) -> Places:
    """The place of each structure's bridge. One that names no bridge is added to the bridges."""
    places = dict(zip(bridges["id"], range(len(bridges["id"])), strict=True))
    owners = np.array([places.get(id, -1) for id in structures["bridge_id"]], np.intp)
    for i in np.flatnonzero(owners < 0).tolist():
        namesake = places.get(structures["id"][i])
        if namesake is not None and bridges["office"][namesake] == structures["office"][i]:
            owners[i] = namesake
            continue
        owners[i] = len(bridges["id"])
        for name in DETAILS:
            bridges[name].append(structures[name][i])
    return owners


def _numbers(names: Iterable[str], enum: EnumDescriptor) -> list[Any]:
    """From texts that each have names with spaces between."""
    return sorted({parse_enum(name, enum) for text in names for name in text.split()})


def _screenings(structures: Columns, screened: Mapping[str, bytes]) -> tuple[Any, Any]:
    """Those that no model supersedes; and their order from the least urgent, which is 0 without curves."""
    kept, order = np.full(len(structures["id"]), None, object), np.zeros(len(structures["id"]))
    urgencies = {}
    for i, (id, lacks_model) in enumerate(
        zip(structures["id"], structures["lacks_model"], strict=True) if screened else ()
    ):
        if lacks_model and id in screened:
            kept[i] = screened[id]
            if (screening := StructureResult.FromString(screened[id]).screening).curves:
                urgencies[i] = *urgency_of_screening(screening), -i
    order[sorted(urgencies, key=urgencies.__getitem__)] = range(1, len(urgencies) + 1)
    return kept, order


class Structures:
    """By bridge, with the most urgent of each bridge first."""

    def __init__(self, given: Columns, order: Places, owners: Places) -> None:
        self.owners = owners[order]
        self.ids = np.array(given["id"], object)[order]
        self.assessments = np.array(given["assessment"], np.int64)[order]
        self.doubts = TextColumn(given["doubts"], order)
        self.not_covered = TextColumn(given["not_covered"], order)


class Board:
    def __init__(
        self,
        bridges: Columns,
        structures: Columns,
        evidence: Mapping[int, str],
        screened: Mapping[str, bytes] | None = None,
    ) -> None:
        """The bridges come by id, which orders equals. `evidence` has each assessment's id.

        `screened` has, by structure, the result of its last screening in brief.
        """
        details = {name: list(bridges[name]) for name in DETAILS}
        owners, count = _owners(details, structures), len(details["id"])

        def numbers(name: str, kind: type = float) -> Any:
            return np.array(structures[name], kind)

        verdicts, collapses = numbers("verdict", int), numbers("collapses", bool)
        screenings, of_screenings = _screenings(structures, screened or {})
        priorities = numbers("priority") + of_screenings
        by_urgency = np.lexsort([-priorities, ~collapses, _URGENCY[verdicts]])
        owned, first = np.unique(owners[by_urgency], return_index=True)

        def of_most_urgent(values: Any, otherwise: float | None) -> Any:
            found = np.full(count, otherwise, values.dtype)
            found[owned] = values[by_urgency[first]]
            return found

        verdicts = of_most_urgent(verdicts, Verdict.VERDICT_NOT_ASSESSED)
        collapses = of_most_urgent(collapses, False)
        order = np.lexsort([-of_most_urgent(priorities, 0), ~collapses, _URGENCY[verdicts]])

        def of_any(name: str) -> Mask:
            return (np.bincount(owners, numbers(name), count) > 0)[order]

        def degrees(name: str) -> Any:
            own, of_structures = np.array(details[name], float), np.full(count, np.nan)
            placed = np.flatnonzero(~np.isnan(given := numbers(name)))[::-1]
            of_structures[owners[placed]] = given[placed]
            return np.where(np.isnan(own), of_structures, own)[order]

        self.evidence = evidence
        self._screenings = of_most_urgent(screenings, None)[order]
        self.is_screened = of_most_urgent(of_screenings, 0)[order] > 0
        self.verdicts, self.collapses = verdicts[order], collapses[order]
        self.ratios = of_most_urgent(numbers("ratio"), np.nan)[order]
        self.checks = of_most_urgent(numbers("governing_check", int), 0)[order]
        self.structure_changed, self.basis_changed = map(of_any, ["changed", "basis_changed"])
        self.latitudes, self.longitudes = map(degrees, DETAILS[-2:])
        self.ids, self.names = (np.array(details[name], object)[order] for name in DETAILS[:2])
        self.routes, self.offices = (TextColumn(details[name], order) for name in DETAILS[2:4])
        ranks = np.argsort(order)[owners]
        grouped = by_urgency[np.argsort(ranks[by_urgency], kind="stable")]
        self.structures = Structures(structures, grouped, ranks)
        self._starts = np.searchsorted(self.structures.owners, np.arange(count + 1))
        self.is_modelled = (np.diff(self._starts) > 0) & ~of_any("lacks_model")

    def __len__(self) -> int:
        return len(self.ids)

    def having(self, of_structures: Mask) -> Mask:
        """The bridges that have any of these structures."""
        return np.bincount(self.structures.owners[of_structures], minlength=len(self)) > 0

    @functools.cached_property
    def _searchable(self) -> list[str]:
        # One long text is normalised many times faster than as many short ones.
        return squeezed("\0".join(self.ids + "\1" + self.names)).split("\0")[: len(self)]

    def _search(self, sign: str, value: str) -> Mask:
        if sign != ":":
            raise refusal("this field can only be searched", "Write `text : WORDS`")
        wanted = squeezed(value)
        return np.array([wanted in text for text in self._searchable], bool)

    def chosen(self, text: str, limit: Offices) -> Places:
        """The places of the bridges that match a filter and are of these offices."""
        every = np.arange(len(self))

        def names(column: Any) -> Any:
            return lambda sign, value: TextColumn(column, every).compare(sign, value)

        def choices(column: Any, enum: Any) -> Any:
            return of_numbers(column, lambda value: parse_enum(value, enum.DESCRIPTOR))

        truths = "collapses", "is_modelled", "is_screened", "structure_changed", "basis_changed"
        fields = {
            "text": self._search,
            "id": names(self.ids),
            "name": names(self.names),
            "route": self.routes.compare,
            "office": self.offices.compare,
            "verdict": choices(self.verdicts, Verdict),
            "ratio": of_numbers(self.ratios, parse_number),
            "governing_check": choices(self.checks, CheckKind),
            "doubts": lambda sign, value: self.having(self.structures.doubts.compare(sign, value)),
            **{name: of_truths(getattr(self, name)) for name in truths},
        }
        mask = parsed(text, fields, np.ones(len(self), bool))
        return np.flatnonzero(mask & self.offices.where(limit.__contains__) if limit else mask)

    def counts(self, places: Places) -> VerdictCounts:
        counts = np.bincount(self.verdicts[places], minlength=len(_URGENCY)).tolist()
        return VerdictCounts(**{name: counts[verdict] for verdict, name in _COUNTED_AS.items()})

    def extent(self, places: Places) -> api.Extent:
        """Of bridges that all have a position."""
        latitudes, longitudes = self.latitudes[places], self.longitudes[places]
        return api.Extent(
            south_deg=latitudes.min(),
            west_deg=longitudes.min(),
            north_deg=latitudes.max(),
            east_deg=longitudes.max(),
        )

    def in_brief(self, place: Any) -> api.BridgeVerdict:
        details = api.BridgeDetails(
            id=self.ids[place],
            name=self.names[place],
            route=self.routes[place],
            office=self.offices[place],
        )
        if not np.isnan(self.latitudes[place]):
            details.position.latitude_deg = self.latitudes[place]
            details.position.longitude_deg = self.longitudes[place]
        return api.BridgeVerdict(
            bridge=details,
            verdict=self.verdicts[place].item(),
            structure_changed=bool(self.structure_changed[place]),
            basis_changed=bool(self.basis_changed[place]),
            screening=StructureResult.FromString(brief).screening
            if (brief := self._screenings[place])
            else None,
        )

    def in_full(self, place: Any) -> api.BridgeVerdict:
        """Of its most urgent structure's verdict, only the structure's id is filled in."""
        found, own = self.in_brief(place), slice(*self._starts[place : place + 2])
        found.is_modelled = bool(self.is_modelled[place])
        found.structures = own.stop - own.start
        if found.structures:
            found.most_urgent.structure = self.structures.ids[own.start]
        found.doubts.extend(_numbers(self.structures.doubts.among(own), DoubtCode.DESCRIPTOR))
        outside = self.structures.not_covered.among(own)
        found.not_covered.extend(_numbers(outside, NotCovered.DESCRIPTOR))
        return found
