"""Tables and studies that are uploaded on the page."""

import html
import re

import pytest

from pierwise.naming import resource_name
from pierwise.v1.inventory_service_pb2 import GetStructureRequest
from pierwise.v1.verdict_service_pb2 import GetBasisRequest
from tests.services.page.visitor import Visitor
from tests.services.support import fresh_motion, refused
from tests.support import pier, read_rows, saved, study

pytestmark = pytest.mark.parametrize("platform", ["laptop"], indirect=True)


def test_the_preview_shows_what_is_lost_and_saves_nothing_else(platform, scope, browser):
    scope.add([pier() | {"labels": {"owner": "city"}}])
    table = scope.folder / "box.csv"
    table.write_text(f"id,box_depth_m,box_width_m,thickness_mm\n{scope.prefix}P,1.2,1.2,30\n")
    visitor = Visitor(browser, platform.front)
    visitor.open("Upload bridges")
    visitor.upload("inventory", [table])
    rows = [row[1:] for row in visitor.cells("#changes")]
    assert [row[1:] for row in rows[:2]] == [["1.17", "lost"], ["20", "lost"]]
    assert (rows[0][0].lower().endswith("diameter (m)"), len(rows), scope.stored("P").revision) == (
        True,
        5,
        1,
    )
    with visitor.page.expect_download() as download:
        visitor.button("Download the list").click()
    assert read_rows(download.value.path())[0]["field"] == "column.pipe.diameter_m"

    scope.corrode("P", 1)
    visitor.press("Save these changes")
    assert "has changed" in visitor.page.inner_text(".refusal")
    assert scope.stored("P").definition.column.HasField("pipe")


def study_with_files(scope):
    """Its records and its table lie in a folder, as they would on its author's disk."""
    (folder := scope.folder / "data").mkdir()
    content = study([pier(scope.prefix + "Y")], [fresh_motion(folder, scope.prefix, seconds=2)])
    for direction in ("east", "north"):
        content["motions"][0][direction]["path"] = f"data/{scope.prefix}-{direction}.txt"
    (folder / "piers.csv").write_text(
        f"id,ground_type,height_m,mass_t,diameter_m,thickness_mm\n{scope.prefix}T,II,6,200,1.2,20\n"
    )
    content |= {"title": "From a study", "inventories": [{"path": "data\\piers.csv"}]}
    content["criteria"] = {"safety_factor": 1.5}
    return [saved(scope.folder, content), *sorted(folder.iterdir())]


def test_a_study_is_tried_and_then_becomes_the_inventory_and_the_basis(platform, scope, browser):
    visitor, files = Visitor(browser, platform.front), study_with_files(scope)
    visitor.open("Upload bridges")
    visitor.upload("inventory", files[:-1])
    ((file, line, _, cause, _),) = visitor.cells("#problems")
    assert (file, line.isdecimal(), "not among the files" in cause) == (files[0].name, True, True)

    visitor.upload("inventory", files)
    visitor.press("Run it as a trial, and save nothing")
    assert len(visitor.cells("#ranking")) == 2
    with refused("NOT_FOUND"):
        scope.stored("Y")

    visitor.open("Upload bridges")
    visitor.upload("inventory", files)
    visitor.page.check("[name=as_basis]")
    visitor.press("Save these changes")
    basis = scope.client.verdicts.GetBasis(GetBasisRequest()).definition
    assert (basis.name, basis.criteria.safety_factor) == ("From a study", 1.5)
    assert scope.stored("T").definition.column.height_m == 6


def sent(http, path, data=None, files=None):
    key = re.search(r'name="key" value="(\w+)"', http.get("/ui/upload").text)[1]
    return http.post(path, data={"key": key} | (data or {}), files=files)


@pytest.mark.parametrize("path", ["{secret}", "../{secret}", "{folder}/*", "{folder}", ".."])
@pytest.mark.parametrize(
    "place",
    [
        "inventories: [{{path: '{}'}}]",
        "motions: [{{id: M, record: {{path: '{}'}}}}]",
        "analysis: {{fragility: {{hazard_curves: [{{path: '{}'}}]}}}}",
        "structures: [{{id: S, column: {{foundation: {{boring_log: '{}'}}}}}}]",
    ],
)
def test_a_study_opens_no_file_of_the_server(http, tmp_path, path, place):
    (secret := tmp_path / "secret.csv").write_text("id,name\nhidden,hidden\n")
    text = place.format(path.format(secret=secret, folder=tmp_path))
    answer = sent(http, "/ui/upload", files={"files": ("study.yaml", text)})
    assert (
        answer.status_code,
        "hidden" in answer.text.replace('type="hidden"', "").replace("aria-hidden", ""),
    ) == (400, False)


def test_the_demo_never_joins_a_real_inventory(http, scope):
    scope.add([pier()])
    assert "only for an empty server" in html.unescape(sent(http, "/ui/demo").text)
    with refused("NOT_FOUND"):
        scope.client.inventory.GetStructure(
            GetStructureRequest(name=resource_name("structures", "B02"))
        )


@pytest.mark.parametrize("of", ["piers", "bridges", "bridges&language=ja"])
def test_each_template_can_be_uploaded_as_it_is(http, of):
    template = http.get(f"/ui/upload/template?of={of}")
    http.cookies.clear()
    answer = sent(http, "/ui/upload", files={"files": ("filled.csv", template.content)})
    assert 'id="changes"' in answer.text
