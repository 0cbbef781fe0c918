"""Adds later news of an earthquake's shaking to what was known of it."""

from pierwise.errors import refusal
from pierwise.v1.screening_pb2 import ShakingMap

_MEASURES = "sa_g", "short_sa_g", "pga_g", "pgv_m_s"


def _with_more_stations(earlier: ShakingMap, later: ShakingMap) -> ShakingMap:
    """A station that is given again, with the same name and position, takes its later values."""
    files = dict.fromkeys([*earlier.file.split(", "), later.file])
    both = ShakingMap(file=", ".join(files), notes=dict.fromkeys([*earlier.notes, *later.notes]))
    again = {station.SerializeToString() for station in later.stations}
    for shaking in (earlier, later):
        for i, station in enumerate(shaking.stations):
            if shaking is later or station.SerializeToString() not in again:
                both.stations.append(station)
                for name in _MEASURES:
                    getattr(both, name).append(getattr(shaking, name)[i])
    return both


def updated(earlier: ShakingMap, later: ShakingMap) -> ShakingMap:
    """A ShakeMap is made from all the stations that are known, so it replaces whatever came before."""
    if later.HasField("grid") or not earlier.ByteSize():
        return later
    if earlier.HasField("grid"):
        cause = "this earthquake has a ShakeMap, and a table of stations would replace it"
        raise refusal(cause, "Send a later ShakeMap, or give the table another id", file=later.file)
    return _with_more_stations(earlier, later)
