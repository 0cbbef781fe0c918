import ast
import base64
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

import pierwise
from pierwise import reports
from pierwise.checks.cases import check_name
from pierwise.reports.language.translation import translator
from pierwise.reports.language.wording import japanese_sentences
from pierwise.v1.result_pb2 import Check
from pierwise.v1.study_pb2 import CheckKind
from tests.support import (
    PIVOT,
    STOUT,
    box_pier,
    bridge,
    burst,
    concrete_pier,
    english_words,
    motion,
    pier,
    portal,
    simple_spans,
    solid_pier,
    study,
)


@pytest.fixture(scope="module")
def report(tmp_path_factory, browser):
    folder = tmp_path_factory.mktemp("japanese")
    structures = [
        pier("橋脚1", mass=None, law="two_surface"),
        pier("2", height=25, mass=1500),
        box_pier("3"),
    ]
    structures += [
        portal(
            "4",
            pivot=PIVOT | {"friction": 0.05, "yield_stress_mpa": 225, "tensile_strength_mpa": 450},
        )
    ]
    structures += [concrete_pier("5"), bridge("6"), solid_pier("7"), {"id": "Pass"}]
    piles = {"count_x": 2, "count_y": 2, "diameter_m": 1.2, "length_m": 20}
    footing = {"length_m": 6, "width_m": 6, "thickness_m": 1.5}
    log = {"layers": [{"thickness_m": 10, "n_value": 6}]}
    fittings = {"shear_keys": {}, "dampers": {"count": 2, "coefficient_kn": 300, "stroke_m": 0.01}}
    fittings["restrainers"] = {"count": 2, "strength_kn": 100, "stiffness_kn_m": 5000}
    ordinary = simple_spans(
        "8", STOUT | {"foundation": {"footing": footing}}, bridge={"boring_log": log}, **fittings
    )
    first, middle, last = ordinary["bridge"]["supports"]
    first |= {"bearing": {"fixed": {}, "strength_kn": 50}, "foundation": {"from_ground_type": True}}
    last |= {"seat_m": 0.13, "foundation": {"footing": footing, "piles": piles}}
    del middle["gap_m"]
    structures.append(ordinary)
    motions = [motion(folder, f"波{i}", east=burst(i), north=burst(i + 5)) for i in (1, 2)] + [
        {"id": "波", "pulse": {"durations_ms": [1, 30]}}
    ]
    fragility = {
        "most_runs": 4,
        "hazard_curves": [{"intensities": [0.5, 1], "annual_rates": [0.01, 0.001]}],
    }
    given = study(structures, motions, angle_step_deg=120, fragility=fragility, time_step_s=0.01)
    given["analysis"]["retrofit"] = {
        "unit_costs": [{"measure": "concrete_filling", "each": 1}],
        "budget": 1,
    }
    given["variants"] = [{"name": "案", "of": ["3"], "change": {"column": {"model": "fibre"}}}]
    pierwise.assess(given, folder, language="ja", pdf=True)
    page = browser.new_page()
    page.goto((folder / "report.html").as_uri())
    return page, folder


def test_no_english_is_left_but_the_users_own(report):
    page, _ = report
    assert page.locator("html").get_attribute("lang") == "ja"
    assert english_words(page) == {"Pass"}


def test_the_drawings_and_the_charts_are_in_japanese(report):
    page, _ = report
    assert page.evaluate("[...document.images].every(image => image.naturalWidth)")
    sources = page.evaluate("[...document.images].map(image => image.src)")
    assert len(sources) > 8
    words = re.sub(
        "<[^>]*>", " ", b"".join(base64.b64decode(s.partition(",")[2]) for s in sources).decode()
    )
    assert set(re.findall("[a-z]{4,}", words)) == set()


def test_the_pdf_is_in_japanese_in_the_font_that_comes_with_it(report):
    _, folder = report
    reader = PdfReader(folder / "report.pdf")
    assert reader.outline[0].title == "1 結論"
    assert all(word in reader.pages[0].extract_text() for word in ("作成", "照査", "承認"))
    fonts = {f.get_object()["/BaseFont"] for f in reader.pages[2]["/Resources"]["/Font"].values()}
    assert any("IPAexGothic" in font for font in fonts)


def own_sentences():
    """Every string of the report's source that reads as words, and not as a formula or a key."""
    for folder in ("content", "charts", "workings"):
        for path in (Path(reports.__file__).parent / folder).glob("*.py"):
            nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
            others = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
            others |= {id(v) for n in nodes if isinstance(n, ast.JoinedStr) for v in n.values}
            for node in nodes:
                if isinstance(text := getattr(node, "value", None), str) and id(node) not in others:
                    words = re.sub("sqrt|min|max|sin|arccos", "", text)
                    is_prose = re.search(r"[a-z]{3}|\{\}", words) and not re.search(r"^ |\\", text)
                    if (
                        is_prose
                        and text != "Block"
                        and (" " in text or text[0].isupper() or text[0] == "(")
                    ):
                        yield text


def test_every_sentence_of_the_report_has_its_japanese_and_none_is_left_over():
    sentences, table = set(own_sentences()), japanese_sentences()
    assert {s for s in sentences - table.keys() if "{" in s or translator("ja")(s) == s} == set()
    assert table.keys() - sentences == set()
    for english, japanese in table.items():
        assert sorted(re.findall(r"\{(\d)\}", japanese)) == list("0123456"[: english.count("{}")])


def test_a_list_of_reasons_keeps_its_numbers_and_what_is_unknown():
    reasons = "strain of P1 base is 1.20 times its limit; RF is from an unconfirmed formula; "
    assert translator("ja")(reasons + "{new}") == (
        "P1 基部のひずみが限界値の 1.20 倍。RF は出典未確認の式によります。{new}"
    )


def test_a_ratio_is_said_of_the_whole_name_of_a_check():
    reason = "bearing shear strain of A1-G1 is 0.34 times its limit"
    assert translator("ja")(reason) == "支承 A1-G1 のせん断ひずみが限界値の 0.34 倍"


@pytest.mark.parametrize("kind", CheckKind.values()[1:])
def test_every_kind_of_check_is_translated_with_its_part(kind):
    name = check_name(Check(kind=kind, component="C1 at N2"))
    assert not re.search("[a-z]", translator("ja")(name))


@pytest.mark.parametrize(
    "check",
    [
        "strain of {}",
        "curvature of {}",
        "curvature of {} in x",
        "displacement of {} in y is 1.2 times its limit",
    ],
)
@pytest.mark.parametrize("part", ["base", "section at 4 m", "P2 section at 4 m"])
def test_a_check_of_any_section_is_translated_whole(check, part):
    assert not re.search("[a-z]{2}", translator("ja")(check.format(part)))
