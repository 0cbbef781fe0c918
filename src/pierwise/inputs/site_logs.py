"""Reads the boring logs that a study's structures name, and puts their layers in the structures."""

import functools
from collections.abc import Iterator, Sequence
from pathlib import Path

from pierwise.errors import Problems, refusal
from pierwise.inputs.boring_log import read_boring_log
from pierwise.inputs.files import beside
from pierwise.v1.ground_pb2 import BoringLog
from pierwise.v1.structure_pb2 import Structure


def _logs_of(structure: Structure) -> Iterator[tuple[str, BoringLog]]:
    yield "column.foundation.boring_log", structure.column.foundation.boring_log
    yield "bridge.boring_log", structure.bridge.boring_log
    for i, support in enumerate(structure.bridge.supports):
        yield f"bridge.supports[{i}].foundation.boring_log", support.foundation.boring_log
        yield f"bridge.supports[{i}].pier.foundation.boring_log", support.pier.foundation.boring_log


def add_boring_logs(
    structures: Sequence[Structure], folder: Path, problems: Problems
) -> dict[Path, list[str]]:
    """Returns the files that were read, each with its notes."""
    read, notes = functools.cache(read_boring_log), {}
    for i, structure in enumerate(structures):
        for field, log in (each for each in _logs_of(structure) if each[1].path):
            with problems.gathered(f"structures[{i}].{field}"):
                if log.layers:
                    raise refusal("layers are given as well", "Keep one of the two", field="path")
                path = beside(folder, log.path)
                layers, notes[path] = read(path, log.sheet)
                for layer in layers:
                    sizes = {"thickness_m": layer.thickness, "vs_m_s": round(layer.velocity, 1)}
                    log.layers.add(
                        soil=f"SOIL_{layer.soil.upper()}",
                        n_value=min(round(layer.blows, 1), 1000),
                        **sizes,
                    )
                log.ClearField("path")
                log.ClearField("sheet")
            if log.path:  # It could not be read, which is said once.
                log.Clear()
    return notes
