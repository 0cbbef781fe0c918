"""What the commands for a server share: its address, its refusals, and its lists."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer
import yaml
from google.protobuf.message import Message

from pierwise.cli.terminal import complain, complain_of, print_json, print_table, say
from pierwise.errors import InputError, Problems, in_file
from pierwise.inputs.files import decode, read_bytes
from pierwise.inputs.messages import fill_message, to_plain, without
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.study_file import MOST_STUDY_BYTES
from pierwise.inputs.yaml_tree import line_of, parse_tree
from pierwise.naming import resource_name

if TYPE_CHECKING:
    from pierwise.client import Client

Filled = TypeVar("Filled", bound=Message)

Server = Annotated[
    str | None,
    typer.Option(
        metavar="HOST:PORT",
        envvar="PIERWISE_SERVER",
        help="The token comes from PIERWISE_TOKEN.",
        show_default="127.0.0.1:7400",
    ),
]
Id = Annotated[str, typer.Argument(metavar="ID", show_default=False)]
Filter = Annotated[
    str, typer.Option("--filter", help='Such as: route = "R 1" AND labels.owner = city')
]
Limit = Annotated[int, typer.Option(min=0, help="The most to list; 0 for all.")]
Revision = Annotated[int, typer.Option(min=0, help="An earlier revision.", show_default=False)]
EarlierRevision = Annotated[int, typer.Option(min=1, help="The revision to go back to.")]

_BAD_INPUT = "INVALID_ARGUMENT", "NOT_FOUND", "ALREADY_EXISTS", "FAILED_PRECONDITION", "ABORTED"


def group(name: str, purpose: str) -> typer.Typer:
    return typer.Typer(name=name, help=purpose, no_args_is_help=True)


@contextmanager
def connected(server: str | None) -> Iterator["Client"]:
    from pierwise.client import Client, ServerError  # The local commands do not wait for gRPC.

    with Client(server) as client:
        try:
            yield client
        except ServerError as error:
            if error.code.name in _BAD_INPUT:
                if error.problems:
                    complain_of(error.problems)
                else:
                    complain(str(error))
                raise typer.Exit(2) from None
            complain(f"{client.server}: {error.code.name}: {error}")
            if error.code.name == "UNAVAILABLE":
                complain(
                    "Check --server, that it runs, and whether it uses TLS (PIERWISE_CA_FILE)."
                )
            raise typer.Exit(3) from None


def named(collection: str, given: str, revision: int = 0) -> str:
    """From an id, or from the name as the server writes it."""
    name = given if given.startswith(f"{collection}/") else resource_name(collection, given)
    return f"{name}/revisions/{revision}" if revision else name


def read_message(path: Path, message: Filled) -> Filled:
    """From YAML or JSON, as a part of a study is written."""
    with in_file(path):
        tree = parse_tree(decode(read_bytes(path, MOST_STUDY_BYTES), path))
        try:
            fill_message(message, tree)
            Problems(broken_rules(message)).raise_any()
        except InputError as error:
            located = (replace(p, line=p.line or line_of(tree, p.field)) for p in error.problems)
            raise InputError(*located) from None
    return message


def print_message(message: Message, as_json: bool = False) -> None:
    if as_json:
        print_json(to_plain(message))
    else:
        plain = without(("", [], {}), to_plain(message))
        say(yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=200).rstrip())


def _cell(plain: Any, path: str) -> str:
    """A path that ends in ? asks only whether that message is there."""
    for key in path.removesuffix("?").split("."):
        plain = plain.get(key) if isinstance(plain, dict) else None
    if path.endswith("?"):
        plain = plain is not None
    if isinstance(plain, float):
        return f"{plain:.3f}"
    if path.endswith("doubts"):
        return ", ".join(
            dict.fromkeys(each["code"] for each in plain if not each["accepted_because"])
        )
    if isinstance(plain, dict | list):
        pairs = plain if isinstance(plain, list) else [f"{k} {v}" for k, v in plain.items() if v]
        return ", ".join(pairs)
    return "" if plain in (None, False) else "yes" if plain is True else str(plain)


def print_list(
    client: "Client",
    method: Callable[[Any], Any],
    request: Any,
    columns: Mapping[str, str],
    limit: int,
    as_json: bool,
) -> None:
    """`columns` gives the path of each heading's field."""
    request.page_size = min(limit + 1, 1000) if limit else 1000
    pages = client.pages(method, request)
    every = (item for page in pages for item in getattr(page, page.DESCRIPTOR.fields[0].name))
    items = [to_plain(item) for item in itertools.islice(every, limit or None)]
    if as_json:
        print_json(items)
    elif items:
        print_table(
            list(columns), ([_cell(item, path) for path in columns.values()] for item in items)
        )
    else:
        say("There are none.")
    if next(every, None) is not None:
        complain(f"These are the first {limit}. --limit 0 lists all.")
