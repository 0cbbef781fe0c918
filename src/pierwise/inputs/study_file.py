"""Loads a study with its inventories, and remembers where each of its fields stood."""

import copy
import itertools
import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, Problem, Problems, refusal, within
from pierwise.inputs.assumption_table import read_assumptions
from pierwise.inputs.files import MEGABYTE, beside, decode, read_bytes
from pierwise.inputs.hazard_curve import read_hazard_curves
from pierwise.inputs.inventory.bridge_rows import is_of_whole_bridges
from pierwise.inputs.inventory.bridge_vocabulary import WHOLE_BRIDGES
from pierwise.inputs.inventory.exports import is_export, join_piers_to_bridges, read_export
from pierwise.inputs.inventory.piers import read_piers
from pierwise.inputs.inventory.rows import Inventory
from pierwise.inputs.inventory.vocabulary import INVENTORY
from pierwise.inputs.inventory.whole_bridges import read_whole_bridges
from pierwise.inputs.merging import Stored, merged, spread_over_piers
from pierwise.inputs.messages import fill_message
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.site_logs import add_boring_logs
from pierwise.inputs.tables import (
    NATIONAL_LIMITS,
    USUAL_LIMITS,
    Limits,
    Table,
    holds_a_table,
    read_table,
)
from pierwise.inputs.variants import varied
from pierwise.inputs.yaml_tree import Node, line_of, parse_tree
from pierwise.kinds import has_model
from pierwise.naming import short_names
from pierwise.spools import Occurrences, Spool
from pierwise.v1.fragility_pb2 import IntensityMeasure
from pierwise.v1.inventory_pb2 import InventoryFile
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Study

MOST_STUDY_BYTES = 50 * MEGABYTE
MOST_VARIED = 200_000

StudyLike = str | os.PathLike[str] | Mapping[str, Any] | Study

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
_OF_A_STRUCTURE = re.compile(r"structures\[(\d+)\]\.?(.*)")


@dataclass
class StudySource:
    study: Study  # whose structures include its inventories' rows and its variants
    file: Path | None = None
    tree: Node | None = None
    inventories: list[Inventory] = field(default_factory=list)
    other_files: list[Path] = field(default_factory=list)
    other_notes: list[str] = field(default_factory=list)
    rows: dict[int, tuple[Inventory, int]] = field(default_factory=dict)  # by index of structure
    variants: dict[int, int] = field(default_factory=dict)  # the same, of the variant that made it

    @property
    def listed(self) -> Iterator[Structure]:
        """The bridges of long lists, if they were left out of the study to be read a part at a time."""
        return (bridge for inventory in self.inventories for _, bridge in inventory.rows)

    @property
    def every_structure(self) -> Iterator[Structure]:
        return itertools.chain(self.study.structures, self.listed)

    def take_row(self, inventory: Inventory, number: int, structure: Structure) -> None:
        self.rows[len(self.study.structures)] = inventory, number
        self.study.structures.append(structure)

    @property
    def folder(self) -> Path:
        """What the study's paths are relative to."""
        return self.file.parent if self.file else Path()

    @property
    def files(self) -> list[Path]:
        return [
            *filter(None, [self.file]),
            *self.other_files,
            *(inventory.table.file for inventory in self.inventories),
        ]

    @property
    def notes(self) -> list[str]:
        tables = [inventory.table for inventory in self.inventories]
        notes = [f"{table.file.name}: {note}" for table in tables for note in table.notes]
        return [*notes, *self.other_notes]

    @property
    def label_names(self) -> list[str]:
        in_columns = [name for inventory in self.inventories for name in inventory.label_places]
        others = {
            name
            for i, s in enumerate(self.study.structures)
            if i not in self.rows
            for name in s.labels
        }
        return list(dict.fromkeys([*in_columns, *sorted(others)]))

    def portable_study(self) -> Study:
        """Its study, with the paths of its records made absolute, so that it runs from anywhere."""
        for motion in self.study.motions:
            for record in (motion.east, motion.north, motion.up, motion.record):
                if record.path:
                    record.path = str(beside(self.folder, record.path).absolute())
        return self.study

    @contextmanager
    def locating_problems(self) -> Iterator[None]:
        """Adds the file, and the line or the cell, to the problems raised inside."""
        try:
            yield
        except InputError as error:
            raise InputError(*map(self.located, error.problems)) from None

    def located(self, problem: Problem) -> Problem:
        if problem.in_table:
            return problem
        if (named := _OF_A_STRUCTURE.fullmatch(problem.field)) and int(named[1]) in self.rows:
            inventory, row = self.rows[int(named[1])]
            return inventory.located(replace(problem, field=named[2]), row)
        if named and int(named[1]) in self.variants:
            cause = f"in {self.study.structures[int(named[1])].id}, {named[2]}: {problem.cause}"
            problem = replace(
                problem, cause=cause, field=f"variants[{self.variants[int(named[1])]}]"
            )
        file, line = str(self.file or ""), line_of(self.tree, problem.field) if self.tree else None
        if problem.file in ("", file):
            return replace(problem, file=file, line=problem.line or line)
        # It lies in a file that the study names, so give both places.
        inner = problem.file + (f", line {problem.line}" if problem.line else "")
        return replace(problem, cause=f"{inner}: {problem.cause}", file=file, line=line)


def _duplicate_ids(source: StudySource, name: str) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for i, item in enumerate(getattr(source.study, name)):
        if item.id and first.setdefault(item.id, i) != i:
            earlier = source.located(Problem("", "", f"{name}[{first[item.id]}].id"))
            cause = f"duplicate id {item.id!r} is already used at {earlier.place}"
            remedy = "Give each its own id"
            if name == "structures" and i in source.rows:
                remedy += "; or head the column `pier`, and it is joined to the bridge's"
            yield Problem(cause, remedy, f"{name}[{i}].id")


def _is_an_inventory(path: Path) -> bool:
    if (suffix := path.suffix.lower()) in (*_TABLE_SUFFIXES, ".yaml", ".yml"):
        return suffix in _TABLE_SUFFIXES
    return holds_a_table(path, INVENTORY)


def _parse(given: StudyLike, source: StudySource) -> None:
    if isinstance(given, Study):
        source.study.CopyFrom(given)
    elif isinstance(given, Mapping):
        fill_message(source.study, Node.of(given))
    elif _is_an_inventory(path := Path(given)):
        source.file = path
        source.study.inventories.add(path=path.name)
    else:
        source.file = path
        source.tree = parse_tree(decode(read_bytes(path, MOST_STUDY_BYTES), path))
        if source.tree.value is None:
            raise refusal("the study is empty", "Start from the one that `pierwise init` writes")
        fill_message(source.study, source.tree)


def _table(path: Path, request: InventoryFile, fewest_known: int, limits: Limits) -> Table:
    """A table of piers may have a span or a bearing among its extras, so it is read with its own words."""
    mapped = (ours for ours in request.columns.values() if not INVENTORY.recognise(ours))
    if not any(map(WHOLE_BRIDGES.understand, mapped)):
        table = read_table(path, request, INVENTORY, fewest_known, limits)
        if not is_of_whole_bridges(table):
            return table
    if not is_of_whole_bridges(table := read_table(path, request, WHOLE_BRIDGES)):
        cause = "`columns` maps to a header of whole bridges, but no row is a span or a support"
        raise refusal(cause, "Add the column row_type", file=path)
    return table


def _take_faulty_rows(source: StudySource) -> None:
    """A listed bridge that breaks a rule or shares its id joins the study, where its fault is reported."""
    ids = Occurrences()
    for structure in source.every_structure:
        ids.add(structure.id)
    for inventory in source.inventories:
        for number, bridge in inventory.rows:
            if ids[bridge.id] > 1 or any(broken_rules(bridge)):
                source.take_row(inventory, number, bridge)


def _add_inventories(
    source: StudySource, problems: Problems, into: Stored | None, leaves_lists: bool
) -> None:
    study, of_whole_bridges = source.study, []
    limits = NATIONAL_LIMITS if leaves_lists else USUAL_LIMITS
    for i, request in enumerate(study.inventories):
        with problems.gathered(f"inventories[{i}]"):
            path = beside(source.folder, request.path)
            table = _table(path, request, 1 if into else 2, limits)
            if is_of_whole_bridges(table):
                of_whole_bridges.append(table)
                continue
            if is_export(table, into):
                inventory = read_export(table, study.analysis.HasField("screening"))
            else:
                inventory = read_piers(table, into)
            source.inventories.append(inventory)
            problems += table.problems
    with problems.gathered():
        source.inventories += read_whole_bridges(of_whole_bridges, problems)
    listed = [s for each in source.inventories if not each.is_export for _, s in each.rows]
    join_piers_to_bridges(source.inventories, [*study.structures, *listed])
    with_own_rows = {structure.id for structure in [*study.structures, *listed]}
    for inventory in source.inventories:
        if into:
            spread_over_piers(inventory, into, with_own_rows)
        if not (leaves_lists and inventory.is_export):
            for number, structure in inventory.rows:
                source.take_row(inventory, number, structure)
            inventory.rows = []
        inventory.table.rows = Spool()
    if leaves_lists:
        _take_faulty_rows(source)
    study.ClearField("inventories")


def _merge(source: StudySource, problems: Problems, into: Stored) -> None:
    stored = into.by_id(structure.id for structure in source.study.structures)
    unknown: dict[int, list[str]] = defaultdict(list)
    for i, given in enumerate(source.study.structures):
        whole = Structure(id=given.id)  # One that cannot be merged is not then faulted again.
        with problems.gathered(f"structures[{i}]"):
            whole = merged(stored.get(given.id), given)
        if i in source.rows and not (given.id in stored or has_model(given)):
            unknown[id(source.rows[i][0])].append(given.id)
        given.CopyFrom(whole)
    for inventory in source.inventories:
        if (ids := unknown[id(inventory)]) and not inventory.is_export:
            inventory.table.notes.append(
                "Rows with no sizes and an unknown id, which become new structures: "
                f"{len(ids)}, such as {ids[0]}."
            )


def _add_assumptions(source: StudySource, problems: Problems) -> None:
    if (wanted := source.study.analysis.screening).assumptions_path:
        with problems.gathered("analysis.screening.assumptions_path"):
            source.other_files.append(path := beside(source.folder, wanted.assumptions_path))
            own = [*read_assumptions(path), *copy.deepcopy(wanted).assumptions]
            del wanted.assumptions[:]
            wanted.assumptions.extend(own)
            wanted.ClearField("assumptions_path")


def _add_hazard_curves(source: StudySource, problems: Problems, name: str) -> None:
    """`name` is that of the part of the analysis that has them."""
    wanted, curves = getattr(source.study.analysis, name), []
    measure = ""
    if name == "fragility":
        measure = short_names(IntensityMeasure.DESCRIPTOR).get(wanted.measure) or "pga"
    for i, given in enumerate(wanted.hazard_curves):
        with problems.gathered(f"analysis.{name}.hazard_curves[{i}]"):
            if given.path and (given.intensities or given.annual_rates):
                raise refusal("points are given as well", "Keep one of the two", field="path")
            if not given.path:
                curves.append(copy.deepcopy(given))
                continue
            Problems(broken_rules(given)).raise_any()
            source.other_files.append(path := beside(source.folder, given.path))
            found, notes = read_hazard_curves(path, measure, given, source.every_structure)
            curves += found
            source.other_notes += [f"{path.name}: {note}" for note in notes]
    if wanted.hazard_curves and not problems:
        del wanted.hazard_curves[:]
        wanted.hazard_curves.extend(curves)


def _add_variants(source: StudySource, problems: Problems) -> None:
    study = source.study
    originals = (
        {structure.id: structure for structure in study.structures} if study.variants else {}
    )
    for i, variant in enumerate(study.variants):
        with problems.gathered(f"variants[{i}]"):
            for structure in varied(variant, originals):
                if len(source.variants) >= MOST_VARIED:
                    raise refusal(
                        f"the variants make more than {MOST_VARIED:,} structures", "Use fewer"
                    )
                source.variants[len(study.structures)] = i
                problems += broken_rules(structure, f"structures[{len(study.structures)}].")
                study.structures.append(structure)
    study.ClearField("variants")


def _all_at_once(
    source: StudySource, problems: Problems, vet: Callable[[Structure], object]
) -> Problems:
    """Adds what `vet` has against the other rows, and says nothing twice of one cell."""
    by_place: dict[str, Problem] = {}
    for problem in map(source.located, problems):
        in_a_cell = problem.in_table and problem.field
        by_place.setdefault(problem.place if in_a_cell else str(problem), problem)
    found = Problems(by_place.values())
    bad_rows = {(problem.file, problem.line) for problem in found}
    for i, (inventory, row) in source.rows.items():
        # A whole bridge has many rows, and the bad one may not be its first.
        if (str(inventory.table.file), row) not in bad_rows and not any(
            broken_rules(source.study.structures[i])
        ):
            with found.gathered(), source.locating_problems(), within(f"structures[{i}]"):
                vet(source.study.structures[i])
    return Problems(sorted(found, key=lambda problem: (problem.file, problem.line or 0)))


def parse_study(given: StudyLike) -> StudySource:
    """As it is written: no table is read, and no rule is applied."""
    source = StudySource(Study())
    with source.locating_problems():
        _parse(given, source)
    return source


def open_study(
    given: StudyLike,
    vet: Callable[[Structure], object] = bool,
    into: Stored | None = None,
    reads_logs: bool = True,
) -> StudySource:
    """From a YAML or JSON file, a dictionary of the same form, a message, or an inventory alone.

    If any row of an inventory is bad, `vet` is given the others, so that all are reported together.
    With `into`, each structure is the stored one, changed by what the study gives of it.
    A server must not read the boring logs that it names, since they would be that server's own files.
    """
    return complete_study(parse_study(given), vet, into, reads_logs)


def complete_study(
    source: StudySource,
    vet: Callable[[Structure], object] = bool,
    into: Stored | None = None,
    reads_logs: bool = True,
    leaves_lists: bool = False,
) -> StudySource:
    """The rest of `open_study`, for a caller that must first look at the paths which a study names.

    With `leaves_lists`, the bridges that are only listed stay in the source's `listed`.
    """
    problems = Problems()
    _add_inventories(source, problems, into, leaves_lists)
    if into:
        _merge(source, problems, into)
    _add_assumptions(source, problems)
    for name in ("fragility", "screening"):
        _add_hazard_curves(source, problems, name)
    problems += broken_rules(source.study)
    if not problems:
        _add_variants(source, problems)
    if reads_logs:
        for path, notes in add_boring_logs(
            source.study.structures, source.folder, problems
        ).items():
            source.other_files.append(path)
            source.other_notes += [f"{path.name}: {note}" for note in notes]
    problems += [*_duplicate_ids(source, "structures"), *_duplicate_ids(source, "motions")]
    if problems:
        _all_at_once(source, problems, vet).raise_any()
    return source
