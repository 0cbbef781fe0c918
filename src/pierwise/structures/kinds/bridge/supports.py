"""All that stands at one station of a bridge: its foundation, pier, rows of bearings and joint."""

from pierwise.errors import refusal, within
from pierwise.standards import seats
from pierwise.structures.kinds.bridge.layout import AHEAD, BACK, Layout, Station
from pierwise.structures.kinds.bridge.piers import pier_of
from pierwise.structures.parts import Seat
from pierwise.structures.supports.bearings import BearingModel
from pierwise.structures.supports.foundation import Carried, FoundationModel
from pierwise.structures.supports.joints import Joint
from pierwise.structures.supports.rows import Row
from pierwise.structures.supports.soil import Site


class SupportModel:
    def __init__(self, station: Station, layout: Layout, site: Site) -> None:
        self.station, self._layout, self._site = station, layout, site
        self.pier = (
            pier_of(station.given, layout.bearing_level(station)) if station.has_pier else None
        )
        self.rows = [self._row(side) for side in station.sides]
        self.foundation = None if station.is_ledge else self._foundation()
        self.joint = self._joint()

    def _seat(self, side: int) -> Seat:
        station, given = self.station, self.station.given
        (piece,), along = self._layout.beside(station, side), self._layout.unbroken(station, side)
        tallest = max(each.given.pier.height_m + each.given.portal.height_m for each in along)
        return Seat(
            (side == AHEAD and given.next_seat_m) or given.seat_m,
            # Of ground whose type is not given, the softest is taken.
            seats.ground_movement(self._site.ground_type or "III", piece.span),
            seats.japanese_least_seat(piece.span),
            seats.aashto_least_seat(
                abs(along[-1].distance - station.distance), tallest, station.skew_deg
            ),
        )

    def bearing_field(self, side: int) -> str:
        return (
            "next_bearing"
            if side == AHEAD and self.station.given.HasField("next_bearing")
            else "bearing"
        )

    def _row(self, side: int) -> Row:
        station, field = self.station, self.bearing_field(side)
        with within(field):
            bearing = BearingModel(getattr(station.given, field), is_seated=True)
        decks = [piece.deck.own for piece in self._layout.beside(station, side)]
        return Row(
            station.row_name(side),
            station.given,
            bearing,
            side,
            station.skew_deg,
            max(deck.centroid_height_m for deck in decks),
            max(deck.width_m for deck in decks),
            self._seat(side) if side else None,
        )

    def _foundation(self) -> FoundationModel:
        given, is_of_pier = self.station.given, self.station.given.HasField("pier")
        beside = self._layout.beside(self.station)
        mass = sum(piece.deck.mass_per_length * piece.span / 2 for piece in beside)
        carried = (
            Carried(mass + self.pier.mass, self.pier.height) if self.pier else Carried(mass, 0.0)
        )
        with within("pier.foundation" if is_of_pier else "foundation"):
            own = given.pier.foundation if is_of_pier else given.foundation
            found = FoundationModel(f"{given.id} foundation", own, self._site, carried)
        if given.footing_mass_t and found.footing:
            raise refusal(
                "a footing's mass follows from its sizes", "Remove it", field="footing_mass_t"
            )
        if given.footing_mass_t and not (
            given.HasField("foundation") or given.pier.HasField("foundation")
        ):
            cause = "with no springs the footing does not move"
            raise refusal(cause, "Give `foundation`", field="footing_mass_t")
        return found

    def _joint(self) -> Joint | None:
        station, layout = self.station, self._layout
        if not (station.is_joint or station.given.HasField("gap_m")):
            return None
        decks = [piece.deck.own for piece in layout.beside(station)]
        width = min(row.width for row in self.rows)
        if not (width or station.given.backfill.width_m):
            raise refusal(
                "a gap needs the deck's width", "Give the deck its `width_m`", field="gap_m"
            )
        masses = list(filter(None, (layout.mass_of_deck(station, side) for side in (BACK, AHEAD))))
        if not station.is_joint:  # The next bridge's span moves with the pier's top.
            masses = [*masses, self.pier.mass] if self.pier else []
        reduced = 1 / sum(1 / mass for mass in masses) if masses else 0.0
        return Joint(station.given, station.skew_deg, width, decks[0].depth_m, reduced)

    @property
    def names(self) -> list[str]:
        """Of all that is recorded or checked of it, but those that only add a word to these."""
        columns = self.pier.columns if self.pier else []
        return [
            self.station.given.id,
            *(name for row in self.rows for name in (row.name, *row.arms)),
            *(length.name for column in columns for length in column.checked_lengths),
        ]

    @property
    def notes(self) -> list[str]:
        parts = *self.rows, self.joint, self.pier, self.foundation
        return [note for part in parts if part for note in part.notes]
