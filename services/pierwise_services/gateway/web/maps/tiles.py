"""The tiles that an operator may choose for the map. With none, the page loads nothing from outside."""

from typing import NamedTuple
from urllib.parse import urlsplit

from pierwise_services.settings import Settings


class Tiles(NamedTuple):
    url: str
    credit: str
    credit_url: str = ""
    finest_zoom: int = 18

    @property
    def origin(self) -> str:
        parts = urlsplit(self.url)
        return f"{parts.scheme}://{parts.netloc}"


_PRESETS = {
    "gsi": Tiles(
        "https://cyberjapandata.gsi.go.jp/xyz/pale/{z}/{x}/{y}.png",
        "地理院タイル",
        "https://maps.gsi.go.jp/development/ichiran.html",
    ),
    "osm": Tiles(
        "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
        "© OpenStreetMap contributors",
        "https://www.openstreetmap.org/copyright",
        19,
    ),
}


def tiles_of(settings: Settings) -> Tiles | None:
    if not (chosen := settings.map_tiles):
        return None
    return _PRESETS.get(chosen) or Tiles(chosen, settings.map_attribution)
