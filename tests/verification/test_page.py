"""`pierwise verify`, and the page that it writes."""

import re

import pytest

from pierwise.verification import page, portals
from pierwise.verification.rows import Row, Score
from pierwise.verification.unconfirmed import UNCONFIRMED
from tests.support import ROOT, SHARED_RECORDS

NUMBER = r"[-+]?\d[\d,]*\.?\d*"


@pytest.fixture(scope="module")
def findings():
    return page.compare(
        *(
            (SHARED_RECORDS, SHARED_RECORDS.parent / "reference")
            if SHARED_RECORDS.is_dir()
            else (None,)
        )
    )


@pytest.mark.thorough
def test_every_comparison_is_within_its_tolerance(findings):
    assert [row for rows in findings.values() for row in rows if row.fails] == []
    assert Row("", 1, 1.03, 0.02).fails
    assert Row("", 1, float("nan"), 0.02).fails
    assert all(Score("", value, 0.95, 1.1).fails for value in (0.9, 1.2, float("nan")))


@pytest.mark.thorough
def test_the_portals_sways_are_near_the_papers_and_in_its_order(findings, records):
    dead, peak, fibre = findings[portals][-3:]
    assert max(abs(row.difference) for row in (dead, peak, fibre)) < 0.25
    assert fibre.obtained < dead.obtained < peak.obtained


@pytest.mark.thorough
def test_the_page_is_fresh(findings, records):
    """But for the last digits, which depend on the processor."""
    written, fresh = (
        (ROOT / "docs/methods/verification.md").read_text("utf-8"),
        page.markdown(findings),
    )
    assert re.sub(NUMBER, "", written) == re.sub(NUMBER, "", fresh), "Run `make verification`."
    old, new = (
        [float(n.replace(",", "")) for n in re.findall(NUMBER, text)] for text in (written, fresh)
    )
    assert old == pytest.approx(new, rel=0.01, abs=0.3), "Run `make verification`."


def test_every_module_with_an_unconfirmed_formula_is_listed():
    source = ROOT / "src/pierwise"
    modules = [*source.glob("standards/**/*.py"), *source.glob("engine/**/*.py")]
    marked = {
        path.relative_to(source).as_posix() for path in modules if "(U)" in path.read_text("utf-8")
    }
    assert marked <= {each.module for each in UNCONFIRMED}
