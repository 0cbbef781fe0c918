"""The drawings that the report prints and the web page plays."""

import json
import math
from xml.etree import ElementTree

import numpy as np
import pytest

import pierwise
from pierwise.reports.drawings import drawings_of
from pierwise.reports.drawings.sections import bar_places
from pierwise.structures import build_model
from pierwise.v1.result_pb2 import StructureResult
from tests.support import CONCRETE, burst, concrete_pier, motion, pier, simple_spans, study
from tests.sweep.generator import structure_of
from tests.sweep.ordinary import ordinary_bridge

SVG = "{http://www.w3.org/2000/svg}"


def loaded(plain):
    return pierwise.load_study({"structures": [plain]}).structures[0]


def polygons(drawn):
    for each in ElementTree.fromstring(drawn.svg).iter(f"{SVG}polygon"):
        points = np.array([pair.split(",") for pair in each.get("points").split()], float)
        yield points, json.loads(each.get("data-moves", "{}"))


def test_a_pier_is_drawn_to_scale():
    elevations, _ = drawings_of(StructureResult(definition=loaded(pier())), "en")
    width, height = max((np.ptp(points, axis=0) for points, _ in polygons(elevations)), key=max)
    assert height / width == pytest.approx(6.45 / 1.17, rel=0.005)


@pytest.mark.parametrize(
    "plain",
    [*map(structure_of, range(8)), *map(ordinary_bridge, range(3))],
    ids=lambda plain: plain["id"],
)
def test_whichever_part_governs_is_pointed_out(plain):
    definition = loaded(plain)
    checked = [name for name, parts in build_model(definition).components.items() if parts]
    for name in {name.rstrip("0123456789"): name for name in checked}.values():
        result = StructureResult(
            definition=definition, governing_check="CHECK_KIND_SHEAR", governing_component=name
        )
        assert 'class="governing"' in drawings_of(result, "en")[0].svg, name


@pytest.mark.parametrize("oval", [False, True])
@pytest.mark.parametrize("width", [1.5, 4])
def test_the_bars_are_drawn_where_the_model_has_them(oval, width):
    given = {"depth_m": 2, "width_m": width, "oval": oval, "diameter_m": None}
    given |= {name: {"count": n, "diameter_mm": 29} for name, n in [("bars", 14), ("side_bars", 9)]}
    section = {key: value for key, value in (CONCRETE | given).items() if value is not None}
    shape = build_model(loaded(concrete_pier(section=section))).lengths[0].section.shape
    places, fibres = bar_places(shape.outline, shape.layers[0]), shape.bars()
    assert len(places) == 2 * (14 + 9)
    of_fibres = [fibres.inertia(axis) / fibres.area.sum() for axis in "xy"]
    assert (places**2).mean(axis=0) == pytest.approx(of_fibres, rel=0.02)


def test_a_played_deck_follows_the_decks_own_history(tmp_path):
    """The drawing adds up piers and bearings, and the history has the deck's middle by itself."""
    plain = simple_spans(spans=(20, 20, 20), bridge={"skew_deg": 30})
    shaking = motion(tmp_path, east=burst(1, 3, 3), north=burst(2, 3, 3))
    result = pierwise.assess(
        study([plain], [shaking], inputs=["simultaneous"]), tmp_path, report=False
    )
    history = pierwise.load_history(tmp_path, result.structures[0].governing_case)
    _, plan, _ = drawings_of(result.structures[0], "en", is_playable=True)
    points, moves = list(polygons(plan))[1]
    pixels_per_m = math.dist(points[0], points[8]) / 20
    middle = sum(np.outer(history[name], np.mean(way, axis=0)) for name, way in moves.items())
    for drawn, axis in zip((middle / pixels_per_m * [1, -1]).T, "xy", strict=True):
        own = history[f"deck.{axis}_m"]
        assert np.abs(drawn - own).max() < 0.1 * np.abs(own).max()


def test_a_name_stays_text():
    plain = simple_spans()
    plain["bridge"]["supports"][0]["id"] = name = '<a x="1">&'
    for drawn in drawings_of(StructureResult(definition=loaded(plain)), "ja")[:2]:
        assert name in [each.text for each in ElementTree.fromstring(drawn.svg).iter(f"{SVG}text")]
