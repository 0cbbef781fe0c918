"""The map: its coasts, its clusters and its tiles; and the empty server that offers the demo."""

import io

import pytest
from PIL import Image

from pierwise.places import mercator
from pierwise_services.gateway.web.maps.coasts import drawn_tile
from pierwise_services.gateway.web.maps.tiles import tiles_of
from pierwise_services.settings import Settings
from tests.services.neighbours import Neighbour
from tests.services.page.visitor import HOSTILE, Visitor


@pytest.mark.parametrize("zoom", [4, 7, 11, 17])
@pytest.mark.parametrize(
    ("place", "is_water"),
    [
        ((36.2, 138.0), False),  # Nagano
        ((33.0, 137.0), True),  # the Pacific
        ((64.8, -147.7), False),  # Fairbanks
        ((47.7, -87.3), True),  # Lake Superior
    ],
)
def test_land_is_land_and_water_is_water(zoom, place, is_water):
    tile, within = divmod(mercator(*place) * 2**zoom, 1)
    image = Image.open(io.BytesIO(drawn_tile(zoom, *map(int, tile))))
    x, y = (within * image.width).astype(int)
    _, (red, _, blue) = max(image.crop((x - 4, y - 4, x + 4, y + 4)).getcolors())
    assert (blue > red) == is_water


def test_the_presets_name_their_makers():
    gsi, osm = (tiles_of(Settings(map_tiles=name)) for name in ("gsi", "osm"))
    assert (gsi.origin, "OpenStreetMap" in osm.credit) == ("https://cyberjapandata.gsi.go.jp", True)
    assert tiles_of(Settings()) is None


@pytest.mark.parametrize("platform", ["laptop"], indirect=True)
def test_a_cluster_opens_and_leads_to_its_bridge_by_keyboard(platform, scope, browser):
    places = {"A": 20.0, "B": 20.0, "C": 20.001, "D": 25.0}
    scope.add(
        {"id": id, "name": HOSTILE + id, "route": scope.prefix}
        | {"position": {"latitude_deg": latitude, "longitude_deg": 10}}
        for id, latitude in places.items()
    )
    visitor = Visitor(browser, platform.front)
    page = visitor.page
    visitor.go(f"/ui/bridges?route={scope.prefix}")
    for count in (3, 2):
        page.locator(f".leaflet-marker-icon[aria-label^='Bridges: {count}']").press("Enter")
    while not page.locator(".leaflet-popup").count():
        page.locator(".leaflet-marker-icon:has(.cluster)").press("Enter")
    assert page.locator(".leaflet-popup li").all_inner_texts() == [HOSTILE + "A", HOSTILE + "B"]
    with page.expect_navigation():
        page.locator(f".leaflet-marker-icon[aria-label^='{HOSTILE}C']").press("Enter")
    assert page.inner_text("h1") == HOSTILE + "C"
    visitor.inspect("unmodelled")


class TileServer(Neighbour):
    def __init__(self):
        super().__init__()
        self.asked = []

    def answer(self, path, headers, body):
        self.asked.append((path, headers.get("Referer")))
        return 404, {}, {}


@pytest.mark.thorough
def test_an_empty_server_offers_the_demo_and_its_map_takes_the_tiles_that_are_set(stack, browser):
    tiles = TileServer()
    stack.all_in_one(map_tiles=tiles.url + "/{z}/{x}/{y}.png", map_attribution=HOSTILE)
    Visitor(browser, stack.front, "ja", screen="phone").inspect("welcome")
    visitor = Visitor(browser, stack.front)
    visitor.inspect("welcome")
    visitor.press("Load the demo inventory")
    visitor.wait_for("#urgent")
    shown = visitor.page.locator("#counts strong").all_inner_texts()
    assert (len(shown), min(map(int, shown)) > 0) == (4, True)
    visitor.wait_for(".map .pin.fail")
    assert HOSTILE in visitor.page.inner_text(".leaflet-control-attribution")
    assert {referrer for _, referrer in tiles.asked} == {visitor.url + "/"}
    with visitor.page.expect_navigation():
        visitor.page.locator(".map .pin.fail").first.click()
    visitor.wait_for("#player:visible")
    assert visitor.faults == []
