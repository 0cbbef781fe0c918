"""A study file and a result folder of every release open whole."""

import json
import shutil

import pytest

import pierwise
from pierwise.inputs.messages import to_plain
from pierwise.reports.folder import write_for_people
from pierwise.storage.responses import ResponseStore
from pierwise.v1.response_pb2 import History, Response
from tests.promises.stored import SETS, holds, read_folder, read_screening


def test_there_is_a_set_and_a_loss_would_show():
    assert SETS
    assert holds({"a": [{"b": 1, "new": 2}]}, {"a": [{"b": 1}]})
    assert not holds({"a": [{"c": 1}]}, {"a": [{"b": 1}]})


@pytest.mark.parametrize("stored", SETS, ids=lambda path: path.name)
def test_it_opens_whole(stored, tmp_path):
    folder = shutil.copytree(stored / "result", tmp_path / "result")
    result = pierwise.load_result(folder)
    assert holds(to_plain(result), json.loads((folder / "result.json").read_text("utf-8")))
    assert holds(
        read_folder(folder), json.loads((stored / "read.json").read_text("utf-8"))["folder"]
    )
    with ResponseStore(folder) as store:
        assert all(store.get(Response, case.response_key).components for case in result.cases)
        write_for_people(result, lambda key: store.get(History, key), folder, 100, "en")
    assert (folder / "report.html").read_text("utf-8").count("<img") >= 7

    again = pierwise.assess(stored / "study.yaml", folder, report=False)
    assert {s.id: s.cases for s in again.structures} == {s.id: s.cases for s in result.structures}


@pytest.mark.parametrize("stored", SETS[1:], ids=lambda path: path.name)
def test_a_screening_opens_whole_and_serves_after_an_earthquake(stored):
    written = json.loads((stored / "screening/result.json").read_text("utf-8"))
    assert holds(to_plain(pierwise.load_result(stored / "screening")), written)
    earlier = json.loads((stored / "read.json").read_text("utf-8"))["screening"]
    assert read_screening(stored) == earlier
