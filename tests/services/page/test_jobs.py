"""Each job from its page to its result, in both languages, on a desktop and on a phone."""

import re

import pypdf
import pytest

from pierwise.v1.scheduler_service_pb2 import GetScheduleRequest
from pierwise.v1.verdict_service_pb2 import GetBasisRequest
from tests.motions.writers import station_files
from tests.services.page.visitor import HOSTILE
from tests.support import ROUND, concrete_pier, read_rows

HEADER = "bridge,pier,name,route,latitude,longitude,ground_type,height_m,mass_t,diameter_m,thickness_mm,law"


def table_of(folder, route, thickness=20):
    rows = [f"{route}{HOSTILE},1,{HOSTILE},{route},35.0,135,II,6.45,304,1.17,{thickness},bilinear"]
    (folder / "台帳.csv").write_text("\n".join([HEADER, *rows]), "cp932")
    return [folder / "台帳.csv"]


def text_of_pdf(path):
    return re.sub(r"\s", "", "".join(page.extract_text() for page in pypdf.PdfReader(path).pages))


def test_the_first_screen_leads_to_the_reasons(visitor, route):
    page = visitor.page
    visitor.open("Overview")
    visitor.inspect("overview")
    page.click("#failures a[href*='check=shear']")
    assert f"{HOSTILE} {route.prefix}橋1" in [row[0] for row in visitor.cells("#bridges")]
    visitor.open("Bridges")
    page.select_option("[name=route]", route.prefix)
    visitor.press("Search")
    assert [row[1] for row in visitor.cells("#bridges")] == list(
        map(visitor.shows, ["fail", "review", "pass"])
    )
    visitor.unfold_map(".pin.fail, .cluster")
    visitor.inspect("bridges")


def test_a_bridge_is_drawn_played_and_printed(visitor, route):
    page = visitor.page
    visitor.go(f"/ui/bridge?id={route.prefix}橋1")
    assert page.inner_text("h1") == HOSTILE
    assert page.locator("#structure .governing").count() == 1
    column = page.locator("#structure [data-moves]").first
    at_rest = column.get_attribute("points")
    visitor.button("Play").click()
    page.wait_for_function("() => document.querySelector('#player input').value > 200")
    visitor.button("Pause").click()
    assert column.get_attribute("points") != at_rest
    worst = max(float(row[3].split()[-1]) for row in visitor.cells(".checks"))
    assert worst == pytest.approx(route.official()["1"].ratio, abs=0.005)
    visitor.inspect("bridge")
    printed = text_of_pdf(visitor.download("Report (PDF)"))
    assert (HOSTILE.replace(" ", "") in printed, "軽" in printed) == (True, False)


def test_a_trial_is_counted_first_and_changes_no_verdict(visitor, route):
    page, words = visitor.page, visitor.words
    visitor.open("Run a trial")
    page.select_option("[name=route]", route.prefix)
    visitor.choose_motions()
    assert words("no motion was chosen") in visitor.is_refused("Start")
    visitor.choose_motions(route.prefix + "波1", route.prefix + "波2")
    page.fill("[name='.analysis.scales']", "0.2, 0.1")
    page.fill("[name=title]", HOSTILE)
    assert f"{words('Cases')}: 12 " in visitor.settled("#estimate")
    assert route.prefix + "波2" in visitor.settled("#spectra")
    assert (
        page.locator("#spectra .chart > svg polyline[stroke='#0072b2'][stroke-width='1']").count()
        == 2
    )
    visitor.inspect("trial")
    visitor.press("Start")
    (row,) = [row for row in visitor.cells("#ranking") if HOSTILE in row[0]]
    assert row[1] == f"{visitor.shows('pass')}\n{words('Official')}: {words('fail')}"
    assert (page.inner_text("h1"), route.verdicts()["1"]) == (HOSTILE, "fail")
    visitor.inspect("assessment")


def test_fragility_takes_a_hazard_curve_and_draws_its_curves(visitor, route):
    page, hazard = visitor.page, route.folder / "hazard.csv"
    visitor.open("Fragility")
    page.fill("[name=bridge]", route.prefix + "橋1")
    visitor.choose_motions(route.prefix + "波1", route.prefix + "波2")
    hazard.write_text("pga,annual_rate\n0.01,0.1\n1,0.001\n")
    page.set_input_files("[name=files]", hazard)
    assert "hazard.csv" in visitor.settled("#estimate")
    (hazard := route.folder / "mended.csv").write_text("PGA (g),annual_rate\n0.01,0.1\n1,0.001\n")
    page.set_input_files("[name=files]", hazard)
    assert visitor.words("Hazard curves that were read: {}.", 1) in visitor.settled("#estimate")
    visitor.inspect("fragility")
    visitor.press("Start")
    ((_, median, dispersion, years),) = visitor.cells("#fragility")
    # Under a hazard of 0.001 / a, a lognormal curve fails at the rate 0.001 / median × exp(β²/2).
    expected = 1000 * float(median) / 2.71828 ** (float(dispersion) ** 2 / 2)
    assert float(years) == pytest.approx(expected, rel=0.08)
    assert route.prefix + "1" in page.locator("#fragility svg text").all_text_contents()
    visitor.inspect("curves")


def test_a_retrofit_is_sized_and_chosen(visitor, route):
    page = visitor.page
    few_hoops = ROUND | {"hoops": {"diameter_mm": 13, "spacing_mm": 300}}
    route.add([concrete_pier("4", few_hoops) | {"bridge_id": route.prefix + "橋4"}])
    visitor.open("Plan retrofits")
    page.fill("[name=bridge]", route.prefix + "橋4")
    for box in page.locator("[name=measures]").all():
        box.set_checked(box.get_attribute("value") == "steel_jacket")
    page.fill("[name='steel_jacket.each']", "1200")
    page.fill("[name=budget]", "5000")
    page.fill("[name='.analysis.scales']", "4")
    assert visitor.words("(up to {} with the searches)", 11) in visitor.settled("#estimate")
    visitor.inspect("retrofit")
    visitor.press("Start")
    ((bridge, is_chosen, _, cost, _),) = visitor.cells("#programme")
    assert (bridge, is_chosen, cost) == (route.prefix + "橋4", visitor.words("Yes"), "1,200")
    visitor.inspect("programme")


def test_an_earthquake_gives_an_inspection_list(visitor, route):
    page, words = visitor.page, visitor.words
    visitor.open("Earthquakes")
    page.fill("#earthquake [name=id]", route.prefix)
    page.fill("#earthquake [name=within_km]", "3")
    visitor.upload("earthquake", station_files(route.folder / "地震", "NEAR", route.latitude, 400))
    assert f"{words('Cases')}: 8 " in visitor.settled("#estimate")
    visitor.press("Assess it now")
    first = visitor.cells("#inspections")[0]
    assert (HOSTILE in first[0], first[1].split("\n")[0]) == (True, words("past its limits"))
    assert read_rows(visitor.download("Inspection list (CSV)"))[0]["name"] == HOSTILE
    printed = text_of_pdf(visitor.download("Report (PDF)"))
    assert {"en": "setsnoofficialverdict", "ja": "正式な判定は変わりません"}[
        visitor.language
    ] in printed
    visitor.unfold_map(".pin.fail")
    visitor.inspect("earthquake")


def test_a_schedule_needs_no_cron_and_keeps_local_time(visitor, route):
    page, words = visitor.page, visitor.words
    visitor.open("Schedule")
    page.fill("#create [name=id]", id := route.prefix + "毎月")
    page.select_option("[name=route]", route.prefix)
    page.select_option("[name=every]", "month")
    page.select_option("[name=day]", "15")
    page.fill("[name=time]", "03:30")
    assert (page.is_visible("[name=weekday]"), "3" in visitor.settled("#estimate")) == (False, True)
    visitor.press("Add")
    stored = route.client.scheduler.GetSchedule(GetScheduleRequest(name=f"schedules/{id}"))
    assert (stored.definition.cron, stored.definition.time_zone) == ("30 3 15 * *", "Asia/Tokyo")
    (row,) = [row for row in visitor.cells("#schedules") if row[0].startswith(id)]
    assert row[1].startswith(words("Day {} of every month at {}", 15, "03:30"))
    assert "03:30" in row[2]
    visitor.inspect("schedules")
    for button in ("Pause", "Delete"):
        visitor.press(button, f"#schedules tr:has-text('{id}')")
    assert id not in page.inner_text("main")


def test_an_edit_is_tried_before_it_is_saved(visitor, route):
    page, strength = visitor.page, "[name='.column.concrete.shear_strength_kn']"
    before = route.stored("1")
    visitor.go(f"/ui/bridge?id={route.prefix}橋1")
    visitor.follow("Edit and try a change")
    page.fill(strength, "9 furlongs")
    visitor.press("Try this change")
    assert (page.input_value(strength), page.get_attribute(strength, "aria-invalid")) == (
        "9 furlongs",
        "true",
    )
    page.fill(strength, "9 MN")
    visitor.press("Try this change")
    assert visitor.cells("#comparison")[0][1:] == [visitor.shows("fail"), visitor.shows("pass")]
    assert visitor.cells(".differences")[0][1:] == ["1,500 kN", "9,000 kN"]
    assert (route.stored("1"), route.verdicts()["1"]) == (before, "fail")
    visitor.inspect("editor")
    visitor.press("Save")
    before.definition.column.concrete.shear_strength_kn = 9000
    assert route.stored("1").definition == before.definition
    assert page.is_visible("#stale")
    own_page = page.url
    visitor.go(f"/ui/bridges?route={route.prefix}&verdict=fail")
    visitor.unfold_map(".pin.is-outdated")
    page.goto(own_page)
    visitor.press("Assess this bridge")
    visitor.wait_for("#structure h2 .pass")
    visitor.open("Overview")
    assert route.prefix + "1" in page.inner_text("#changes")


def test_a_doubt_is_accepted_for_one_structure_and_withdrawn(visitor, route):
    page = visitor.page
    visitor.go(f"/ui/bridge?id={route.prefix}橋2")
    page.fill("#doubts form:has([value=long_hinge]) [name=reason]", HOSTILE)
    visitor.press("Accept", "#doubts form:has([value=long_hinge])")
    visitor.wait_for("#structure h2 .pass")
    assert HOSTILE in page.inner_text("#doubts .accepted")
    criteria = route.client.verdicts.GetBasis(GetBasisRequest()).definition.criteria
    assert [(each.reason, each.structures) for each in criteria.accepted_doubts] == [
        (HOSTILE, [route.prefix + "2"])
    ]
    visitor.open("Basis")
    visitor.press("Withdraw")
    page.select_option("#assess [name=route]", route.prefix)
    visitor.press("Assess on this basis")
    visitor.wait_for("#ranking")
    assert route.verdicts()["2"] == "review"


def test_from_a_table_and_a_record_to_an_official_verdict(visitor, route):
    page, words, new = visitor.page, visitor.words, route.prefix + "新"
    visitor.open("Upload bridges")
    visitor.upload("inventory", table_of(route.folder, new, thickness=900))
    ((file, row, column, cause, _),) = visitor.cells("#problems")
    assert (file, row, "thickness_mm" in column, "900" in cause) == ("台帳.csv", "2", True, True)
    visitor.upload("inventory", table_of(route.folder, new))
    assert [row[3] for row in visitor.cells("#changes")] == [words("new")] * 2
    visitor.inspect("preview")
    visitor.press("Save these changes")
    assert page.inner_text("#done") == words(
        "Structures: {} new, {} changed, {} unchanged.", 1, 0, 0
    )
    visitor.inspect("upload")
    visitor.open("Motions")
    page.fill("#records [name=id]", new)
    visitor.upload("records", station_files(route.folder / "records", "S", 35.0, peak=2400))
    assert page.inner_text("#done") == words("Motions stored: {}.", 1)
    page.fill("#records [name=id]", new)
    page.set_input_files(
        "#records [name=files]", station_files(route.folder / "weak", "S", 35.0, 1)
    )
    refusal = visitor.is_refused("Upload", "#records")
    assert words("a motion with this id is stored already") in refusal

    visitor.open("Basis")
    visitor.choose_motions(new)
    page.fill("#save [name=name]", HOSTILE)
    page.fill("[name='.criteria.safety_factor']", "0.5")
    assert "0.5" in visitor.is_refused("Save the basis")
    page.fill("[name='.criteria.safety_factor']", "1.2")
    visitor.press("Save the basis")
    basis = route.client.verdicts.GetBasis(GetBasisRequest()).definition
    assert (basis.name, basis.criteria.safety_factor, len(basis.motions)) == (HOSTILE, 1.2, 1)
    page.select_option("#assess [name=route]", new)
    assert f"{words('Cases')}: 1 " in visitor.settled("#estimate")
    visitor.inspect("basis")
    visitor.press("Assess on this basis")
    assert visitor.cells("#ranking")[0][1] == visitor.shows("fail")
    assert read_rows(visitor.download("structures.csv"))[0]["name"] == HOSTILE
