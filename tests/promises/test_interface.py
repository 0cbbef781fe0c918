"""A program written against a release keeps working. `make lint` holds the protos to the same promise."""

import pytest
from typer.testing import CliRunner

import pierwise.cli
import pierwise_services.cli
from tests.promises.interface import commands, promises, recorded


def test_no_promise_is_broken():
    assert sorted(recorded() - promises()) == []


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
