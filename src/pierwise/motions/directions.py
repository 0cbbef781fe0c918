"""What a component's label says of its direction."""

import re
from typing import NamedTuple

from pierwise.inputs.values import plain_width

_COMPASS = {
    0.0: "n ns north northsouth 南北 南北方向 南北成分",
    90.0: "e ew east eastwest 東西 東西方向 東西成分",
    180.0: "s south",
    270.0: "w west",
}
_AZIMUTHS = {name: azimuth for azimuth, names in _COMPASS.items() for name in names.split()}
_UPWARD = [
    "up",
    "ud",
    "updown",
    "u",
    "v",
    "v1",
    "z",
    "ver",
    "vrt",
    "vert",
    "vertical",
    "上下",
    "上下方向",
    "上下成分",
    "鉛直",
]
_DOWNWARD = ["dwn", "down", "dn"]
# With no azimuth: the longitudinal goes along the bridge, and 1 and 2 stand for north and east.
_ASSUMED = {"east": "l l1 ln long longitudinal x h2", "north": "t t1 tr tran trans transverse y h1"}
_ASSUMED_AXES = {name: axis for axis, names in _ASSUMED.items() for name in names.split()}


class Direction(NamedTuple):
    azimuth: float | None = None  # clockwise from north
    upward: float = 0.0  # 1 for up, −1 for down, 0 for any other
    assumed_axis: str = ""


def _of_word(word: str) -> Direction | None:
    if word in _AZIMUTHS:
        return Direction(_AZIMUTHS[word])
    if word in _UPWARD or word in _DOWNWARD:
        return Direction(upward=1.0 if word in _UPWARD else -1.0)
    if word in _ASSUMED_AXES:
        return Direction(assumed_axis=_ASSUMED_AXES[word])
    if bearing := re.fullmatch(r"([ns])(\d{1,3})([ew])", word):
        clockwise = 1 if (bearing[1] == "n") == (bearing[3] == "e") else -1
        return Direction((_AZIMUTHS[bearing[1]] + clockwise * int(bearing[2])) % 360)
    return None


def direction_of(label: str) -> Direction:
    """From a label such as 140, 90 DEG, N28W, E-W, UP, H1 or `acc NS (gal)`."""
    text = re.sub(r"[(\[].*?[)\]]|\b[cm]?m[/_]s\S*", " ", plain_width(label).lower()).strip()
    if (degrees := re.fullmatch(r"(\d{1,3}(?:\.\d+)?)\s*(?:deg\w*|°)?", text)) and float(
        degrees[1]
    ) <= 360:
        return Direction(float(degrees[1]) % 360)
    if whole := _of_word(re.sub(r"[\W_]", "", text)):
        return whole
    words = re.findall(
        r"[a-z0-9]+|南北|東西|上下|鉛直", re.sub(r"\b([neu])-([swd])\b", r"\1\2", text)
    )
    found = {direction for word in words if (direction := _of_word(word))}
    return found.pop() if len(found) == 1 else Direction()


def label_of_channel(code: str) -> str:
    """From a SEED code such as HNE. One that ends in a digit is unaligned: the digit is no azimuth."""
    orientation = code[-1:]
    return f"H{orientation}" if orientation.isdigit() else orientation
