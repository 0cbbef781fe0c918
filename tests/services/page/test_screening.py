"""An owner who has only a list screens it, schedules that, and hears of an earthquake."""

import yaml

from pierwise.v1.scheduler_service_pb2 import GetScheduleRequest
from tests.screening.lists import listed, shakemap
from tests.support import read_rows

NORTH = -60
HEADER = "管理番号,橋梁名,橋長(m),幅員(m),橋種,架設年,緯度,経度,路線名"
ROWS = ["1,古川橋,14,8,鋼鈑桁,1958,{north}.2,135.2", "2,溝,4,8,カルバート,1980,{north}.4,135.2"]


def test_from_a_list_to_an_inspection_list(visitor, route):
    page, words, prefix = visitor.page, visitor.words, "台帳" + route.prefix
    rows = [f"{row},{prefix}" for row in ROWS]
    route.client.import_inventory(listed(route.folder, rows, HEADER, NORTH, prefix))

    visitor.go("/ui/screening")
    page.select_option("[name=route]", prefix)
    visitor.settled("#estimate")
    visitor.inspect("screening-form")
    visitor.press("Start")
    assert "HWB3" in "".join(cell for row in visitor.cells("#screenings") for cell in row)
    visitor.inspect("screening-result")

    visitor.go(f"/ui/bridge?id={prefix}1")
    assert visitor.shows("not assessed")
    assert words("sampled models").lower() in page.inner_text("#screening").lower()
    visitor.inspect("screened-bridge")
    sample = yaml.safe_load(visitor.download("A sample, to correct (YAML)").read_text("utf-8"))
    assert sample["structures"][0]["bridge"]["sampled"] is True

    visitor.open("Schedule")
    page.fill("#create [name=id]", prefix)
    page.select_option("[name=route]", prefix)
    page.select_option("[name=what]", "screening")
    visitor.press("Add")
    schedule = route.client.scheduler.GetSchedule(GetScheduleRequest(name=f"schedules/{prefix}"))
    assert schedule.definition.spec.analysis.HasField("screening")

    visitor.open("Earthquakes")
    page.fill("#earthquake [name=id]", prefix)
    page.set_input_files("#earthquake [name=shaking]", shakemap(route.folder, NORTH - 1))
    visitor.press("Upload")
    visitor.settled("#estimate")
    visitor.press("Assess it now")
    assert words("may be damaged") in visitor.cells("#inspections")[0][1]
    visitor.inspect("earthquake-by-shakemap")
    bases = {
        r["bridge_id"]: r["basis"] for r in read_rows(visitor.download("Inspection list (CSV)"))
    }
    assert (bases[prefix + "1"], bases[prefix + "2"]) == ("sampled_models", "class_curve")
