"""The deck of each span, with whatever its type lets us assume."""

from pierwise.engine.frame import Section
from pierwise.errors import refusal, within
from pierwise.inputs.rules import MISSING
from pierwise.naming import short_name
from pierwise.standards import ordinary_decks
from pierwise.structures.sections.steel_section import elastic_section
from pierwise.v1.bridge_pb2 import Deck, WholeBridge

_SECTION = "area_m2", "vertical_inertia_m4", "lateral_inertia_m4", "torsion_constant_m4"
_MOST_TORSION, _LEAST_FLATNESS, _MOST_FLATNESS = 4.0, 0.7, 700.0


class SpanDeck:
    def __init__(self, given: Deck, span: float) -> None:
        self.own, self.is_assumed = Deck(), False
        if kind := short_name(given, "type"):
            self._assume(given, kind, span)
        self.own.MergeFrom(given)
        for name in ("mass_t_per_m", *_SECTION):
            if not self.own.HasField(name):
                raise refusal(MISSING, f"Give {name}, or the deck's type and width_m", field=name)

    def _assume(self, given: Deck, kind: str, span: float) -> None:
        if not given.width_m:
            raise refusal(MISSING, "Give width_m", field="width_m")
        depth = given.depth_m or ordinary_decks.usual_depth(kind, span)
        modulus = given.elastic_modulus_gpa or ordinary_decks.usual_modulus_gpa(kind)
        usual = ordinary_decks.usual_deck(kind, span, given.width_m, depth, modulus)
        self.own = Deck(depth_m=depth, elastic_modulus_gpa=modulus)
        for name, value in usual.items():
            setattr(self.own, name, value)
        self.is_assumed = not all(map(given.HasField, usual))

    @property
    def mass_per_length(self) -> float:
        return 1000 * self.own.mass_t_per_m

    @property
    def section(self) -> Section:
        sizes = (getattr(self.own, name) for name in _SECTION)
        return elastic_section(self.own.elastic_modulus_gpa, *sizes)

    @property
    def improbabilities(self) -> list[str]:
        own, found = self.own, []
        # No section has a torsion constant above four times its lesser second moment of area.
        if own.torsion_constant_m4 > _MOST_TORSION * own.vertical_inertia_m4:
            found.append(
                "the deck's torsion constant is more than its inertia against sagging allows"
            )
        flatness = own.lateral_inertia_m4 / own.vertical_inertia_m4
        # A thin, wide slab really is flatter than that.
        if not (self.is_assumed or _LEAST_FLATNESS < flatness < _MOST_FLATNESS):
            found.append("the deck's two inertias are out of proportion")
        return found

    @property
    def notes(self) -> list[str]:
        own = self.own
        sizes = (
            f"{own.mass_t_per_m:.3g} t/m, a depth of {own.depth_m:.3g} m, and against sagging "
            f"{own.elastic_modulus_gpa * own.vertical_inertia_m4:.3g} GN·m²"
        )
        return [
            f"What is not given of a deck is assumed from its type, span and width: {sizes}."
        ] * self.is_assumed


def span_decks(bridge: WholeBridge) -> list[SpanDeck]:
    if not (bridge.HasField("deck") or bridge.span_decks):
        raise refusal(MISSING, "Give deck", field="deck")
    if len(bridge.span_decks) not in (0, len(bridge.spans_m)):
        cause = f"there are {len(bridge.span_decks)} for {len(bridge.spans_m)} spans"
        raise refusal(cause, "Give one for each span, or none", field="span_decks")
    decks = []
    for i, span in enumerate(bridge.spans_m):
        given = Deck(continuous=bridge.continuous or not bridge.HasField("continuous"))
        for each in (bridge.deck, *bridge.span_decks[i : i + 1]):
            given.MergeFrom(each)
        with within(f"span_decks[{i}]" if bridge.span_decks else "deck"):
            decks.append(SpanDeck(given, span))
    return decks
