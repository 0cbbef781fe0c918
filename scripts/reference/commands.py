"""The page on the commands and their options."""

import enum
import typing
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import typer

import pierwise.cli
import pierwise_services.cli
from scripts.reference.markdown import Pages, codes, link, table

_PROGRAMS = {"pierwise": pierwise.cli.app, "pierwise-server": pierwise_services.cli.app}
_VALUES = {Path: "path", int: "whole number", float: "number", bool: ""}
_LEAST_USES_TO_SHARE = 8
_SHARED = "Options that many commands take"


class _Parameter(NamedTuple):
    name: str
    value: str
    default: str
    meaning: str


def _value(annotation: Any) -> str:
    if typing.get_origin(annotation) is typing.Literal:
        return codes(typing.get_args(annotation))
    if isinstance(annotation, enum.EnumMeta):
        return codes(member.value for member in list[Any](annotation))
    if inner := typing.get_args(annotation):
        return _value(inner[0]) + ", once or more" * (typing.get_origin(annotation) is list)
    return _VALUES.get(annotation, "text")


def _default(parameter: Any) -> str:
    default = getattr(parameter.default, "value", parameter.default)
    if parameter.required:
        return "required"
    if isinstance(default, bool):
        names = parameter.opts if default else parameter.secondary_opts
        return codes(names[:1])
    return "" if default in (None, "", [], ()) else f"`{default}`"


def _is_argument(parameter: Any) -> bool:
    return parameter.param_type_name == "argument"


def _described(parameter: Any) -> _Parameter:
    flags = [*parameter.opts, *parameter.secondary_opts]
    variable = f" `{parameter.envvar}` also sets it." if parameter.envvar else ""
    return _Parameter(
        codes([parameter.name.upper()] if _is_argument(parameter) else flags),
        _value(parameter.type_descriptor.annotation),
        _default(parameter),
        (parameter.help or "") + variable,
    )


def _commands(name: str, command: Any) -> Iterator[tuple[str, Any]]:
    if not hasattr(command, "commands"):
        yield name, command
    for word, each in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {word}", each)


def _usage(name: str, command: Any) -> str:
    words = [name]
    for each in command.params:
        if _is_argument(each):
            words.append(each.name.upper() if each.required else f"[{each.name.upper()}]")
        elif each.required:
            words.append(f"{each.opts[0]} {each.name.upper()}")
    return f"`{' '.join(words)}`"


def _table(parameters: list[_Parameter]) -> str:
    return table(["Argument or option", "Value", "If omitted", "Meaning"], parameters)


def _paragraphs(command: Any) -> list[str]:
    return [" ".join(paragraph.split()) for paragraph in command.help.split("\n\n")]


def pages() -> Pages:
    commands = {
        name: command
        for program, app in _PROGRAMS.items()
        for name, command in _commands(program, typer.main.get_command(app))
    }
    options = [each for c in commands.values() for each in c.params if not _is_argument(each)]
    uses = Counter(map(_described, options))
    common = [option for option, count in uses.items() if count >= _LEAST_USES_TO_SHARE]
    # An option that has two common meanings is described with each command.
    meanings = Counter(option.name for option in common)
    shared = [option for option in common if meanings[option.name] == 1]
    summaries = [(link(name), _paragraphs(command)[0]) for name, command in commands.items()]
    blocks = [
        "# Commands",
        "Every command takes `--help`, and `pierwise --version` shows the version. "
        "[Read the results](../engineers/results.md#exit-statuses) has the exit statuses.",
        table(["Command", "What it does"], summaries),
        f"## {_SHARED}",
        _table(shared),
    ]
    for name, command in commands.items():
        parameters = [_described(each) for each in command.params]
        others = ", ".join(each.name for each in parameters if each in shared)
        blocks += [f"## {name}", _usage(name, command), *_paragraphs(command)]
        blocks.append(_table([each for each in parameters if each not in shared]))
        blocks.append(others and f"{link(_SHARED, words='Shared options')}: {others}.")
    return {"commands.md": blocks}
