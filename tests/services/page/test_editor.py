"""The form that is made from the schema."""

import pytest
from starlette.datastructures import FormData

from pierwise.errors import InputError
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.gateway.web.editing.controls import group_of
from pierwise_services.gateway.web.editing.paths import last_step
from pierwise_services.gateway.web.editing.reading import read_controls
from pierwise_services.gateway.web.jobs.timetable import cron_in_words, cron_of
from pierwise_services.gateway.web.wording import wording
from tests.services.page.visitor import Visitor
from tests.services.support import as_structure
from tests.support import pier, simple_spans
from tests.sweep.generator import structure_of
from tests.sweep.ordinary import ordinary_bridge


def boxes(whole, group):
    """As a browser would send them, for this group and for every item that it leads to."""
    for control in group.controls:
        texts = control.values if control.options else [", ".join(control.values)]
        yield from ((f".{control.name}", text) for text in texts or [""])
    for inner in group.groups:
        yield from boxes(whole, inner)
    for item in (item for _, items in group.lists for item in items):
        yield from boxes(whole, group_of(last_step(whole, item.path).value, *item, "ja", True))


@pytest.mark.parametrize("seed", range(24))
def test_a_form_that_is_not_touched_changes_nothing(seed):
    given = as_structure(ordinary_bridge(seed) if seed % 3 == 0 else structure_of(seed))
    given.labels["built"], given.position.latitude_deg = "1971", 35.123456789012
    given.position.longitude_deg = 0
    draft = Structure.FromString(given.SerializeToString())
    assert not read_controls(draft, FormData(boxes(given, group_of(given, "", "", "en", False))))
    assert draft == given


@pytest.mark.parametrize(
    ("typed", "spans"),
    [
        ("30, 40", [30, 40]),
        ("30 40.5", [30, 40.5]),
        ("３０、４０", [30, 40]),
        ("30 m, 4000 cm", [30, 40]),
    ],
)
def test_a_list_is_read_as_people_type_it(typed, spans):
    assert not read_controls(draft := Structure(), FormData({".bridge.spans_m": typed}))
    assert draft.bridge.spans_m == spans


@pytest.mark.parametrize("typed", ["0,90", "0,45,90", "30, 22,5"])
def test_a_comma_between_digits_is_not_guessed_at(typed):
    (problem,) = read_controls(Structure(), FormData({".bridge.spans_m": typed}))
    assert "may part two numbers" in problem.cause


@pytest.mark.parametrize(
    "path", ["x", "column.", "column[0]", "bridge.supports[0].id", "labels", "id.x"]
)
def test_a_box_that_fits_no_field_is_refused(path):
    with pytest.raises(InputError, match="does not fit"):
        read_controls(Structure(), FormData({f".{path}": "1"}))


@pytest.mark.parametrize(
    ("every", "words"),
    [
        ("day", "Every day at 09:05"),
        ("week", "Every Saturday at 09:05"),
        ("quarter", "Day 28 of January, April, July and October at 09:05"),
    ],
)
def test_a_timetable_reads_back_as_it_was_given(every, words):
    assert cron_in_words(cron_of(every, "09:05", "6", "28"), wording("en")) == words
    assert cron_in_words("*/5 * * * *", wording("en")) == ""


@pytest.mark.parametrize("platform", ["laptop"], indirect=True)
def test_a_part_is_added_to_one_pier_of_a_whole_bridge_by_keyboard(platform, scope, browser):
    scope.add([simple_spans("O")])
    before, visitor = scope.stored("O").definition, Visitor(browser, platform.front)
    page = visitor.page

    def tab_to(selector):
        for _ in range(150):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"The keyboard never reached {selector}.")

    def press(selector):
        tab_to(selector)
        with page.expect_navigation():
            page.keyboard.press("Enter")

    visitor.go(f"/ui/bridge?id={scope.prefix}O")
    press("a[href^='/ui/structure']")
    press("[value='open:bridge.supports[1]']")
    tab_to("details:has(> p > [value='add:bridge.supports[1].pier.jacket']) > summary")
    page.keyboard.press("Enter")
    press("[value='add:bridge.supports[1].pier.jacket']")
    press("[value='save:']")
    assert "jacket.material" in page.inner_text("#problems")
    for name, typed in [("material", "Steel"), ("thickness_mm", "9")]:
        tab_to(f"[name$='jacket.{name}']")
        page.keyboard.type(typed)
    press("[value='save:']")
    jacket = before.bridge.supports[1].pier.jacket
    jacket.material, jacket.thickness_mm = "JACKET_MATERIAL_STEEL", 9
    assert scope.stored("O").definition == before


@pytest.mark.parametrize("platform", ["laptop"], indirect=True)
def test_an_edit_never_undoes_another(platform, scope, browser):
    scope.add([pier()])
    visitor, mass = Visitor(browser, platform.front), "[name='.column.mass_t']"
    visitor.go(f"/ui/structure?id={scope.prefix}P")
    visitor.page.fill(mass, "200")
    scope.corrode("P", 2)
    visitor.press("Save")
    assert (visitor.page.is_visible("#conflict"), visitor.page.input_value(mass)) == (True, "200")
    stored = scope.stored("P").definition.column
    assert (stored.mass_t, stored.pipe.corrosion_loss_mm) == (304, 2)
