import re

import pytest
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

import pierwise
from pierwise.reports.language.translation import translator
from pierwise.reports.plots import by_kind as plots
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
    folder, figures = tmp_path_factory.mktemp("japanese"), []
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
    with pytest.MonkeyPatch.context() as patch:
        draw = plots.data_uri
        patch.setattr(
            plots,
            "data_uri",
            lambda figure, language: figures.append(figure) or draw(figure, language),
        )
        pierwise.assess(given, folder, language="ja")
    page = browser.new_page()
    page.goto((folder / "report.html").as_uri())
    return page, figures


def test_no_english_is_left_but_the_users_own(report):
    page, _ = report
    assert page.locator("html").get_attribute("lang") == "ja"
    assert english_words(page) == {"Pass"}


def test_the_plots_are_in_japanese_in_a_font_that_has_every_character(report):
    page, figures = report
    assert (
        page.evaluate("[...document.images].filter(image => image.naturalWidth).length")
        == len(figures)
        > 8
    )
    texts = [text for figure in figures for text in Figure.findobj(figure, Text)]
    assert {word for text in texts for word in re.findall("[a-z]{4,}", text.get_text())} == set()
    (family,) = {
        text.get_fontfamily()[-1] for text in texts if re.search("[ぁ-龥]", text.get_text())
    }
    known = FT2Font(findfont(family, fallback_to_default=False)).get_charmap()
    assert all(
        ord(letter) in known
        for text in texts
        for letter in re.findall("[\u2e80-\uffef]", text.get_text())
    )


def test_a_list_of_reasons_keeps_its_numbers_and_what_is_unknown():
    reasons = "strain of P1 base is 1.20 times its limit; RF is from an unconfirmed formula; "
    assert translator("ja")(reasons + "{new}") == (
        "P1 基部のひずみが限界値の 1.20 倍。RF は出典未確認の式によります。{new}"
    )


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
