"""The buckled wall of a pipe pier, as a legacy VTK file for ParaView."""

from pathlib import Path

import numpy as np

from pierwise.engine.frame import Array
from pierwise.storage.files import write_text
from pierwise.structures.shells.wall_shape import WallShape

_QUAD = 9


def _rows(values: Array, width: int) -> list[str]:
    return [" ".join(f"{value:.9g}" for value in row) for row in values.reshape(-1, width).tolist()]


def write_vtk(path: Path, shape: WallShape) -> None:
    """The points are where the wall now is, in metres."""
    nodes, elements = shape.initial[..., 0].size, shape.thicknesses.size
    lines = [
        *(
            "# vtk DataFile Version 3.0",
            "A pipe pier's shells",
            "ASCII",
            "DATASET UNSTRUCTURED_GRID",
        ),
        f"POINTS {nodes} double",
        *_rows(shape.present, 3),
        f"CELLS {elements} {5 * elements}",
        *_rows(np.insert(shape.corners, 0, 4, axis=1).astype(float), 5),
        f"CELL_TYPES {elements}",
        *[str(_QUAD)] * elements,
        f"POINT_DATA {nodes}",
        "VECTORS displacement_m double",
        *_rows(shape.present - shape.initial, 3),
        f"CELL_DATA {elements}",
    ]
    for name, values in (
        ("plastic_strain", shape.plastic_strains),
        ("thickness_m", shape.thicknesses),
    ):
        lines += [f"SCALARS {name} double 1", "LOOKUP_TABLE default", *_rows(values, 1)]
    write_text(path, "\n".join(lines) + "\n")
