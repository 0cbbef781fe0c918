import base64

import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe

import pierwise
from tests.reports.printed import HOSTILE
from tests.support import burst, motion, pier, study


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
    assert set(page.evaluate("[...document.images].map(image => image.naturalWidth > 0)")) == {True}


def test_users_text_stays_text(report):
    page, _, _ = report
    assert page.title() == HOSTILE
    assert page.locator(".ranking tbody td:nth-child(2) a").all_inner_texts() == [
        "buckling",
        HOSTILE,
        "safe",
        "elsewhere",
    ]
    assert page.locator("b").count() == 0


def test_the_conclusion_comes_first_and_the_contents_lead_to_every_chapter(report):
    page, _, _ = report
    chapters = ["1 Conclusion", "2 Scope and doubts", "3 Basis", "4 Input motions", "5 Structures"]
    assert page.locator("main h2").all_inner_texts() == chapters
    assert page.locator("nav > ol > li > a").all_inner_texts() == chapters
    assert page.evaluate("[...document.links].every(link => document.querySelector(link.hash))")
    lead = "Of the 4 structures in this report, 2 fail, 1 is not assessed and 1 passes."
    assert page.inner_text(".lead") == lead
    assert page.inner_text(".lead + p").startswith("The most urgent is buckling.")


def test_a_pier_shows_its_checks_assumptions_and_failure_points(report):
    page, result, _ = report
    section, case = page.locator("#rank-2"), result.structures[1].governing_case
    for row, check in zip(section.locator(".checks tbody tr").all(), case.checks, strict=True):
        _, demand, limit, ratio, _, source = row.locator("td").all_inner_texts()
        shown = [float(cell.split()[0]) for cell in (demand, limit, ratio)]
        assert shown == pytest.approx([check.demand, check.limit, check.ratio], rel=0.01)
        assert source == check.source
    for words in ("The mass is assumed", "unconfirmed (U)", "exponent 2/3", "across the bridge"):
        assert words in section.inner_text()
    sources = section.locator("img").evaluate_all("images => images.map(image => image.src)")
    pictures = "".join(base64.b64decode(src.partition(",")[2]).decode() for src in sources)
    for words in ("Governs", "Limit", "Displacement failure", "Strain failure", "Pier, along y"):
        assert words in pictures
    assert "buckles under its dead load" in page.locator("#rank-1").inner_text()


def test_inputs_have_words_and_units(report):
    page, _, _ = report
    rows = page.locator("#rank-3 .given tr").all_inner_texts()
    assert {"Mass at the top\t30 t", "Outer diameter\t1.17 m", "Wall thickness\t20 mm"} < {*rows}


def test_it_fits_a_phone_and_axe_finds_nothing_serious(report):
    page, _, _ = report
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    # One structure shows every kind of block, and axe takes seconds over each.
    page.evaluate("document.querySelectorAll('.structure:not(#rank-2)').forEach(s => s.remove())")
    found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []
