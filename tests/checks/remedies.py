"""For each doubt, a structure that raises it and the same after its remedy."""

import pytest

import pierwise
from tests.shells.support import shell_limited_pier
from tests.support import (
    BOX,
    CONCRETE,
    LEAD_RUBBER,
    PAD,
    ROUND,
    RUBBER,
    SHEAR,
    box_pier,
    bridge,
    burst,
    concrete_pier,
    motion,
    pier,
    portal,
    simple_spans,
    solid_pier,
    study,
)

KNOWN_BOX = BOX | {"rf": 0.35, "rf_y": 0.35}
SOUND = CONCRETE | SHEAR | {"ultimate_strain": 0.005}
SOUND_PIER = {"height_m": 10, "concrete": SOUND}
ISOLATOR = {"first_stiffness_kn_m": 24000, "second_stiffness_kn_m": 3800}
ISOLATOR |= {"characteristic_strength_kn": 360, "rubber_thickness_mm": 200}
TALL_RUBBER = {"rubber": RUBBER | {"area_mm2": 250000, "rubber_thickness_mm": 300}}
BOLTED = {"bolted": True, "layer_thickness_mm": 12}
ON_SPRINGS = {"foundation": {"rocking_knm_rad": 6e5}}
ARM = {"area_m2": 0.2, "inertia_m4": 0.05}
PIPE = pier()["column"]["pipe"]


def with_column(structure, **changes):
    return structure | {"column": structure["column"] | changes}


def on(bearing, **changes):
    return bridge(bearing=bearing, pier=SOUND_PIER, **changes)


def with_arm(arm, post, tip_mass=20):
    nodes = [{"id": "a", "fixed": ["all"]}, {"id": "b", "z_m": 6.45, "mass_t": 280}]
    nodes += [{"id": "c", "y_m": 3, "z_m": 6.45, "mass_t": tip_mass}]
    members = [{"id": "post", "start": "a", "end": "b", **post}]
    members += [{"id": "arm", "start": "b", "end": "c", "elastic": arm}]
    return {"id": "F", "frame": {"nodes": nodes, "members": members}}


def bent_of_pipes():
    nodes = [{"id": f"{side}0", "y_m": y, "fixed": ["all"]} for side, y in [("l", 5), ("r", -5)]]
    nodes += [
        {"id": f"{side}1", "y_m": y, "z_m": 8, "mass_t": 450} for side, y in [("l", 5), ("r", -5)]
    ]
    pipe = {"pipe": {"diameter_m": 1.3, "thickness_mm": 28}}
    members = [{"id": side, "start": f"{side}0", "end": f"{side}1", **pipe} for side in "lr"]
    members += [
        {"id": "beam", "start": "l1", "end": "r1", "pipe": {"diameter_m": 0.7, "thickness_mm": 14}}
    ]
    return {"id": "F", "frame": {"nodes": nodes, "members": members}}


def case(code, before, after=None, *, scale=0.1, settings=None, mended=None):
    """`settings` are those of the study that raise it, and `mended` those that the remedy changes."""
    return pytest.param(code, before, after or before, scale, settings or {}, mended or {}, id=code)


WIDE_TORSION = {"area_m2": 0.5, "inertia_m4": 1.0}
SLIM = {"concrete": ROUND | {"diameter_m": 1.3, "bars": {"count": 40, "diameter_mm": 32}}}
THIN_WEBS = KNOWN_BOX | {"web_thickness_mm": 5, "web_ribs": {"count": 0}}
FEW_BARS = SOUND | {
    "bars": {"count": 4, "diameter_mm": 32},
    "side_bars": {"count": 1, "diameter_mm": 16},
}
HARDENING = LEAD_RUBBER | {"shear_modulus_mpa": 1.0, "model": "hardening"}
NARROW = {"spans": [30], "bearing_count": 2, "bearing_spacing_m": 1.0}
GRIPPING = {"pad": PAD["pad"] | {"friction": 0.9, "rubber_thickness_mm": 150}}
FOOTING = {"length_m": 4, "width_m": 4, "thickness_m": 1.5}
LOOSE_SAND = {"layers": [{"thickness_m": 10, "soil": "sand", "n_value": 6}]}

REMEDIED = [
    case("seat_length", simple_spans(seat_m=None), simple_spans()),
    case(
        "bearing_lift",
        simple_spans(**NARROW, bearing=GRIPPING),
        simple_spans(**NARROW, bearing=GRIPPING | {"lift_limit_m": 0.1}),
        scale=1,
    ),
    case(
        "footing_lift",
        concrete_pier(foundation={"footing": FOOTING}),
        concrete_pier(foundation={"footing": FOOTING | {"bearing_strength_kpa": 3000}}),
        scale=0.5,
    ),
    case(
        "liquefaction",
        concrete_pier(foundation={"boring_log": LOOSE_SAND}),
        concrete_pier(foundation={"boring_log": LOOSE_SAND | {"water_depth_m": 20}}),
        scale=0.3,
    ),
    case(
        "untested_concrete",
        concrete_pier(section=CONCRETE | {"strength_mpa": 70}),
        concrete_pier(),
        scale=0.8,
    ),
    case(
        "concrete_torsion",
        with_arm(WIDE_TORSION, {"concrete": SLIM["concrete"] | {"law": "hoshikuma"}}, 150),
        with_arm(
            WIDE_TORSION, {"concrete": SLIM["concrete"] | {"torsion_strength_knm": 4000}}, 150
        ),
        scale=0.5,
    ),
    case(
        "unconfirmed_concrete_limit",
        concrete_pier(),
        settings={"criteria": {"concrete_limits": "japanese"}},
        mended={"criteria": None},
    ),
    case(
        "outside_range", pier(height=9.68), with_column(pier(height=9.68), allowable_strain_ratio=6)
    ),
    case(
        "unconfirmed_steel_limit",
        box_pier(filling={"height_m": 10, "strength_mpa": 21}),
        box_pier(filling={"height_m": 10, "strength_mpa": 21}, allowable_strain_ratio=7),
    ),
    case(
        "inconclusive_shells",
        shell_limited_pier(height_m=60),
        shell_limited_pier(height_m=60, limits="formulas", allowable_strain_ratio=3),
    ),
    case("unconfirmed_rf", box_pier(), box_pier(box=KNOWN_BOX)),
    case("unconfirmed_portal_limit", portal(), portal(peak_rotation_ratio=3)),
    case("uncoupled_model", box_pier(), box_pier(model="fibre")),
    case("axial_force", portal(), portal(axial_force="fibre"), scale=1.5),
    case(
        "beam_yields", portal(beam={"depth_m": 0.7, "thickness_mm": 14}), bent_of_pipes(), scale=1
    ),
    case(
        "steel_shear",
        box_pier(height_m=4, mass_t=2000, box=THIN_WEBS),
        box_pier(height_m=4, mass_t=2000, box=KNOWN_BOX),
        scale=0.7,
    ),
    case(
        "tensile_strain", concrete_pier(section=FEW_BARS), concrete_pier(section=SOUND), scale=0.7
    ),
    case(
        "elastic_member",
        with_arm(ARM, {"pipe": PIPE}),
        with_arm(ARM | {"strength_knm": 9000, "strength_kn": 5000}, {"pipe": PIPE}),
    ),
    case("bearing_strength", on({"fixed": {}}), on({"fixed": {}, "strength_kn": 5000})),
    case(
        "bearing_travel",
        on({"sliding": {"friction": 0.1}}),
        on({"sliding": {"friction": 0.1, "travel_m": 0.3}}),
    ),
    case(
        "bearing_uplift",
        on(
            {"rubber": RUBBER, "bolted": True},
            deck=bridge()["bridge"]["deck"] | {"centroid_height_m": 4},
        ),
        on(
            {"rubber": RUBBER, "bolted": True, "uplift_strength_kn": 3000},
            deck=bridge()["bridge"]["deck"] | {"centroid_height_m": 4},
        ),
        scale=1,
    ),
    case(
        "bearing_size", on({"bilinear": ISOLATOR}), on({"bilinear": ISOLATOR, "diameter_mm": 900})
    ),
    case("bearing_fixing", on(TALL_RUBBER), on(TALL_RUBBER | BOLTED), scale=1.5),
    case("bearing_layers", on(TALL_RUBBER), on(TALL_RUBBER | BOLTED), scale=1),
    case(
        "rubber_hardening",
        on({"lead_rubber": HARDENING}),
        on({"lead_rubber": HARDENING | {"model": "handbook"}}),
    ),
    case(
        "not_shaken",
        pier(),
        settings={"east": True, "inputs": ["y_only"]},
        mended={"inputs": ["x_only"]},
    ),
    case(
        "unshaken_direction",
        box_pier(),
        settings={"east": True},
        mended={"angles_deg": [0, 45, 90, 135]},
    ),
    case(
        "high_damping",
        pier(),
        settings={
            "damping_model": "rayleigh",
            "damping_ratio": 0.05,
            "rayleigh_periods_s": [0.1, 0.02],
        },
        mended={"rayleigh_periods_s": None},
    ),
    case("long_period", pier(height=45, mass=60), pier(height=4.5, mass=60)),
    case(
        "soft_foundation",
        with_column(pier(), **ON_SPRINGS),
        with_column(pier(), foundation={"rocking_knm_rad": 6e8}),
    ),
    case("long_hinge", concrete_pier(section=CONCRETE | {"hinge_length_m": 4}), concrete_pier()),
    case("light_load", box_pier(mass_t=3), box_pier(mass_t=3000)),
    case("improbable_value", pier(corrosion_loss_mm=0.003), pier(corrosion_loss_mm=3)),
    case("time_step", pier(), settings={"time_step_s": 0.04}, mended={"time_step_s": 0.01}),
    case(
        "uncounted_check",
        pier(),
        scale=2,
        settings={"checks": ["strain"]},
        mended={"checks": ["strain", "displacement"]},
    ),
    case("no_check", pier(), settings={"checks": ["tension"]}, mended={"checks": None}),
]
OF_SOLID_PIERS = [
    (
        "crushing",
        solid_pier(deck_mass_t=19000),
        solid_pier(deck_mass_t=19000, column={"height_m": 10.8, "width_m": 7, "thickness_m": 7}),
        30,
    ),
    ("coarse_mesh", solid_pier(element_size_m=2), solid_pier(element_size_m=0.45), 2),
]
# These take a response that no sound input gives, and are raised below from made-up ones.
OF_RESPONSES = {"bearing_constants", "energy_balance", "not_checked", "unclassified"}


def without_nothing(plain):
    if isinstance(plain, dict):
        return {key: without_nothing(value) for key, value in plain.items() if value is not None}
    return plain


def judged(folder, structure, scale=0.1, criteria=None, east=False, checks=None, **analysis):
    shaking = motion(folder, scale=scale, **({"east": burst(1)} if east else {}))
    criteria = (criteria or {}) | {"checks": checks}
    return pierwise.assess(
        without_nothing(study([structure], [shaking], criteria, **analysis))
    ).structures[0]
