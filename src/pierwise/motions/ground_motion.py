"""A study's motion, made ready for analysis."""

import functools
import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pierwise.errors import Problems, refusal
from pierwise.motions import synthetic
from pierwise.motions.matching import Target
from pierwise.motions.reading import read_record
from pierwise.motions.record import Record
from pierwise.naming import short_name
from pierwise.standards.highway_bridges import design_spectrum
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.result_pb2 import MotionSummary

DIRECTIONS = ("east", "north", "up")


@dataclass(frozen=True, eq=False)
class GroundMotion:
    definition: Motion
    records: dict[str, Record]  # by direction; one that is absent is still
    notes: tuple[str, ...] = ()

    @property
    def scale(self) -> float:
        return self.definition.scale if self.definition.HasField("scale") else 1.0

    @functools.cached_property
    def duration(self) -> float:
        return max(record.duration for record in self.records.values())

    @functools.cached_property
    def finest_step(self) -> float:
        return min(record.dt for record in self.records.values())

    @functools.cached_property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for direction, record in sorted(self.records.items()):
            digest.update(f"{direction} {record.dt!r} {len(record.acceleration)}".encode())
            digest.update(record.acceleration.astype("<f8").tobytes())
        return digest.hexdigest()

    def summary(self) -> MotionSummary:
        components = [record.summary() for record in self.records.values()]
        for direction, component in zip(self.records, components, strict=True):
            component.direction = direction
        return MotionSummary(
            id=self.definition.id,
            definition=self.definition,
            synthetic=self.definition.HasField("synthetic"),
            components=components,
            notes=self.notes,
            digest=self.digest,
        )


def design_target(definition: Motion) -> Target:
    wanted: Any = {
        "spectrum": short_name(definition.synthetic, "spectrum"),
        "ground": short_name(definition, "ground_type"),
        "zone": short_name(definition.synthetic, "zone") or "A",
    }
    return functools.partial(design_spectrum, **wanted)


def _generated(definition: Motion) -> GroundMotion:
    if not definition.ground_type:
        cause = "a synthetic motion needs the ground type of its spectrum"
        raise refusal(cause, "Add ground_type: I, II or III", field="ground_type")
    wanted, spectrum = definition.synthetic, short_name(definition.synthetic, "spectrum")
    duration = wanted.duration_s or (60.0 if spectrum == "level_2_type_i" else 30.0)
    # Motions that share a seed but not a spectrum should not share their phases.
    seed = [wanted.seed, wanted.spectrum, definition.ground_type]
    pair = synthetic.synthetic_pair(design_target(definition), duration, seed)
    records = {
        name: Record(a, synthetic.DT, name) for name, a in zip(DIRECTIONS, pair, strict=False)
    }
    note = (
        f"Synthetic, not a record nor an official design wave: seed {wanted.seed}, within 10 % of the "
        f"{spectrum} spectrum (S) from 0.1 to 4 s. Its envelope and length are assumed."
    )
    return GroundMotion(definition, records, (note,))


def _differences(records: dict[str, Record]) -> list[str]:
    notes = [
        f"No {name} component: it is taken as zero."
        for name in DIRECTIONS[:2]
        if name not in records
    ]
    if len({round(record.duration, 6) for record in records.values()}) > 1:
        notes.append(
            "The components differ in length: the shorter are padded with zeros at the end."
        )
    if len({record.dt for record in records.values()}) > 1:
        notes.append("The components differ in time step: they are resampled linearly to one.")
    return notes


def load_motion(definition: Motion, folder: Path) -> GroundMotion:
    named = [direction for direction in DIRECTIONS if definition.HasField(direction)]
    if definition.HasField("synthetic") == bool(named):
        cause = "it has both files and `synthetic`" if named else "it has no acceleration"
        raise refusal(cause, "Give `east` and `north`, or else `synthetic`")
    if not named:
        return _generated(definition)
    records, notes, problems = {}, [], Problems()
    for direction in named:
        request = getattr(definition, direction)
        with problems.gathered(direction):
            records[direction] = read_record(folder / request.path.replace("\\", "/"), request)
            notes += [f"{direction}: {note}" for note in records[direction].notes]
    problems.raise_any()
    return GroundMotion(definition, records, (*notes, *_differences(records)))
