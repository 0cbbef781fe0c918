"""Reads a study that was uploaded with the files that it names. A path in it only ever picks one of those."""

import fnmatch
from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Any

from pierwise.assessment.plan import Plan, make_plan, vet_structure
from pierwise.errors import Problems, refusal
from pierwise.inputs.messages import is_map
from pierwise.inputs.study_file import complete_study, parse_study
from pierwise.inputs.values import shown
from pierwise_services.catalogue.uploads import uploaded
from pierwise_services.gateway.web.files import Files, chunks_of

_SUFFIXES = ".yaml", ".yml"


def study_among(files: Files) -> str:
    """Its name; or nothing, if the files are only tables."""
    studies = [name for name in files if name.lower().endswith(_SUFFIXES)]
    if len(studies) > 1:
        raise refusal("more than one of the files is a study", "Upload one study at a time")
    return next(iter(studies), "")


def _holders_of_paths(message: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for field, value in message.ListFields():
        if field.name == "path":
            yield prefix + field.name, message
        elif field.message_type and not is_map(field):
            for i, each in enumerate(value if field.is_repeated else [value]):
                place = f"{field.name}[{i}]" if field.is_repeated else field.name
                yield from _holders_of_paths(each, f"{prefix}{place}.")


def _keep_to_the_upload(study: Any, files: Files) -> None:
    """A browser sends no folders, so each path is cut to its last part."""
    problems, first_paths = Problems(), dict[str, str]()
    for field, holder in _holders_of_paths(study):
        with problems.gathered(field):
            name = PureWindowsPath(holder.path).name
            is_pattern = field.endswith(".record.path") and fnmatch.filter(files, name)
            if name not in files and not is_pattern:
                raise refusal(
                    f"{shown(holder.path)} is not among the files that were chosen",
                    "Choose it together with the study. For a folder, name its files or zip it",
                )
            if first_paths.setdefault(name, holder.path) != holder.path:
                cause = f"two paths end in {shown(name)}, and a browser sends no folders"
                raise refusal(cause, "Rename one of the files")
            holder.path = name
    problems.raise_any()


def read_study(files: Files) -> Plan:
    with uploaded(chunks_of(files)) as upload:
        source = parse_study(upload.path(study_among(files), "files"))
        with source.locating_problems():
            _keep_to_the_upload(source.study, files)
        return make_plan(complete_study(source, vet_structure), needs_motions=False)
