"""Files are made in the background, and kept."""

import hashlib
import io
import os
import signal
from pathlib import Path

import pytest
from pypdf import PdfReader

from pierwise import short_name
from pierwise.v1 import assessment_service_pb2 as api
from tests.reports.printed import pdf_text
from tests.services.page.visitor import Visitor
from tests.services.stack import descendants, until
from tests.services.support import fresh_motion, piers, refused


def prepare(scope, assessment, file, **fields):
    return scope.client.assessments.PrepareFile(
        api.PrepareFileRequest(name=f"{assessment.name}/files/{file}", **fields)
    )


def maker_of_large_files(platform):
    for pid in descendants(platform.services["assessments"].child.pid):
        words = Path(f"/proc/{pid}/cmdline").read_bytes().split(b"\0")
        if any(b"files.maker" in word for word in words) and words[-2] != b"0":
            return pid
    return None


@pytest.mark.thorough
@pytest.mark.parametrize("platform", ["laptop"], indirect=True)
def test_a_long_report_shows_its_progress_holds_up_no_bridges_page_and_outlives_its_maker(
    platform, scope, browser
):
    scope.add(piers(100), [fresh_motion(scope.folder, seconds=2)])
    scope.set_basis("M")
    ended, http = scope.run(on_basis=True), platform.front.http
    until(lambda: prepare(scope, ended, "report.html").progress > 0.1)
    os.kill(
        maker := until(lambda: maker_of_large_files(platform), ignoring=OSError), signal.SIGSTOP
    )
    try:
        assert "governing" in http.get("/ui/bridge", params={"id": scope.prefix + "P0003"}).text
        assert http.get(f"/v1/{ended.name}/files/cases.csv").text.count("\n") == 101
        visitor = Visitor(browser, platform.front)
        visitor.page.goto(f"{visitor.url}/ui/{ended.name}/files/report.html")
        assert visitor.page.inner_text("#state") == "running"
        assert 0.1 < float(visitor.page.get_attribute("progress", "value")) < 1
    finally:
        os.kill(maker, signal.SIGKILL)
    download = visitor.page.wait_for_event("download", timeout=180_000)
    assert download.path().read_bytes() == http.get(f"/v1/{ended.name}/files/report.html").content
    assert download.path().read_text("utf-8").count("<img") >= 100


def test_a_file_is_made_once_again_if_it_is_damaged_and_goes_with_its_assessment(platform, scope):
    scope.add(piers(2), [fresh_motion(scope.folder, seconds=2)])
    ended, http = scope.assess(), platform.front.http
    content = http.get(path := f"/v1/{ended.name}/files/structures.csv").content
    ready = prepare(scope, ended, "structures.csv")
    assert (short_name(ready, "state"), ready.size_mb) == (
        "ready",
        pytest.approx(len(content) / 1e6),
    )

    name = f"files/{hashlib.sha256(content).hexdigest()}"
    assert platform.store.get(name) == content
    platform.store.put(name, content[:-9])
    assert http.get(path).content == content
    for fields in ({"language": "xx"}, {"structure_filter": "colour = red"}):
        with refused("INVALID_ARGUMENT"):
            prepare(scope, ended, "report.html", **fields)

    http.delete(f"/v1/{ended.name}").raise_for_status()
    until(lambda: http.post("/v1/objects:cleanUp").is_success and platform.store.get(name) is None)


def test_a_filtered_pdf_is_of_its_bridge_alone_in_either_language(platform, scope):
    structures = [each | {"bridge_id": "AAB"[i] + "-bridge"} for i, each in enumerate(piers(3))]
    scope.add(structures, [fresh_motion(scope.folder, seconds=2)])
    path = f"/v1/{scope.assess().name}/files/report.pdf"
    wanted = " OR ".join(f'structure = "{scope.prefix}{each["id"]}"' for each in structures[:2])
    for language, words in [("en", "Of the 2 structures"), ("ja", "構造物 2 基のうち")]:
        query = {"structure_filter": wanted, "language": language}
        answer = platform.front.http.get(path, params=query)
        assert answer.headers["content-type"] == "application/pdf"
        assert PdfReader(io.BytesIO(answer.content)).metadata.title.endswith("A-bridge")
        text = pdf_text(io.BytesIO(answer.content))
        assert words in text
        assert "B-bridge" not in text
        assert ("Response spectrum" in text, "Squash load" in text) == (language == "en",) * 2
