"""Loads a study, and remembers where each of its fields stood."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, Problem, Problems, refusal
from pierwise.inputs.files import MEGABYTE, decode, read_bytes
from pierwise.inputs.messages import fill_message
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.yaml_tree import Node, line_of, parse_tree
from pierwise.v1.study_pb2 import Study

MOST_STUDY_BYTES = 50 * MEGABYTE

StudyLike = str | os.PathLike[str] | Mapping[str, Any] | Study


@dataclass
class StudySource:
    study: Study
    file: Path | None = None
    tree: Node | None = None

    @property
    def folder(self) -> Path:
        """What the study's paths are relative to."""
        return self.file.parent if self.file else Path()

    def line(self, field: str) -> int | None:
        return line_of(self.tree, field) if self.tree else None

    @contextmanager
    def locating_problems(self) -> Iterator[None]:
        """Adds the study's file and line to the problems raised inside."""
        try:
            yield
        except InputError as error:
            raise InputError(*map(self._located, error.problems)) from None

    def _located(self, problem: Problem) -> Problem:
        file, line = str(self.file or ""), self.line(problem.field)
        if problem.file in ("", file):
            return replace(problem, file=file, line=problem.line or line)
        # It lies in a file that the study names, so give both places.
        inner = problem.file + (f", line {problem.line}" if problem.line else "")
        return replace(problem, cause=f"{inner}: {problem.cause}", file=file, line=line)


def _duplicate_ids(source: StudySource, name: str) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for i, item in enumerate(getattr(source.study, name)):
        if item.id and first.setdefault(item.id, i) != i:
            earlier = f"{name}[{first[item.id]}]"
            where = f"on line {line}" if (line := source.line(earlier + ".id")) else f"by {earlier}"
            cause = f"duplicate id {item.id!r}: it is already used {where}"
            yield Problem(cause, "Give each its own id", f"{name}[{i}].id")


def open_study(given: StudyLike) -> StudySource:
    """From a YAML or JSON file, a dictionary of the same form, or a message."""
    source = StudySource(Study())
    with source.locating_problems():
        if isinstance(given, Study):
            source.study.CopyFrom(given)
        elif isinstance(given, Mapping):
            fill_message(source.study, Node.of(given))
        else:
            source.file = Path(given)
            source.tree = parse_tree(decode(read_bytes(source.file, MOST_STUDY_BYTES), source.file))
            if source.tree.value is None:
                raise refusal(
                    "the study is empty", "Start from the one that `pierwise init` writes"
                )
            fill_message(source.study, source.tree)
        problems = Problems(broken_rules(source.study))
        problems += [*_duplicate_ids(source, "structures"), *_duplicate_ids(source, "motions")]
        problems.raise_any()
    return source
