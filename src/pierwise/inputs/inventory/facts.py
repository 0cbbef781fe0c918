"""The facts that a list may give of a bridge, with their headers. A screening samples those it lacks.

A list's columns are stored as labels, so these are read only when a bridge is screened.
"""

import functools
from dataclasses import dataclass

from pierwise.inputs.headers import Heading, Quantity, Vocabulary
from pierwise.inputs.sizes import METRES, MILLIMETRES, Units

Value = float | str

YES_OR_NO = "no", "yes"
DECK_TYPES = (
    *("timber", "concrete_slab", "concrete_girder"),
    *("steel_girder", "steel_box", "concrete_box"),
)


@dataclass(frozen=True, eq=False)
class Fact(Quantity):
    """A number within its bounds, one of its choices, or else any text."""

    bounds: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    is_of_piers: bool = False


def _number(name: str, others: str, units: Units, low: float, high: float) -> Fact:
    return Fact(name, others, units, bounds=(low, high))


def _of_piers(name: str, others: str, units: Units, low: float, high: float) -> Fact:
    return Fact(name, others, units, bounds=(low, high), is_of_piers=True)


LENGTH = _number(
    "length",
    "bridge length,structure length,total length,overall length,橋長,橋梁延長,49 - Structure Length",
    METRES,
    1,
    60_000,
)
TYPE = Fact(
    "type",
    "bridge type,structure type,superstructure,superstructure type,form,橋梁の種類,橋梁種別,橋種,"
    "形式,構造形式,橋梁形式,上部工形式,上部構造形式,桁形式",
)
MATERIAL = Fact("material", "superstructure material,材料,使用材料,上部工材料")
NBI_MATERIAL = Fact("STRUCTURE_KIND_043A", "43A - Main Span Material")
NBI_DESIGN = Fact("STRUCTURE_TYPE_043B", "43B - Main Span Design")
SNBI_MATERIAL = Fact("B.SP.04", "B.SP.04: Span Material")
SNBI_DESIGN = Fact("B.SP.06", "B.SP.06: Span Type")
NBI_RECORD = Fact("RECORD_TYPE_005A")
NBI_STATE = Fact(
    "STATE_CODE_001", "1 - State Code,B.L.01,B.L.01: State Code,state code,1 - State Name"
)
SPANS = _number(
    "spans",
    "span count,number of spans,no of spans,径間数,MAIN_UNIT_SPANS_045,"
    "45 - Number of Spans in Main Unit,B.SP.02,B.SP.02: Number of Spans",
    {},
    1,
    3000,
)
APPROACH_SPANS = _number(
    "approach_spans", "APPR_SPANS_046,46 - Number of Approach Spans", {}, 1, 3000
)
LONGEST_SPAN = _number(
    "longest_span",
    "max span,maximum span,max span length,最大支間長,最大支間,最大径間長,48 - Length of Maximum Span",
    METRES,
    1,
    2100,
)
ROADWAY = _number("roadway_width", "有効幅員,車道幅員", METRES, 0.5, 200)
CLEARANCE = _number("clearance_under", "桁下高,桁下高さ", METRES, 1, 30)
JAPANESE_SKEW = _number("斜角", "", {}, 10, 170)
REGION = Fact("design_region")

YEAR = _number(
    "year",
    "year built,built,construction year,year of construction,架設年,架設年度,架設年次,架設年度_4桁,"
    "竣工年,竣工年度,完成年,完成年度,YEAR_BUILT_027,27 - Year Built,B.W.01,B.W.01: Year Built",
    {},
    1600,
    2100,
)
WIDTH = _number(
    "width",
    "deck width,bridge width,total width,幅員,全幅員,全幅,総幅員,52 - Deck Width - Out to Out",
    METRES,
    0.5,
    200,
)
DECK_TYPE = Fact("deck_type", choices=DECK_TYPES)
USUAL_SPAN = _number("usual_span", "", METRES, 2, 150)
SKEW = _number(
    "skew", "skew deg,skew angle,DEGREES_SKEW_034,34 - Skew Angle,B.G.11,B.G.11: Skew", {}, 0, 99
)
CONTINUOUS = Fact("continuous", "連続,連続桁", choices=YES_OR_NO, is_of_piers=True)
GROUND = Fact(
    "ground_type",
    "ground,ground class,地盤種別,地盤種,地盤",
    choices=("I", "II", "III"),
    is_of_piers=True,
)

SAMPLED = (
    *(YEAR, WIDTH, DECK_TYPE, USUAL_SPAN, SKEW, CONTINUOUS),
    Fact(
        "bearing",
        "bearing type,支承,支承種別,支承形式",
        choices=("steel", "dowel", "pad", "rubber", "built_in"),
    ),
    _number("bearing_strength_ratio", "", {}, 0.05, 10),
    _number("friction", "摩擦係数", {}, 0.02, 1),
    _number(
        "seat", "seat length,seat width,support length,桁かかり長,けたかかり長", METRES, 0.05, 5
    ),
    _number("seat_across", "直角方向縁端距離", METRES, 0.08, 5),
    _number("gap", "joint gap,遊間,遊間量,桁遊間", METRES, 0.005, 1),
    Fact("restrainers", "落橋防止,落橋防止構造", choices=YES_OR_NO),
    _number("damping_ratio", "", {}, 0.005, 0.1),
    GROUND,
    Fact("pier_type", "橋脚形式", choices=("bent", "column", "wall"), is_of_piers=True),
    _of_piers("pier_height", "column height,pier ht,橋脚高,橋脚高さ", METRES, 1.5, 100),
    _of_piers("design_coefficient", "", {}, 0.01, 2),
    _of_piers("axial_load_ratio", "", {}, 0.01, 0.3),
    _of_piers("bar_ratio", "", {}, 0.002, 0.05),
    _of_piers("hoop_spacing", "帯鉄筋間隔", MILLIMETRES, 50, 1000),
    _of_piers("hoop_diameter", "帯鉄筋径", MILLIMETRES, 6, 32),
    _of_piers("hoop_effective_length", "帯鉄筋有効長", METRES, 0.2, 30),
    _of_piers("concrete_strength", "コンクリート強度,設計基準強度", {"mpa": 1.0}, 12, 70),
    _of_piers("bar_yield_stress", "", {"mpa": 1.0}, 200, 700),
    Fact("lap_splice", "重ね継手", choices=YES_OR_NO, is_of_piers=True),
    Fact("cut_off", "段落し,段落とし", choices=YES_OR_NO, is_of_piers=True),
    Fact("jacket", "巻立て", choices=("none", "steel", "frp"), is_of_piers=True),
)
"""In the order in which they are drawn. An assumption about one may depend on those before it."""

_ONLY_GIVEN = (
    *(LENGTH, TYPE, MATERIAL, SPANS, APPROACH_SPANS, LONGEST_SPAN, ROADWAY, CLEARANCE),
    *(
        JAPANESE_SKEW,
        REGION,
        NBI_MATERIAL,
        NBI_DESIGN,
        SNBI_MATERIAL,
        SNBI_DESIGN,
        NBI_RECORD,
        NBI_STATE,
    ),
)
# The legacy NBI is in metres, and its successor is in feet.
_WITH_THEIR_UNITS = {
    "STRUCTURE_LEN_MT_049": Heading(LENGTH, "m"),
    "DECK_WIDTH_MT_052": Heading(WIDTH, "m"),
    "ROADWAY_WIDTH_MT_051": Heading(ROADWAY, "m"),
    "MAX_SPAN_LEN_MT_048": Heading(LONGEST_SPAN, "m"),
    "VERT_CLR_UND_054B": Heading(CLEARANCE, "m"),
    **{
        header: Heading(fact, "ft")
        for item, words, fact in [
            ("B.G.02", "Total Bridge Length", LENGTH),
            ("B.G.03", "Maximum Span Length", LONGEST_SPAN),
            ("B.G.05", "Bridge Width Out-to-Out", WIDTH),
        ]
        for header in (item, f"{item}: {words}")
    },
}
FACTS = Vocabulary(*_ONLY_GIVEN, *SAMPLED, exact=_WITH_THEIR_UNITS)


@functools.lru_cache(maxsize=4096)
def fact_in(header: str) -> tuple[Fact, str] | None:
    """With its unit, which InfoBridge ends with a stop. A header such as 橋長（不明） holds no length."""
    fact, unit = FACTS.understand(header.replace(".)", ")")) or (None, "")
    if not isinstance(fact, Fact) or (fact.units and unit not in ("", *fact.units)):
        return None
    return fact, unit
