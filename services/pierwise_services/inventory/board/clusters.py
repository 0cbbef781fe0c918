"""Gathers the bridges of the board into the clusters of a map."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from pierwise.errors import refusal
from pierwise.places import mercator
from pierwise.v1 import verdict_service_pb2 as api
from pierwise_services.inventory.board.bridges import Board
from pierwise_services.inventory.board.columns import Places

_WORLD_PX, _CELL_PX = 256, 48
# Markers whose centres are nearer than this would cover each other.
_LEAST_APART_PX = 44
_MOST_CLUSTERS, _MOST_LISTED = 2000, 10
_WHOLE_WORLD = {"south_deg": -90, "west_deg": -180, "north_deg": 90, "east_deg": 180}


def _cells_in_view(request: api.ClusterBridgeVerdictsRequest, cells_across: float) -> Any:
    """The first and the last, with one to spare all round."""
    south, west, north, east = (
        getattr(request, edge) if request.HasField(edge) else usual
        for edge, usual in _WHOLE_WORLD.items()
    )
    return np.floor(mercator([north, south], [west, east]) * cells_across) + np.array([[-1], [1]])


def _merged(centres: Any, sizes: Any) -> Places:
    """For each cell, the one that it joins: the largest that is too near it, or else itself."""
    leaders = np.full(len(centres), -1)
    for i in np.argsort(-sizes, kind="stable"):
        if leaders[i] < 0:
            is_near = np.hypot(*(centres - centres[i]).T) < _LEAST_APART_PX
            leaders[is_near & (leaders < 0)] = i
    return leaders


def clusters_of(
    board: Board, chosen: Places, request: api.ClusterBridgeVerdictsRequest
) -> Iterator[api.BridgeCluster]:
    """The cells are fixed to the world, so that clusters stay as they are while the map is dragged."""
    world_px = _WORLD_PX * 2**request.zoom
    pixels = mercator(board.latitudes[chosen], board.longitudes[chosen]) * world_px
    cells, (first, last) = pixels // _CELL_PX, _cells_in_view(request, world_px / _CELL_PX)
    seen = ((cells >= first) & (cells <= last)).all(axis=1)
    chosen, pixels, cells = chosen[seen], pixels[seen], cells[seen].astype(np.int64)
    _, cell_of, sizes = np.unique(
        (cells[:, 0] << 32) + cells[:, 1], return_inverse=True, return_counts=True
    )
    if len(sizes) > _MOST_CLUSTERS:
        cause = f"this map would have more than {_MOST_CLUSTERS:,} clusters"
        raise refusal(cause, "Ask for a smaller box, or a lower zoom", field="zoom")
    centres = np.stack([np.bincount(cell_of, along) / sizes for along in pixels.T], axis=1)
    cluster_of = _merged(centres, sizes)[cell_of]
    order = np.argsort(cluster_of, kind="stable")
    groups = np.split(chosen[order], np.flatnonzero(np.diff(cluster_of[order])) + 1)
    for members in sorted(filter(len, groups), key=lambda members: members[0]):
        yield api.BridgeCluster(
            position={
                "latitude_deg": board.latitudes[members].mean(),
                "longitude_deg": board.longitudes[members].mean(),
            },
            extent=board.extent(members),
            verdicts=board.counts(members),
            bridges=map(board.in_brief, members if len(members) <= _MOST_LISTED else members[:1]),
        )
