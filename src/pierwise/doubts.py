"""Every kind of doubt, with its code, its sentence and its remedy; and what no verdict covers.

A remedy names the input that removes the doubt. The criteria can accept any code instead.
"""

from collections.abc import Iterable
from typing import NamedTuple

from pierwise.v1 import doubt_pb2
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered


class Doubt(NamedTuple):
    code: DoubtCode
    sentence: str
    remedy: str

    def saying(self, sentence: str) -> "Doubt":
        """The same kind of doubt, with the particulars of one structure."""
        return Doubt(self.code, sentence, self.remedy)

    def each_saying(self, sentences: Iterable[str]) -> tuple["Doubt", ...]:
        return tuple(map(self.saying, sentences))

    def message(self) -> doubt_pb2.Doubt:
        return doubt_pb2.Doubt(code=self.code, sentence=self.sentence, remedy=self.remedy)


BY_CODE: dict[int, Doubt] = {}


def _kind(code: DoubtCode, sentence: str, remedy: str) -> Doubt:
    BY_CODE[code] = Doubt(code, sentence, remedy)
    return BY_CODE[code]


# Concrete.

# Only results that were stored before shear was checked have this one.
CONCRETE_SHEAR = _kind(
    DoubtCode.DOUBT_CODE_CONCRETE_SHEAR,
    "the concrete is not checked in shear, which is how old piers fail",
    "Assess it again",
)
UNTESTED_CONCRETE = _kind(
    DoubtCode.DOUBT_CODE_UNTESTED_CONCRETE,
    "the concrete uses over half of a limit, and is unlike the tests that the limit was fitted to",
    "Check the input that is named. If it is right, compare the checks that are shown beside ours, "
    "and accept this doubt with your reason",
)
CONCRETE_TORSION = _kind(
    DoubtCode.DOUBT_CODE_CONCRETE_TORSION,
    "the concrete is twisted until it cracks, and is not checked in torsion",
    "Work out its strength in torsion, and give `torsion_strength_knm`",
)
UNCONFIRMED_CONCRETE_LIMIT = _kind(
    DoubtCode.DOUBT_CODE_UNCONFIRMED_CONCRETE_LIMIT,
    "a limit of the concrete is from an unconfirmed formula",
    "Leave `concrete_limits` and `checks` out of the criteria, so that the tested limits count",
)

# Steel.

OUTSIDE_RANGE = _kind(
    DoubtCode.DOUBT_CODE_OUTSIDE_RANGE,
    "the steel is outside the range for which its limit was fitted",
    "For a hollow pipe pier, use `limits: shells`. Otherwise give each section its `allowable_strain_ratio`, "
    "with an upper section above a filling. A table has `steel_limits`, and `steel_allowable_strain_ratio`, "
    "which needs the mass",
)
UNCONFIRMED_STEEL_LIMIT = _kind(
    DoubtCode.DOUBT_CODE_UNCONFIRMED_STEEL_LIMIT,
    "the allowable strain of the steel is from an unconfirmed formula",
    "For a hollow pipe pier, use `limits: shells`. Otherwise give each section its `allowable_strain_ratio`, "
    "with an upper section where a filling ends",
)
INCONCLUSIVE_SHELLS = _kind(
    DoubtCode.DOUBT_CODE_INCONCLUSIVE_SHELLS,
    "the shells do not settle this case",
    "Look at the runs with `pierwise buckling`. Then accept this doubt with your reason, or give "
    "`allowable_strain_ratio` in place of `limits`",
)
COARSE_SHELLS = _kind(
    DoubtCode.DOUBT_CODE_COARSE_SHELLS,
    "the shells are too coarse for the wall, so they buckle late",
    "Raise the numbers of elements in `shell_model`",
)
UNCONFIRMED_RF = _kind(
    DoubtCode.DOUBT_CODE_UNCONFIRMED_RF,
    "RF is from an unconfirmed formula",
    "Give `rf` and `rf_y` from the drawings",
)
UNCONFIRMED_PORTAL_LIMIT = _kind(
    DoubtCode.DOUBT_CODE_UNCONFIRMED_PORTAL_LIMIT,
    "the railway skeleton's rotations and its levels of damage are unconfirmed",
    "Give `peak_rotation_ratio`, and keep `damage_level` at 2 or less",
)
UNCOUPLED_MODEL = _kind(
    DoubtCode.DOUBT_CODE_UNCOUPLED_MODEL,
    "the model ignores the coupling of the two directions",
    "Use `model: fibre`, or for a portal `axial_force: fibre`. Shake one on pivots in one direction "
    "at a time",
)
AXIAL_FORCE = _kind(
    DoubtCode.DOUBT_CODE_AXIAL_FORCE,
    "the axial force leaves the range that the hinges' M-φ curves were set for",
    "Use `axial_force: fibre`",
)
BEAM_YIELDS = _kind(
    DoubtCode.DOUBT_CODE_BEAM_YIELDS,
    "the beam is modelled as elastic, but passes its yield moment",
    "State the portal as a `frame`, whose beam yields and is checked",
)
STEEL_SHEAR = _kind(
    DoubtCode.DOUBT_CODE_STEEL_SHEAR,
    "the steel walls yield in shear, which the model takes as elastic",
    "Check the thickness of the webs. If it is right, they need thickening",
)
TENSILE_STRAIN = _kind(
    DoubtCode.DOUBT_CODE_TENSILE_STRAIN,
    "steel or bars are stretched by more than 5 %, and are not checked for fracture",
    "Check the area of steel. If it is right, the member needs strengthening",
)

# Other members.

ELASTIC_MEMBER = _kind(
    DoubtCode.DOUBT_CODE_ELASTIC_MEMBER,
    "an elastic member has no strength, so it is not checked",
    "Give its `strength_knm` and `strength_kn`; for the cap of a bent, each has `cap_` before it",
)
CRUSHING = _kind(
    DoubtCode.DOUBT_CODE_CRUSHING,
    "the compression is more than 8 times the tensile strength, and crushing is not checked",
    "Check the deck's mass and the sizes. If they are right, the section needs enlarging",
)

# Bearings.

BEARING_STRENGTH = _kind(
    DoubtCode.DOUBT_CODE_BEARING_STRENGTH,
    "a fixed bearing or a side block has no `strength_kn`, so it is not checked",
    "Give the bearing's `strength_kn`",
)
BEARING_TRAVEL = _kind(
    DoubtCode.DOUBT_CODE_BEARING_TRAVEL,
    "a sliding bearing has no `travel_m`, so it is not checked",
    "Give the bearing's `travel_m`",
)
BEARING_UPLIFT = _kind(
    DoubtCode.DOUBT_CODE_BEARING_UPLIFT,
    "a bearing that cannot lift in the model is pulled upward, and that is not checked",
    "If it is held down, give its `uplift_strength_kn`",
)
BEARING_SIZE = _kind(
    DoubtCode.DOUBT_CODE_BEARING_SIZE,
    "an isolator has no size in plan, so it is not checked for rolling off or buckling",
    "Give its `length_mm` and `width_mm`, or its `diameter_mm`",
)
BEARING_FIXING = _kind(
    DoubtCode.DOUBT_CODE_BEARING_FIXING,
    "a rubber bearing moves so far that it would roll out unless it is bolted",
    "Give `bolted: true` or `bolted: false`",
)
BEARING_LAYERS = _kind(
    DoubtCode.DOUBT_CODE_BEARING_LAYERS,
    "a rubber bearing would buckle if its layers are thick",
    "Give its `layer_thickness_mm`",
)
RUBBER_HARDENING = _kind(
    DoubtCode.DOUBT_CODE_RUBBER_HARDENING,
    "the hardening of rubber is published only for a shear modulus of 1.2 MPa",
    "Use `model: handbook`, or a `bilinear` bearing with the maker's constants",
)
BEARING_CONSTANTS = _kind(
    DoubtCode.DOUBT_CODE_BEARING_CONSTANTS,
    "the bearings' constants did not come to agree with their peak strains",
    "Give each lead-rubber bearing its `design_strain`",
)

BEARING_LIFT = _kind(
    DoubtCode.DOUBT_CODE_BEARING_LIFT,
    "a bearing lifts by more than 25 mm, and may not seat again",
    "Give its `lift_limit_m`; or if it is held down, its `uplift_strength_kn`",
)

# Seats and foundations.

SEAT_LENGTH = _kind(
    DoubtCode.DOUBT_CODE_SEAT_LENGTH,
    "a deck's end has no `seat_m`, so its fall is not checked",
    "Give `seat_m` where a deck ends, and `seat_across_m` where it slides far across",
)
FOOTING_LIFT = _kind(
    DoubtCode.DOUBT_CODE_FOOTING_LIFT,
    "a footing lifts from half of its base, and the soil under its edge is not checked",
    "Give the footing's `bearing_strength_kpa`",
)
LIQUEFACTION = _kind(
    DoubtCode.DOUBT_CODE_LIQUEFACTION,
    "the ground is likely to liquefy, which the model leaves out",
    "Give the log's `water_depth_m`. If it is right, have the ground studied, and accept this "
    "doubt with your reason",
)

# Shaking.

NOT_SHAKEN = _kind(
    DoubtCode.DOUBT_CODE_NOT_SHAKEN,
    "it does not move in any case: no motion acts under these inputs",
    "Add a motion with horizontal components, or the `inputs` under which they act",
)
UNSHAKEN_DIRECTION = _kind(
    DoubtCode.DOUBT_CODE_UNSHAKEN_DIRECTION,
    "no case shook it in one direction, and it is not the same from every side",
    "Use `angles_deg: [0, 45, 90, 135]` with all three `inputs`",
)
MISSING_COMPONENT = _kind(
    DoubtCode.DOUBT_CODE_MISSING_COMPONENT,
    "its station's record has only one horizontal component, so the shaking is understated",
    "Add the station's other files",
)
DAMAGED_STATION = _kind(
    DoubtCode.DOUBT_CODE_DAMAGED_STATION,
    "the nearest station's record is damaged, so the shaking may be understated",
    "Fetch the files that were skipped again",
)

# Inputs that flatter.

HIGH_DAMPING = _kind(
    DoubtCode.DOUBT_CODE_HIGH_DAMPING,
    "a main mode gets more than 10 % of critical damping",
    "Give a ratio of 0.1 or less, and leave out `rayleigh_periods_s` and `damping.modes`",
)
LONG_PERIOD = _kind(
    DoubtCode.DOUBT_CODE_LONG_PERIOD,
    "the period is improbably long",
    "Correct the mass or the stiffness that is in the wrong unit",
)
SOFT_FOUNDATION = _kind(
    DoubtCode.DOUBT_CODE_SOFT_FOUNDATION,
    "most of the movement is in the foundation's springs, which are not checked",
    "Correct springs that are not in kN/m and kNm/rad, or leave them out for a fixed base",
)
LONG_HINGE = _kind(
    DoubtCode.DOUBT_CODE_LONG_HINGE,
    "the plastic hinge is improbably long for its member",
    "Correct `hinge_length_m`, or leave it out",
)
LIGHT_LOAD = _kind(
    DoubtCode.DOUBT_CODE_LIGHT_LOAD,
    "a pier carries less than 0.1 % of its squash load",
    "Give the mass that it carries, in tonnes",
)
IMPROBABLE_VALUE = _kind(
    DoubtCode.DOUBT_CODE_IMPROBABLE_VALUE,
    "an input is far from what real structures have",
    "Correct the value or its unit. A spring that is meant to be rigid is left out, or is 1e12",
)

# The solution.

TIME_STEP = _kind(
    DoubtCode.DOUBT_CODE_TIME_STEP,
    "the time step is too long",
    "Shorten `time_step_s`",
)
ENERGY_BALANCE = _kind(
    DoubtCode.DOUBT_CODE_ENERGY_BALANCE,
    "the energy balance is out by 1 % or more",
    "Shorten `time_step_s`, or check the scale of a motion that hardly moves the structure",
)
COARSE_MESH = _kind(
    DoubtCode.DOUBT_CODE_COARSE_MESH,
    "the mesh is too coarse for the pulse",
    "Give a smaller `element_size_m`",
)
COARSE_RECORD = _kind(
    DoubtCode.DOUBT_CODE_COARSE_RECORD,
    "the record is sampled too slowly for the pier's vertical period",
    "Use a record that is sampled faster, or pulses",
)

# Checking.

NOT_CHECKED = _kind(
    DoubtCode.DOUBT_CODE_NOT_CHECKED,
    "the response lacks what one way of failing is checked by",
    "Give the channels that `pierwise history` lists, or assess the structure again",
)
UNCOUNTED_CHECK = _kind(
    DoubtCode.DOUBT_CODE_UNCOUNTED_CHECK,
    "a check that the criteria do not count is past its limit",
    "List it in the criteria's `checks`",
)
NO_CHECK = _kind(
    DoubtCode.DOUBT_CODE_NO_CHECK,
    "none of the checks in the criteria applies",
    "Leave out the criteria's `checks`, or give the structure a part that has a limit",
)
SAMPLED_SIZES = _kind(
    DoubtCode.DOUBT_CODE_SAMPLED_SIZES,
    "the sizes were sampled by a screening, and are not those of the real bridge",
    "Correct every size from the drawings, and then remove `sampled`",
)
UNCLASSIFIED = _kind(
    DoubtCode.DOUBT_CODE_UNCLASSIFIED,
    "it was flagged with no code, by its sender or by an earlier release",
    "Assess it again",
)

NOT_COVERED: dict[int, str] = {
    NotCovered.NOT_COVERED_GROUND: "liquefaction, slides and faults in the ground",
    NotCovered.NOT_COVERED_FOUNDATION: "the strength of footings, piles and linear springs",
    NotCovered.NOT_COVERED_CONNECTIONS: "anchors, welds, joints, and splices or cut-offs that are not given",
    NotCovered.NOT_COVERED_BEARINGS: "bearings that are not in the model",
    NotCovered.NOT_COVERED_SEAT: "a span's fall from its seat",
    NotCovered.NOT_COVERED_DECK: "the strength of the deck",
    NotCovered.NOT_COVERED_ABUTMENTS: "the strength of the abutments",
    NotCovered.NOT_COVERED_POUNDING: "pounding at the deck's ends",
    NotCovered.NOT_COVERED_HELD_DIRECTION: "sway in the direction in which the model is held",
    NotCovered.NOT_COVERED_VERTICAL_SHAKING: "vertical shaking, which no motion has",
    NotCovered.NOT_COVERED_HORIZONTAL_SHAKING: "horizontal shaking, under which a pier bends and shears",
}
