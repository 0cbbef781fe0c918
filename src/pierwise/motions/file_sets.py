"""Finds which files are components of one recording: from one of them, a folder, or a glob."""

import glob
import itertools
import os
import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from pierwise.errors import InputError, Problems, WrongKindOfFileError, refusal
from pierwise.inputs.files import beside
from pierwise.motions.directions import Direction, direction_of
from pierwise.motions.pairing import at_right_angles
from pierwise.motions.reading import RecordSource
from pierwise.motions.record import Record
from pierwise.v1.motion_pb2 import RecordFile, Sensor

MOST_FILES = 10_000

# How a direction ends a name: an azimuth, a word after a separator, or a well-known pair of letters.
_ENDINGS = (r"(?<!\d)\d{3}", r"(?<![a-z0-9])[a-z][a-z0-9]{0,4}", r"ns|ew|ud")
_LONGEST_DIFFERENCE = 4


@dataclass
class FileSet:
    name: str
    records: list[Record]
    paths: list[Path]
    notes: list[str] = field(default_factory=list)


def _by_name(path: Path) -> tuple[str, str]:
    """A plain file's set and direction: TAK-090.txt is 090 of TAK, and kob.ns is ns of kob."""
    for name, rest in ((path.name, ""), (path.stem, path.suffix)):
        for found in (
            re.fullmatch(rf"(.*?)[-_. ]*({end})", name, re.IGNORECASE) for end in _ENDINGS
        ):
            if found and direction_of(found[2]) != Direction():
                return found[1] + rest, found[2]
    return path.name, ""


def _records_of(source: RecordSource) -> list[Record]:
    records, label = source.records, _by_name(source.path)[1]
    if len(records) > 1 or not label or records[0].direction != Direction():
        return records
    note = f"Its direction, {label}, is taken from the file's name."
    return [replace(records[0], label=label, notes=(*records[0].notes, note))]


def _plain_set(path: Path) -> tuple[str, bool]:
    """Equal for partners: site_NS.txt goes with site_EW.txt, and not with site.txt."""
    name, label = _by_name(path)
    return name, bool(label)


def _set_key(source: RecordSource) -> Hashable:
    return source.path.parent, source.recording or _plain_set(source.path)


def _shared_start(names: list[str]) -> str:
    return os.path.commonprefix(names)  # noqa: RUF071 (letter by letter is what is wanted)


def _name(sources: list[RecordSource]) -> str:
    shared = _shared_start([source.path.stem for source in sources]).rstrip("-_. ")
    if len(sources) > 1 and not sources[0].recording:
        shared = Path(_by_name(sources[0].path)[0]).stem
    elif len({source.path.stem for source in sources}) > 1 and re.search(
        r"\d{3}$", sources[0].path.stem
    ):
        shared = shared[: len(sources[0].path.stem) - 3].rstrip("-_. ")
    return shared or sources[0].path.parent.name


def _one_sensor(found: FileSet, wanted: Sensor) -> FileSet:
    sensors = {record.sensor for record in found.records}
    if wanted and wanted not in sensors and sensors != {Sensor.SENSOR_UNSPECIFIED}:
        raise refusal(
            f"{found.name} has no records of that sensor", "Add its files, or leave out `sensor`"
        )
    if len(sensors) > 1:
        found.records = [r for r in found.records if r.sensor == (wanted or Sensor.SENSOR_SURFACE)]
        if not wanted:
            found.notes.append(
                "The surface's records are used; `sensor: borehole` takes the others."
            )
    return found


def _as_sets(sources: list[RecordSource], sensor: Sensor) -> list[FileSet]:
    """Files of one key. Plain ones that are merely numbered, such as 001 and 002, are no set."""
    if not sources[0].recording and all(_by_name(source.path)[1].isdigit() for source in sources):
        azimuths = [float(_by_name(source.path)[1]) for source in sources]
        if len(sources) != 2 or not at_right_angles(*azimuths):
            return [FileSet(source.path.stem, source.records, [source.path]) for source in sources]
    records = [record for source in sources for record in _records_of(source)]
    return [
        _one_sensor(FileSet(_name(sources), records, [source.path for source in sources]), sensor)
    ]


def _nearly_named(first: str, second: str) -> bool:
    """Whether they differ in one short run, as the components of a recording do."""
    start = len(_shared_start([first, second]))
    end = len(_shared_start([first[start:][::-1], second[start:][::-1]]))
    return max(len(first), len(second)) - start - end <= _LONGEST_DIFFERENCE


def _holds_acceleration(source: RecordSource) -> bool:
    return not all(reading.other_quantity for reading in source.readings)


def _partners(named: RecordSource, request: RecordFile) -> Iterator[RecordSource]:
    path, own_set = named.path, _plain_set(named.path)
    for other in sorted(path.parent.iterdir()):
        if other.name == path.name or not other.is_file():
            continue
        if not named.recording:
            if _plain_set(other) == own_set:
                yield RecordSource(other, request)
        elif _nearly_named(path.name, other.name):
            try:
                source = RecordSource(other, request)
            except InputError:
                continue  # With no header to say so, it is not of this recording.
            if source.recording == named.recording and _holds_acceleration(source):
                yield source


def _set_around(path: Path, request: RecordFile) -> FileSet:
    named = RecordSource(path, request)
    sources = [named, *(_partners(named, request) if len(named.records) == 1 else ())]
    sources.sort(key=lambda source: source.path)
    found = _as_sets(sources, request.sensor or named.records[0].sensor)
    return next(each for each in found if path in each.paths)


def _open_all(paths: list[Path], request: RecordFile) -> tuple[list[RecordSource], list[str]]:
    """The records among the files, and the names of the rest. A damaged record is never passed over."""
    sources, unreadable, passed_over, problems = [], Problems(), [], Problems()
    for path in paths:
        source = None
        try:
            source = RecordSource(path, request)
            if _holds_acceleration(source) and source.records:
                sources.append(source)
            else:
                passed_over.append(path.name)
        except WrongKindOfFileError:
            passed_over.append(path.name)
        except InputError as error:
            (unreadable if source and source.is_plain else problems).extend(error.problems)
    # Among records that describe themselves, a table of numbers is a list of stations or the like.
    if sources and not any(source.is_plain for source in sources):
        passed_over += [Path(file).name for file in dict.fromkeys(p.file for p in unreadable)]
    else:
        problems += unreadable
    problems.raise_any()
    return sources, passed_over


def files_named(folder: Path, name: str) -> list[Path] | None:
    """The files of a folder or a glob; None if the name is neither."""
    path = beside(folder, name)
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        pattern, root = "*", path
    elif re.search(r"[*?[]", name) and not os.path.lexists(path):
        pattern, root = name.replace("\\", "/"), folder
    else:
        return None
    matches = glob.iglob(pattern, root_dir=root, recursive=True)  # noqa: PTH207 (it may be absolute)
    found = list(itertools.islice(matches, MOST_FILES + 1))
    if len(found) > MOST_FILES:
        raise refusal(
            f"it matches more than the limit of {MOST_FILES:,} files", "Narrow it", file=path
        )
    files = sorted(root / match for match in found if (root / match).is_file())
    if not files:
        raise refusal(
            "no file was found there", "Check the path; ** in a glob takes subfolders", file=path
        )
    return files


def find_sets(folder: Path, request: RecordFile) -> list[FileSet]:
    paths = files_named(folder, request.path)
    if paths is None:
        return [_set_around(beside(folder, request.path), request)]
    sources, passed_over = _open_all(paths, request)
    if not sources:
        cause = f"none of its {len(paths)} files is a record of acceleration"
        raise refusal(cause, "Check the path", file=beside(folder, request.path))
    by_key: dict[Hashable, list[RecordSource]] = defaultdict(list)
    for source in sources:
        by_key[_set_key(source)].append(source)
    sets, problems = [], Problems()
    for alike in by_key.values():
        with problems.gathered():
            sets += _as_sets(alike, request.sensor)
    problems.raise_any()
    if passed_over:
        sets[0].notes.append(
            f"Passed over, as no usable record of acceleration: {', '.join(passed_over)}."
        )
    return sets
