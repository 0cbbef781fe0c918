"""A program written against a release keeps working. `make lint` holds the protos to the same promise."""

import pytest
from typer.testing import CliRunner

import pierwise.cli
import pierwise_services.cli
from tests.promises.interface import commands, promises, recorded


def is_kept(promise, today):
    """What needs less than it did still takes every call that it took."""
    start, found, needed = promise.partition(" needs (")
    needs = (each.removeprefix(start + found) for each in today if each.startswith(start + found))
    then = {"", *needed.rstrip(")").split(", ")}
    return promise in today or any(
        found and {*now.rstrip(")").split(", ")} <= then for now in needs
    )


def test_no_promise_is_broken():
    today = promises()
    assert sorted(each for each in recorded() - today if not is_kept(each, today)) == []
    assert not is_kept("command pierwise sample needs (folder)", today)


def test_every_new_promise_is_recorded():
    assert sorted(promises() - recorded()) == [], (
        "If these are meant to be public, run `make promises`."
    )


@pytest.mark.parametrize("words", [words for words, _ in commands()], ids=" ".join)
def test_every_command_has_help(words):
    app = pierwise.cli.app if words[0] == "pierwise" else pierwise_services.cli.app
    done = CliRunner().invoke(app, [*words[1:], "--help"])
    assert done.exit_code == 0
    assert dict(commands())[words].help
