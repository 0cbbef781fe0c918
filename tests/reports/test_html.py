import base64

import numpy as np
import pytest

import pierwise
from tests.support import burst, motion, pier, study

HOSTILE = '<img src=x onerror="document.title=1"> & $x^2$'


@pytest.fixture(scope="module")
def report(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    structures = [
        pier("safe", mass=30),
        pier(HOSTILE, mass=None, law="two_surface"),
        pier("buckling", height=25, mass=1500),
        pier("elsewhere", ground="I"),
    ]
    motions = [
        motion(folder, scale=2.5, east=burst(1), north=np.roll(burst(1), 20))
        | {"id": "<b>M</b>", "ground_type": "II"}
    ]
    content = study(structures, motions, inputs=["x_only", "y_only", "simultaneous"]) | {
        "title": HOSTILE
    }
    result = pierwise.assess(content, folder)
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((folder / "report.html").as_uri())
    return page, result, requests


def test_it_is_self_contained(report):
    page, _, requests = report
    assert [url for url in requests if not url.startswith("data:")] == [page.url]
    assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True] * 3


def test_users_text_stays_text(report):
    page, _, _ = report
    assert page.title() == HOSTILE
    assert page.locator("#ranking tbody td:nth-child(2) a").all_inner_texts() == [
        "buckling",
        HOSTILE,
        "safe",
        "elsewhere",
    ]
    assert page.locator("b").count() == 0


def test_a_pier_shows_its_checks_assumptions_and_failure_points(report):
    page, result, _ = report
    section, case = page.locator("#rank-2"), result.structures[1].governing_case
    for row, check in zip(section.locator(".checks tbody tr").all(), case.checks, strict=True):
        _, demand, limit, ratio, _, source = row.locator("td").all_inner_texts()
        shown = [float(cell.split()[0]) for cell in (demand, limit, ratio)]
        assert shown == pytest.approx([check.demand, check.limit, check.ratio], rel=0.01)
        assert source == check.source
    for words in ("The mass is assumed", "unconfirmed (U)", "exponent 2/3", "x only", "y only"):
        assert words in section.inner_text()
    plot = base64.b64decode(section.locator("img").get_attribute("src").partition(",")[2]).decode()
    for words in (
        "Limit curve",
        "Displacement failure",
        "Strain failure",
        "Hysteresis in y",
        "Strain (%)",
    ):
        assert words in plot
    assert "buckles under its dead load" in page.locator("#rank-1").inner_text()
