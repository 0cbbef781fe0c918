"""The columns that an inventory may have."""

from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.inventory.facts import FACTS
from pierwise.inputs.inventory.keys import headings_of_keys
from pierwise.inputs.sizes import KILONEWTONS, METRES, MILLIMETRES, TONNES
from pierwise.standards import GRAVITY

_WEIGHTS = {"kn": 1 / GRAVITY, "mn": 1000 / GRAVITY, "tf": 1.0, "t": 1.0}

ID = Quantity(
    "id",
    "structure,structure id,feature id,pier id,橋脚ID,構造物ID,構造物番号,管理番号,整理番号",
    path="id",
)
PIER = Quantity("pier", "pier no,pier number,橋脚,橋脚番号,橋脚No,下部工番号")
BRIDGE = Quantity("bridge", "bridge id,bridge no,橋梁,橋梁ID,橋梁番号,橋梁コード", path="bridge_id")
BRIDGE_NAME = Quantity("bridge_name", "橋梁名,橋名,橋梁名称")
FACILITY_NAME = Quantity("施設名", "施設名称,B.ID.02,B.ID.02: Bridge Name")
NAME = Quantity("name", "pier name,名称,橋脚名,橋脚名称", path="name")
ROUTE = Quantity("route", "route name,road,line,路線,路線名,線名", path="route")
LATITUDE = Quantity(
    "latitude",
    "lat,latitude deg,緯度,北緯,南緯,起点側緯度,起点緯度,16 - Latitude,B.L.05,B.L.05: Latitude",
    path="position.latitude_deg",
)
LONGITUDE = Quantity(
    "longitude",
    "lon,lng,long,longitude deg,経度,東経,西経,起点側経度,起点経度,17 - Longitude,B.L.06,B.L.06: Longitude",
    path="position.longitude_deg",
)
GROUND = Quantity("ground_type", "ground,ground class,地盤種別,地盤種,地盤", path="ground_type")
IMPORTANCE = Quantity(
    "importance", "importance class,重要度,重要度区分,橋の重要度", path="importance"
)
SITE = Quantity("hazard_site", "", path="hazard_site")

HEIGHT = Quantity(
    "height",
    "pier height,column height,高さ,橋脚高,橋脚高さ,柱高,柱高さ,柱長",
    METRES,
    "column.height_m",
)
DIAMETER = Quantity(
    "diameter", "outer diameter,outside diameter,外径,直径,管径", METRES, "column.pipe.diameter_m"
)
THICKNESS = Quantity(
    "thickness",
    "wall thickness,plate thickness,板厚,肉厚,管厚",
    MILLIMETRES,
    "column.pipe.thickness_mm",
)
MASS = Quantity(
    "mass", "top mass,deck mass,質量,上部構造質量,上部工質量,集中質量", TONNES, "column.mass_t"
)
WEIGHT = Quantity(
    "weight", "dead load,重量,上部構造重量,上部工重量,死荷重,死荷重反力", _WEIGHTS, "column.mass_t"
)
GRADE = Quantity(
    "grade", "steel,steel grade,鋼種,材質,鉄筋種別,鉄筋材質,鉄筋規格", path="column.steel.grade"
)
OF_THE_MODEL = (
    HEIGHT,
    MASS,
    WEIGHT,
    DIAMETER,
    THICKNESS,
    Quantity(
        "corrosion_loss",
        "corrosion,thickness loss,腐食量,腐食減厚,腐食減厚量,減肉量,板厚減少量",
        MILLIMETRES,
        "column.pipe.corrosion_loss_mm",
    ),
    GRADE,
    Quantity("law", "steel law,構成則", path="column.steel.law"),
    Quantity(
        "yield_stress",
        "yield strength,降伏応力,降伏応力度,降伏点,降伏強度",
        {"mpa": 1.0},
        "column.steel.yield_stress_mpa",
    ),
    Quantity(
        "tensile_strength", "引張強度,引張強さ", {"mpa": 1.0}, "column.steel.tensile_strength_mpa"
    ),
    Quantity(
        "elastic_modulus",
        "youngs modulus,弾性係数,ヤング係数,ヤング率",
        {"gpa": 1.0, "mpa": 0.001},
        "column.steel.elastic_modulus_gpa",
    ),
)

# Owners' tables have a width, a span and an area of their own, so these names say whose they are.
BOX_DEPTH = Quantity(
    "box_depth", "section depth,橋軸方向寸法,断面高さ", METRES, "column.box.depth_m"
)
COLUMN_SPACING = Quantity(
    "column_spacing", "portal span,柱間隔,柱中心間隔", METRES, "portal.span_m"
)
AREA = Quantity(
    "section_area", "断面積", {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}, "column.box.area_m2"
)
_INERTIAS = {"m4": 1.0, "cm4": 1e-8, "mm4": 1e-12}
_PIVOT_SIZES = "width shoe_gap band_gap band_clearance flange_height boss_height band_thickness"
OF_CONCRETE = tuple(
    Quantity(name, others, units, f"column.concrete.{path}")
    for name, others, units, path in [
        ("concrete_depth", "RC橋軸方向寸法", METRES, "depth_m"),
        ("concrete_width", "RC橋軸直角方向寸法", METRES, "width_m"),
        ("concrete_diameter", "RC直径", METRES, "diameter_m"),
        ("concrete_strength", "コンクリート強度,設計基準強度", {"mpa": 1.0}, "strength_mpa"),
        ("bar_cover", "かぶり", MILLIMETRES, "cover_mm"),
        ("bar_count", "主鉄筋本数", {}, "bars.count"),
        ("bar_diameter", "主鉄筋径", MILLIMETRES, "bars.diameter_mm"),
        ("side_bar_count", "側方鉄筋本数", {}, "side_bars.count"),
        ("side_bar_diameter", "側方鉄筋径", MILLIMETRES, "side_bars.diameter_mm"),
        ("hoop_diameter", "帯鉄筋径", MILLIMETRES, "hoops.diameter_mm"),
        ("hoop_spacing", "帯鉄筋間隔", MILLIMETRES, "hoops.spacing_mm"),
        ("hoop_effective_length", "帯鉄筋有効長", METRES, "hoops.effective_length_m"),
        ("hoop_legs", "帯鉄筋本数", {}, "hoops.legs"),
        ("hoop_legs_y", "", {}, "hoops.legs_y"),
        ("hoop_yield_stress", "帯鉄筋降伏強度", {"mpa": 1.0}, "hoops.yield_stress_mpa"),
        ("bar_layers", "主鉄筋段数", {}, "bars.layers"),
        ("side_bar_layers", "側方鉄筋段数", {}, "side_bars.layers"),
        ("splice_length", "lap length,重ね継手長", MILLIMETRES, "splice_length_mm"),
        ("concrete_oval", "小判形,小判型", {}, "oval"),
        ("concrete_wall_thickness", "中空壁厚", METRES, "wall_thickness_m"),
        ("bar_corrosion_loss", "鉄筋腐食量", MILLIMETRES, "corrosion_loss_mm"),
        ("concrete_ultimate_strain", "コンクリート終局ひずみ", {}, "ultimate_strain"),
        ("concrete_shear_strength", "橋軸方向せん断耐力", KILONEWTONS, "shear_strength_kn"),
        (
            "concrete_shear_strength_y",
            "橋軸直角方向せん断耐力",
            KILONEWTONS,
            "shear_strength_y_kn",
        ),
    ]
)
_OF_A_CONCRETE_COLUMN = tuple(
    Quantity(name, others, units, f"column.{path}")
    for name, others, units, path in [
        (
            "cut_off_height",
            "段落し高さ,段落とし高さ,段落し位置,段落とし位置",
            METRES,
            "cut_off.height_m",
        ),
        ("cut_off_bar_count", "段落し後主鉄筋本数,段落し後本数", {}, "cut_off.bar_count"),
        ("cut_off_side_bar_count", "段落し後側方鉄筋本数", {}, "cut_off.side_bar_count"),
        ("cut_off_hoop_spacing", "段落し後帯鉄筋間隔", MILLIMETRES, "cut_off.hoop_spacing_mm"),
        ("jacket_material", "巻立て材料", {}, "jacket.material"),
        ("jacket_thickness", "巻立て厚", MILLIMETRES, "jacket.thickness_mm"),
        ("jacket_height", "巻立て高さ", METRES, "jacket.height_m"),
        ("bent_column_count", "RC柱本数", {}, "bent.column_count"),
        ("bent_spacing", "RC柱間隔", METRES, "bent.spacing_m"),
        ("bent_cap_depth", "RC梁高", METRES, "bent.cap_depth_m"),
    ]
)
# In a table of concrete, an unknown header with one of these words may hold what a verdict needs.
HINTS_OF_CONCRETE = {
    "cut_off_height": "段落|cut.?off|curtail",
    "splice_length": "継手|ラップ|splice|\\blap",
    "jacket_material": "巻き?立|jacket",
    "concrete_wall_thickness": "中空|壁厚|hollow|断面形状",
    "concrete_oval": "小判|oval\\b",
    "concrete_width": "柱幅|^width_m$",
    "concrete_shear_strength": "せん断耐力",
    "bent_column_count": "柱本数",
}
# What an owner writes for a detail that a pier does not have.
NONE_OF_CONCRETE = {
    "column.jacket.material": {"なし", "無", "無し", "none", "no", "×"},
    "column.jacket.thickness_mm": {"0"},
    "column.concrete.splice_length_mm": {"0"},
    "column.concrete.wall_thickness_m": {"0"},
    "column.cut_off.height_m": {"0"},
    "column.bent.column_count": {"1"},
}
MODEL_LEVEL = Quantity("model_level", "model,復元力モデル", path="column.model")
OF_OTHER_MODELS = (
    BOX_DEPTH,
    Quantity("box_width", "section width,橋軸直角方向寸法,断面幅", METRES, "column.box.width_m"),
    Quantity("web_thickness", "ウェブ厚,腹板厚", MILLIMETRES, "column.box.web_thickness_mm"),
    Quantity("rib_count", "リブ本数,縦リブ本数", path="column.box.ribs.count"),
    Quantity("rib_height", "リブ高,リブ高さ", MILLIMETRES, "column.box.ribs.height_mm"),
    Quantity("rib_thickness", "リブ厚,リブ板厚", MILLIMETRES, "column.box.ribs.thickness_mm"),
    Quantity("diaphragm_spacing", "ダイアフラム間隔", METRES, "column.box.diaphragm_spacing_m"),
    AREA,
    Quantity(
        "section_inertia",
        "断面二次モーメント,断面2次モーメント",
        _INERTIAS,
        "column.box.inertia_m4",
    ),
    Quantity("section_inertia_y", "", _INERTIAS, "column.box.inertia_y_m4"),
    Quantity("rf", "幅厚比パラメータ", path="column.box.rf"),
    Quantity("rf_y", path="column.box.rf_y"),
    Quantity("steel_allowable_strain_ratio", "許容ひずみ比", path="column.allowable_strain_ratio"),
    Quantity("steel_limits", "限界値の算定法", path="column.limits"),
    Quantity(
        "pipe_diaphragm_spacing",
        "鋼管ダイアフラム間隔",
        METRES,
        "column.shell_model.diaphragm_spacing_m",
    ),
    MODEL_LEVEL,
    Quantity("filling_height", "充填高さ,コンクリート充填高さ", METRES, "column.filling.height_m"),
    Quantity(
        "filling_strength", "充填コンクリート強度", {"mpa": 1.0}, "column.filling.strength_mpa"
    ),
    Quantity("sway_spring", "水平ばね", {"kn/m": 1.0}, "column.foundation.sway_kn_m"),
    Quantity("rocking_spring", "回転ばね", {"knm/rad": 1.0}, "column.foundation.rocking_knm_rad"),
    *OF_CONCRETE,
    *_OF_A_CONCRETE_COLUMN,
    COLUMN_SPACING,
    Quantity("beam_depth", "梁高,梁せい", METRES, "portal.beam.depth_m"),
    Quantity("beam_width", "梁幅", METRES, "portal.beam.width_m"),
    Quantity("beam_thickness", "梁板厚", MILLIMETRES, "portal.beam.thickness_mm"),
    Quantity("axial_force_treatment", path="portal.axial_force"),
    Quantity("portal_peak_rotation_ratio", path="portal.peak_rotation_ratio"),
    Quantity("held_along_bridge", path="portal.held_along_bridge"),
    *(
        Quantity(f"pivot_{n}", "", MILLIMETRES, f"portal.pivot.{n}_mm")
        for n in _PIVOT_SIZES.split()
    ),
)

XROAD_ID = Quantity("施設ID")
# As the legacy NBI file, InfoBridge, the SNBI and map services head them.
NBI_STATE = Quantity("STATE_CODE_001", "1 - State Code,B.L.01,B.L.01: State Code,state code")
NBI_STATE_NAME = Quantity("1 - State Name")
NBI_NUMBER = Quantity(
    "STRUCTURE_NUMBER_008", "8 - Structure Number,B.ID.01,B.ID.01: Bridge Number,structure number"
)
NBI_CARRIES = Quantity("FACILITY_CARRIED_007", "7 - Facility Carried By Structure,facility carried")
NBI_CROSSES = Quantity("FEATURES_DESC_006A", "6A - Features Intersected,features desc")
NBI_ROUTE = Quantity("ROUTE_NUMBER_005D", "5D - Route Number,route number")
NBI_LATITUDE, NBI_LONGITUDE = Quantity("LAT_016"), Quantity("LONG_017")

ROW_TYPE = Quantity("row_type", "行種別,行の種類")

NAMED = (
    ROW_TYPE,
    *(ID, BRIDGE, BRIDGE_NAME, PIER, NAME, ROUTE, LATITUDE, LONGITUDE, GROUND, IMPORTANCE, SITE),
    *OF_THE_MODEL,
    *OF_OTHER_MODELS,
    *(XROAD_ID, FACILITY_NAME, NBI_STATE, NBI_STATE_NAME, NBI_NUMBER),
    *(NBI_CARRIES, NBI_CROSSES, NBI_ROUTE, NBI_LATITUDE, NBI_LONGITUDE),
)
KEYS = headings_of_keys(NAMED)
INVENTORY = Vocabulary(*NAMED, exact=KEYS, carried=FACTS)


def is_of_a_pier(quantity: Quantity) -> bool:
    """Whether it fills a field of a pier's structure, other than those that say which it is."""
    is_of_a_bridge = quantity.path.startswith(("support.", "span."))
    return bool(quantity.path) and quantity not in (ID, BRIDGE) and not is_of_a_bridge
