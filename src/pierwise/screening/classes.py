"""A bridge's class in Hazus. Where its row is silent, the class is that of its likeliest form."""

import math

from pierwise.inputs.assumption_rules import SPAN
from pierwise.inputs.inventory import facts
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.family import drawn
from pierwise.screening.rows import ListedBridge
from pierwise.standards import hazus, intensities
from pierwise.v1.screening_pb2 import BridgeDamage, DamageCurve

STATES = BridgeDamage.keys()[1:]

_DESIGNS = {"slab": 1, "girder": 2, "box": 5}


def hazus_bridge(listed: ListedBridge, assumptions: Assumptions) -> hazus.Bridge:
    """A bridge whose year is not known is taken as not designed for earthquakes."""
    values, spans = drawn(listed, assumptions, {})
    material, _, shape = str(values["deck_type"]).partition("_")
    code, count = listed.form.nbi_code, round(listed.number(facts.SPANS)) or len(spans)
    if not code and listed.form.decks and shape:
        kind = 3 if material == "steel" else 5 if listed.form.is_prestressed else 1
        code = 100 * (kind + (values["continuous"] == "yes")) + _DESIGNS[shape]
    # The spans of a truss or an arch cannot be guessed from those of girders, so it has no class of its own.
    if not (listed.form.decks or listed.number(facts.SPANS)):
        count = max(count, 2)
    return hazus.Bridge(
        code,
        listed.number(facts.YEAR),
        count,
        listed.number(facts.LONGEST_SPAN) or float(values[SPAN]),
        listed.number(facts.SKEW),
        values[facts.REGION.header] == "california",
    )


def class_curves(medians: list[float]) -> list[DamageCurve]:
    return [
        DamageCurve(
            state=state,
            median_g=median,
            dispersion=hazus.DISPERSION,
            pga_median_g=round(median * intensities.PGA_OVER_SA, 4),
            pga_dispersion=round(math.hypot(hazus.DISPERSION, intensities.SCATTER_OF_PGA), 3),
        )
        for state, median in zip(STATES, medians, strict=True)
    ]
