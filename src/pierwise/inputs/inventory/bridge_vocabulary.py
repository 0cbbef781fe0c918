"""The further columns of a table whose rows are the supports and the spans of whole bridges."""

from pierwise.inputs.headers import Heading, Quantity, Vocabulary
from pierwise.inputs.inventory import vocabulary as of_piers
from pierwise.inputs.inventory.keys import paths_of
from pierwise.inputs.sizes import KILONEWTONS, METRES, MILLIMETRES, TONNES, Units
from pierwise.v1.bridge_pb2 import Deck, Support

NUMBER = Quantity("number", "no,order,番号,順番,順序")
SUPPORT = Quantity("support", "support id,支点,支点名,下部工名")
SPAN = Quantity("span_length", "span,支間長,径間長,支間", METRES)
BEARING = Quantity("bearing", "bearing type,支承,支承種別,支承形式")
NEXT_BEARING = Quantity(
    "next_bearing", "next bearing type,次径間支承,次径間支承種別,次径間支承形式"
)
RADIUS = Quantity("radius", "曲線半径", METRES)
HEADING = Quantity("heading", "橋軸方位", {"deg": 1.0, "°": 1.0, "度": 1.0})
CONTINUOUS = Quantity("continuous", "連続,連続桁", path="span.continuous")

SPAN_WORDS, PIER_WORDS, ABUTMENT_WORDS = {"span", "径間"}, {"pier", "橋脚"}, {"abutment", "橋台"}
SUPPORT_WORDS = {"support", "支点", *PIER_WORDS, *ABUTMENT_WORDS}
HINTS = {
    "skew": "skew|斜角|交角|交差角",
    "radius": "radius|curv|半径",
    "deck_mass_per_length": "(mass|weight|重量|質量|死荷重).*(/ ?m|per)|deck.*(mass|weight)|上部.*[重質]量",
    "gap": "gap|遊間",
    "seat": "seat|かかり|掛かり",
    "bearing_count": "(number|no|count).*bearings|支承.*数",
    "restrainer_strength": "restrainer|落橋防止",
    "shear_key_strength": "shear.?key|せん断キー",
    "footing_length": "footing|フーチング",
    "pile_diameter": "pile|杭",
    "ground_water_depth": "water.*(depth|table|level)|地下水",
    "soil_bearing_strength": "kpa|支持力",
}
"""A further column that matches may be this one, if the table lacks it, and must not be lost unseen."""
BEARING_WORDS = {
    "固定": "fixed",
    "可動": "sliding",
    "すべり": "sliding",
    "f": "fixed",
    "m": "sliding",
    "パッド": "pad",
    "ゴムパッド": "pad",
    "積層ゴム": "rubber",
    "鉛プラグ": "lead_rubber",
    "lrb": "lead_rubber",
    **{
        name.replace("_", ""): name
        for name in ("fixed", "sliding", "pad", "rubber", "lead_rubber", "bilinear")
    },
}
OF_ITS_TYPE = "*"
"""In a path, it stands for the type of the row's bearing."""

_STIFFNESS: Units = {"kn/m": 1.0}
_OF_A_BEARING: list[tuple[str, str, Units, str]] = [
    ("bearing_strength", "支承耐力", KILONEWTONS, "strength_kn"),
    ("bearing_uplift_strength", "支承上揚耐力", KILONEWTONS, "uplift_strength_kn"),
    ("side_block", "サイドブロック", {}, "held_across"),
    ("friction", "摩擦係数", {}, "*.friction"),
    ("travel", "許容移動量", METRES, "*.travel_m"),
    ("rubber_area", "ゴム面積", {"mm2": 1.0, "cm2": 100.0, "m2": 1e6}, "*.area_mm2"),
    ("rubber_thickness", "ゴム総厚", MILLIMETRES, "*.rubber_thickness_mm"),
    ("rubber_modulus", "ゴムせん断弾性係数", {"mpa": 1.0}, "*.shear_modulus_mpa"),
    ("lead_area", "鉛プラグ面積", {"mm2": 1.0, "cm2": 100.0}, "*.lead_area_mm2"),
]
_OF_A_SUPPORT: list[tuple[str, str, Units, str]] = [
    *((name, others, units, f"bearing.{path}") for name, others, units, path in _OF_A_BEARING),
    *(
        (f"next_{name}", f"次径間{others}", units, f"next_bearing.{path}")
        for name, others, units, path in _OF_A_BEARING
    ),
    ("bearing_count", "支承数,支承基数", {}, "bearing_count"),
    ("bearing_spacing", "支承間隔", METRES, "bearing_spacing_m"),
    ("gap", "遊間,遊間量,桁遊間", METRES, "gap_m"),
    ("seat", "seat length,桁かかり長,けたかかり長", METRES, "seat_m"),
    ("next_seat", "次径間桁かかり長", METRES, "next_seat_m"),
    ("seat_across", "直角方向縁端距離", METRES, "seat_across_m"),
    # A Japanese 斜角 is 90° where a bridge is square, so it is not among these names.
    ("skew", "skew angle,直橋からの傾き", HEADING.units, "skew_deg"),
    ("joint", "掛違い,かけ違い", {}, "joint"),
    ("built_in", "剛結", {}, "built_in"),
    ("footing_mass", "フーチング質量", TONNES, "footing_mass_t"),
    ("adjacent_mass", "隣接桁質量", TONNES, "adjacent_mass_t"),
    ("back_wall_height", "パラペット高", METRES, "backfill.height_m"),
    ("shear_key_strength", "せん断キー耐力", KILONEWTONS, "shear_keys.strength_kn"),
    ("shear_key_gap", "せん断キー遊間", METRES, "shear_keys.gap_m"),
    ("restrainer_count", "落橋防止ケーブル本数", {}, "restrainers.count"),
    ("restrainer_strength", "落橋防止ケーブル耐力", KILONEWTONS, "restrainers.strength_kn"),
    ("restrainer_stiffness", "落橋防止ケーブル剛性", _STIFFNESS, "restrainers.stiffness_kn_m"),
    ("restrainer_slack", "落橋防止ケーブル遊間", METRES, "restrainers.slack_m"),
]
_OF_A_FOUNDATION: list[tuple[str, str, Units, str]] = [
    ("footing_length", "フーチング橋軸方向幅", METRES, "footing.length_m"),
    ("footing_width", "フーチング直角方向幅", METRES, "footing.width_m"),
    ("footing_thickness", "フーチング厚", METRES, "footing.thickness_m"),
    ("footing_depth", "根入れ深さ", METRES, "footing.depth_m"),
    (
        "soil_bearing_strength",
        "極限支持力度",
        {"kpa": 1.0, "kn/m2": 1.0},
        "footing.bearing_strength_kpa",
    ),
    ("pile_count_x", "橋軸方向杭列数", {}, "piles.count_x"),
    ("pile_count_y", "直角方向杭列数", {}, "piles.count_y"),
    ("pile_diameter", "杭径", METRES, "piles.diameter_m"),
    ("pile_length", "杭長", METRES, "piles.length_m"),
    ("boring_log", "柱状図", {}, "boring_log.path"),
    ("ground_water_depth", "地下水位", METRES, "boring_log.water_depth_m"),
]
_OF_A_SPAN: list[tuple[str, str, Units, str]] = [
    ("deck_type", "上部工形式,上部構造形式,桁形式", {}, "type"),
    ("deck_width", "幅員,全幅員", METRES, "width_m"),
    ("deck_depth", "桁高", METRES, "depth_m"),
    ("deck_mass_per_length", "単位長質量", {"t/m": 1.0}, "mass_t_per_m"),
]
JAPANESE_SKEW = Quantity("斜角", "", HEADING.units)

OWN = (
    *(NUMBER, SUPPORT, SPAN, BEARING, NEXT_BEARING, RADIUS, HEADING, CONTINUOUS, JAPANESE_SKEW),
    *(
        Quantity(name, others, units, start + path)
        for start, rows in [
            ("support.", _OF_A_SUPPORT),
            ("column.foundation.", _OF_A_FOUNDATION),
            ("span.", _OF_A_SPAN),
        ]
        for name, others, units, path in rows
    ),
)


def _headings_of_keys() -> dict[str, Heading]:
    """Every key of a support, and of a deck after `deck.`, is a header too."""
    by_path = {quantity.path: quantity for quantity in OWN}
    keys = {
        key: f"support.{key}"
        for key in paths_of(Support.DESCRIPTOR)
        if key.split(".")[0] not in ("id", "pier", "portal", "foundation")
    }
    keys |= {f"deck.{key}": f"span.{key}" for key in paths_of(Deck.DESCRIPTOR)}
    quantities = {key: by_path.get(path) or Quantity(key, path=path) for key, path in keys.items()}
    return {key: Heading(each, next(iter(each.units), "")) for key, each in quantities.items()}


WHOLE_BRIDGES = Vocabulary(*of_piers.NAMED, *OWN, exact=of_piers.KEYS | _headings_of_keys())
