"""A pier whose shells buckle soon, on a mesh that is quick."""

COARSE = {"elements_round": 12, "elements_to_first_diaphragm": 14, "elements_per_interval": 2}
THIN = {
    "height_m": 6.45,
    "mass_t": 100,
    "pipe": {"diameter_m": 1.17, "thickness_mm": 12},
    "steel": {"grade": "SM490", "law": "bilinear"},
}


def shell_limited_pier(id="P", **changes):
    """Its Rt of 0.13 is outside the formulas' ranges."""
    return {"id": id, "column": THIN | {"limits": "shells", "shell_model": COARSE} | changes}
