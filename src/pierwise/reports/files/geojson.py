"""result.geojson (RFC 7946): a point for each structure, with its row of structures.csv."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pierwise.reports.tables.verdicts import Row
from pierwise.storage.files import writing


def _feature(row: Row) -> dict[str, Any]:
    point = {"type": "Point", "coordinates": [row["longitude_deg"], row["latitude_deg"]]}
    geometry = None if row["latitude_deg"] is None else point
    return {"type": "Feature", "id": row["structure"], "geometry": geometry, "properties": row}


def write_geojson(path: Path, structures: Iterable[Row]) -> None:
    with writing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        file.write('{"type": "FeatureCollection", "features": [\n')
        for i, row in enumerate(structures):
            file.write((",\n" if i else "") + json.dumps(_feature(row), ensure_ascii=False))
        file.write("\n]}\n")
