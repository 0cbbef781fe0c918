"""A structure with some measures at some sizes, and which of them each of its failures calls for."""

import itertools
from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from pierwise.retrofitting import measures
from pierwise.retrofitting.measures import Place, Remedy
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.members.lengths import lengths_of
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import Check
from pierwise.v1.retrofit_pb2 import Measure, Work
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import CheckKind


def _kinds(names: str) -> set[int]:
    return {CheckKind.Value(f"CHECK_KIND_{name.upper()}") for name in names.split()}


_OF_A_COLUMN = _kinds(
    "displacement residual_displacement strain curvature shear lap_splice bar_cut_off axial_failure"
)
_OF_BEARINGS = _kinds(
    "bearing_shear_strain bearing_displacement bearing_force bearing_roll_off bearing_stability "
    "bearing_uplift bearing_lift shear_key"
)
_JACKETS = measures.STEEL_JACKET, measures.CONCRETE_JACKET, measures.FRP_JACKET


class Spot(NamedTuple):
    place: int
    remedy: Remedy


Design = Mapping[Spot, int]
"""The rung of each measure at each place, counted from 1."""


class Approach(NamedTuple):
    """One choice wherever several measures would serve."""

    jacket: Remedy | None
    for_seats: Remedy | None
    isolates: bool


class Retrofitting:
    def __init__(self, model: Model, mass_t: float, allowed: Collection[int]) -> None:
        """`mass_t` stands in for a mass that was sized."""
        self._given, self._allowed = Structure(), allowed
        self._given.CopyFrom(model.definition)
        self._places: list[Place] = []
        self._place_of: dict[str, int] = {}
        if isinstance(model, BridgeModel):
            self._take_bridge(model)
        elif self._given.HasField("column"):
            column = self._given.column
            column.mass_t, count = column.mass_t or mass_t, column.bent.column_count or 1
            self._places = [Place("", count * lengths_of(column, has_fibres=True), count)]
            self._place_of = dict.fromkeys(model.components, 0)

    def _take_bridge(self, model: BridgeModel) -> None:
        for i, support in enumerate(model.supports):
            pier, given = (
                support.pier if support.station.given.HasField("pier") else None,
                support.station.given,
            )
            reactions = [[model.loads[name] for name in row.arms] for row in support.rows]
            columns = (pier.lengths, len(pier.columns)) if pier else ([], 0)
            self._places.append(Place(given.id, *columns, support, reactions))
            names = [
                *support.names,
                *(name for row in support.rows for name in row.components(model.loads)),
            ]
            self._place_of |= dict.fromkeys(
                names + [c.name for c in (pier.columns if pier else [])], i
            )

    def _may_use(self, *remedies: Remedy) -> list[Remedy | None]:
        usable: list[Remedy | None] = [each for each in remedies if each.measure in self._allowed]
        return usable or [None]

    @property
    def approaches(self) -> list[Approach]:
        can_isolate = Measure.MEASURE_ISOLATION in self._allowed and any(
            p.reactions for p in self._places
        )
        for_seats = self._may_use(measures.LONGER_SEAT, measures.RESTRAINERS)
        choices = itertools.product(self._may_use(*_JACKETS), for_seats, {False, can_isolate})
        return list(itertools.starmap(Approach, choices))

    def least_design(self, approach: Approach) -> dict[Spot, int]:
        """A deck is isolated at every support that has bearings, or at none."""
        places = (
            i for i, place in enumerate(self._places) if place.reactions and approach.isolates
        )
        return {Spot(i, measures.ISOLATION): 1 for i in places}

    def _remedy(self, check: Check, place: Place, approach: Approach) -> Remedy | None:
        if check.kind == CheckKind.CHECK_KIND_UNSEATING:
            return measures.WIDER_SEAT if check.axis else approach.for_seats
        if check.kind == CheckKind.CHECK_KIND_RESTRAINER:
            return measures.RESTRAINERS
        if check.kind in _OF_BEARINGS:
            return measures.ISOLATION if approach.isolates else None
        if check.kind in _OF_A_COLUMN and place.lengths:
            return approach.jacket if place.lengths[0].is_concrete else measures.FILLING
        return None

    def spots_for(self, failures: Iterable[Check], approach: Approach) -> set[Spot]:
        found = set()
        for check in (each for each in failures if each.component in self._place_of):
            place = self._place_of[check.component]
            remedy = self._remedy(check, self._places[place], approach)
            if remedy and remedy.measure in self._allowed:
                found.add(Spot(place, remedy))
        return found

    def _holder(self, structure: Structure, spot: Spot) -> Any:
        if not (support := self._places[spot.place].support):
            return structure.column
        station, bridge = support.station, structure.bridge
        stations = [*bridge.supports, *(joint.ledge for joint in bridge.span_joints)]
        own = next(each for each in stations if each.id == station.given.id)
        return own.pier if spot.remedy.is_of_column else own

    def built(self, design: Design) -> tuple[Structure, list[Work]]:
        structure, works = Structure(), []
        structure.CopyFrom(self._given)
        for spot in sorted(
            design, key=lambda each: (each.place, each.remedy.measure, each.remedy.ladder.size_unit)
        ):
            place, ladder = self._places[spot.place], spot.remedy.ladder
            size, count, quantity = ladder.apply(
                self._holder(structure, spot), place, ladder.rungs[design[spot] - 1]
            )
            sizes = {"size": size, "count": count, "quantity": float(f"{quantity:.4g}")}
            units = {"size_unit": ladder.size_unit, "quantity_unit": ladder.quantity_unit}
            works.append(Work(measure=spot.remedy.measure, place=place.name))
            for name, value in (sizes | units).items():
                setattr(works[-1], name, value)
        return structure, works
