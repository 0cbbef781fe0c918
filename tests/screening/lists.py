"""Made-up lists of bridges, and made-up shaking."""

import numpy as np

import pierwise
from pierwise.v1.structure_pb2 import Structure

HEADER = "id,name,length_m,width_m,type,year,latitude,longitude"
ROWS = [
    "old,Old Creek,14,8,steel girder,1958,{north}.2,135.2",
    "new,New Creek,14,8,steel girder,2005,{north}.2,135.4",
    "pipe,Ditch,4,8,culvert,1980,{north}.4,135.2",
    "truss,Gorge,90,7,steel truss,1950,{north}.4,135.8",
    "far,Far Creek,9,7,concrete slab,1965,{north}.5,139",
    "blank,No Length,,7,concrete slab,1965,{north}.5,135.5",
]
FEW = {"samples": 6, "design_region": "us"}


def listed(folder, rows=ROWS, header=HEADER, north=35, prefix=""):
    lines = [header, *(prefix + row.format(north=north) for row in rows)]
    (path := folder / "list.csv").write_text("\n".join(lines) + "\n", "utf-8")
    return path


def row(**labels):
    return Structure(id="B", labels={name: str(value) for name, value in labels.items()})


def screenings(result):
    return {each.id: each.screening for each in result.structures}


def basis(screening):
    return pierwise.short_name(screening, "basis")


def sa_at(longitude):
    """In g. It is a plane, so that interpolation gives it exactly."""
    return 1.2 - 1.1 * (longitude - 135)


def grid_text(north=35, size=5):
    """One degree square, from 135° east."""
    names = {"LON": "dd", "LAT": "dd", "PGA": "pctg", "PSA03": "pctg", "PSA10": "pctg"}
    lines = [
        '<shakemap_grid event_id="made up" shakemap_event_type="ACTUAL">',
        '<event event_timestamp="2026-03-01T02:03:04Z" />',
        f'<grid_specification lon_min="135" lat_min="{north}" lon_max="136" lat_max="{north + 1}"'
        f' nlon="{size}" nlat="{size}" />',
        *(
            f'<grid_field index="{i}" name="{name}" units="{unit}" />'
            for i, (name, unit) in enumerate(names.items(), 1)
        ),
        "<grid_data>",
        *(
            f"{x:.5f} {y:.5f} {90 * sa_at(x):.4f} {200 * sa_at(x):.4f} {100 * sa_at(x):.4f}"
            for y in np.linspace(north + 1, north, size)
            for x in np.linspace(135, 136, size)
        ),
        "</grid_data></shakemap_grid>",
    ]
    return "\n".join(lines)


def shakemap(folder, north=35, size=5):
    (path := folder / "grid.xml").write_text(grid_text(north, size))
    return path
