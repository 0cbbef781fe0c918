"""The checks of a bearing under a deck, after Lopez Gimenez et al."""

from pierwise.checks.comparing import Checking
from pierwise.standards import lead_rubber
from pierwise.structures.components import DeckBearing, Limit
from pierwise.v1.study_pb2 import CheckKind


def _check_rubber(bearing: DeckBearing, checking: Checking) -> None:
    allowed = checking.criteria.bearing_shear_strain_limit
    is_usual = allowed == lead_rubber.SHEAR_STRAIN_LIMIT
    limit = Limit(
        allowed,
        f"{lead_rubber.PAPER}: 250 % (P)" if is_usual else "The study's criteria",
        bearing.flags,
    )
    for axis in ("x", "y", ""):
        shift = checking.extremes(f"displacement_{axis}_m" if axis else "displacement_m").size
        checking.compare(
            CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN, shift, limit, "", axis, over=bearing.rubber
        )


def _check_force(bearing: DeckBearing, checking: Checking) -> None:
    kind, axis = CheckKind.CHECK_KIND_BEARING_FORCE, "y" if bearing.held == "y" else ""
    force = checking.extremes("force_y_kn" if axis else "force_kn")
    if bearing.strength_kn and force.quantity:
        check = checking.add(kind, "kN", "The study's strength")
        check.demand, check.axis = max(force.most, -force.least), axis
        check.limit = bearing.strength_kn / checking.criteria.safety_factor
    elif checking.counts(kind):
        checking.flag("a fixed bearing or a side block has no `strength_kn`, so it is not checked")


def check_deck_bearing(bearing: DeckBearing, checking: Checking) -> None:
    sliding = CheckKind.CHECK_KIND_BEARING_DISPLACEMENT
    if bearing.rubber:
        _check_rubber(bearing, checking)
    elif bearing.travel:
        checking.compare(
            sliding,
            checking.extremes("displacement_m").size,
            Limit(bearing.travel, "The study's travel"),
            "m",
        )
    elif bearing.travel is not None and checking.counts(sliding):
        checking.flag("a sliding bearing has no `travel_m`, so it is not checked")
    if bearing.held:
        _check_force(bearing, checking)
    if checking.extremes("compression_kn").least < 0:
        checking.flag("a bearing is pulled upward, and its lifting is neither modelled nor checked")
