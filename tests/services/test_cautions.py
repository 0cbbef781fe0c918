"""A report that leaves the server says when it is not the whole truth about a bridge today."""

import io
import re

import pytest

from tests.reports.printed import pdf_text
from tests.services.support import fresh_motion
from tests.support import pier

pytestmark = pytest.mark.parametrize(
    "platform", ["laptop", pytest.param("cluster", marks=pytest.mark.thorough)], indirect=True
)


def test_a_report_says_what_it_leaves_out_and_what_has_changed_since(platform, scope):
    def cautions(assessment, **query):
        report = platform.front.http.get(f"/v1/{assessment.name}/files/report.html", params=query)
        cover = report.text.partition("</header>")[0]
        return [text.split()[-1] for text in re.findall(r'caution"><strong>(.*?)<', cover)]

    of_one = {"bridge_id": scope.prefix + "B"}
    scope.add([pier("1") | of_one, pier("2") | of_one], [fresh_motion(scope.folder, peak=1)])
    scope.set_basis("M")
    first = scope.run(on_basis=True)
    assert cautions(first) == []
    assert cautions(first, structure_filter=f'structure = "{scope.prefix}1"') == ["out."]

    scope.corrode("2", 1)
    assert cautions(first) == ["assessed."]
    second = scope.run(on_basis=True)
    assert (cautions(first), cautions(second)) == (["report."], [])

    scope.add([pier("3") | of_one])
    scope.set_basis("M", criteria={"safety_factor": 1.3})
    assert cautions(second) == ["out.", "assessment."]
    printed = platform.front.http.get(f"/v1/{second.name}/files/report.pdf").content
    assert pdf_text(io.BytesIO(printed)).count("Out of date: the basis has been changed") == 2
