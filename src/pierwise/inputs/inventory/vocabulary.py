"""The columns that an inventory may have."""

from pierwise.inputs.headers import METRES, MILLIMETRES, Quantity, Vocabulary
from pierwise.standards import GRAVITY

_TONNES = {"t": 1.0, "kg": 0.001}
_WEIGHTS = {"kn": 1 / GRAVITY, "mn": 1000 / GRAVITY, "tf": 1.0, "t": 1.0}

ID = Quantity(
    "id", "structure,structure id,pier id,橋脚ID,構造物ID,構造物番号,管理番号,整理番号", path="id"
)
PIER = Quantity("pier", "pier no,pier number,橋脚,橋脚番号,橋脚No,下部工番号")
BRIDGE = Quantity("bridge", "bridge id,bridge no,橋梁,橋梁ID,橋梁番号,橋梁コード", path="bridge_id")
BRIDGE_NAME = Quantity("bridge_name", "橋梁名,橋名,橋梁名称")
NAME = Quantity("name", "pier name,名称,橋脚名,橋脚名称", path="name")
ROUTE = Quantity("route", "route name,road,line,路線,路線名,線名", path="route")
LATITUDE = Quantity("latitude", "lat,latitude deg,緯度,北緯", path="position.latitude_deg")
LONGITUDE = Quantity(
    "longitude", "lon,lng,long,longitude deg,経度,東経", path="position.longitude_deg"
)
GROUND = Quantity("ground_type", "ground,ground class,地盤種別,地盤種,地盤", path="ground_type")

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
    "mass", "top mass,deck mass,質量,上部構造質量,上部工質量,集中質量", _TONNES, "column.mass_t"
)
WEIGHT = Quantity(
    "weight", "dead load,重量,上部構造重量,上部工重量,死荷重,死荷重反力", _WEIGHTS, "column.mass_t"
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
    Quantity("grade", "steel,steel grade,鋼種,材質", path="column.steel.grade"),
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

XROAD_ID = Quantity("施設ID")
NBI_STATE, NBI_NUMBER = Quantity("STATE_CODE_001"), Quantity("STRUCTURE_NUMBER_008")

INVENTORY = Vocabulary(
    *(ID, BRIDGE, BRIDGE_NAME, PIER, NAME, ROUTE, LATITUDE, LONGITUDE, GROUND),
    *OF_THE_MODEL,
    *(XROAD_ID, NBI_STATE, NBI_NUMBER),
)
