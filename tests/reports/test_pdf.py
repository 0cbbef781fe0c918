"""report.pdf, the report of one bridge, and `pierwise report`."""

import re
import shutil

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import pierwise
from pierwise.assessment.described_motions import places_to_describe
from pierwise.cli import app
from pierwise.standards.highway_bridges import design_spectrum
from pierwise.storage.results import write_result
from pierwise.v1.result_pb2 import MotionSummary
from tests.promises.stored import SETS
from tests.reports.printed import HOSTILE, pdf_text, text_of, workings_in
from tests.support import CONCRETE, concrete_pier, motion, pier, simple_spans, study


def squeezed(text):
    return "".join(text.split())


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    of_a = {"bridge_id": "A", "labels": {"bridge_name": HOSTILE}}
    structures = [pier("A/P1", mass=30) | of_a, pier("A/P2", mass=40) | of_a]
    structures += [pier("weak", mass=600, ground="I") | {"name": "Old pier"}, {"id": "no model"}]
    synthetic = {"id": "wave", "ground_type": "I", "synthetic": {"spectrum": "level_2_type_ii"}}
    record = motion(tmp_path_factory.mktemp("motion"), "record", scale=0.3) | {"ground_type": "II"}
    return study(structures, [record, synthetic], time_step_s=0.005) | {"title": "Route 1"}


@pytest.fixture(scope="module")
def assessed(given, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdf")
    pierwise.assess(given, folder, pdf=True)
    return folder


@pytest.fixture
def folder(assessed, tmp_path):
    return shutil.copytree(assessed, tmp_path / "copy")


def test_it_has_a_cover_to_sign_contents_bookmarks_and_page_numbers(assessed):
    reader = PdfReader(assessed / "report.pdf")
    pages = [page.extract_text() for page in reader.pages]
    assert (round(reader.pages[0].mediabox.width), round(reader.pages[0].mediabox.height)) == (
        595,
        842,
    )
    for words in ("Route 1", "Prepared by", "Checked by", "Approved by", "Date", "Signature"):
        assert words in pages[0]
    for number, text in enumerate(pages, 1):
        assert f"{number} / {len(pages)}" in text
        assert "Route 1" in text
    chapters = [item for item in reader.outline if not isinstance(item, list)]
    titles = ["Conclusion", "Scope and doubts", "Basis", "Input motions", "Structures"]
    assert [item.title for item in chapters] == [f"{i} {t}" for i, t in enumerate(titles, 1)]
    for item, title in zip(chapters, titles, strict=True):
        page = reader.get_destination_page_number(item) + 1
        assert re.search(rf"{title}[ .]*{page}\b", pages[1])


def test_it_says_what_the_html_says(assessed):
    printed, markup = squeezed(pdf_text(assessed / "report.pdf")), (assessed / "report.html")
    markup = markup.read_text("utf-8")
    said = re.findall(r"<(?:p(?: class=\"(?:lead|note)\")?|li|td[^>]*|dt)>([^<]+)<", markup)
    said += [text for working in workings_in(markup) for text in working.results.values()]
    assert len(said) > 300
    assert [text for text in said if squeezed(text_of(text)) not in printed] == []


def test_the_report_of_a_bridge_is_titled_for_it_and_speaks_of_nothing_else(folder):
    path = pierwise.write_report(folder, pdf=True, bridge="A")
    assert PdfReader(path).metadata.title == HOSTILE
    text = squeezed(pdf_text(path))
    assert squeezed(f"{HOSTILE}: the structures in this report pass the assessment.") in text
    assert "2(A/P2,A/P1)" in squeezed(PdfReader(path).pages[0].extract_text())
    assert squeezed("Of the 2 structures in this report, 2 pass.") in text
    assert squeezed("The governing structure is A/P2.") in text
    assert not re.search("weak|nomodel|[Ss]ynthetic", text)


def test_a_structure_with_no_bridge_stands_for_one(folder):
    for bridge, sentence in [
        ("weak", "Structure “weak (Old pier)” fails the assessment."),
        ("no model", "Structure “no model” is not assessed."),
    ]:
        pierwise.write_report(folder, bridge=bridge, pdf=True)
        assert sentence in (folder / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("bridge", "hint"), [("wek", "such as 'weak'"), ("A/P1", "the bridge 'A'")]
)
def test_an_unknown_bridge_is_refused_before_any_analysis(given, tmp_path, bridge, hint):
    with pytest.raises(pierwise.InputError, match=f"there is no bridge '{bridge}'.*{hint}"):
        pierwise.assess(given, tmp_path / "out", pdf=True, bridge=bridge)
    assert not (tmp_path / "out").exists()


def test_the_command_writes_a_report_elsewhere_and_changes_nothing_in_the_folder(folder, tmp_path):
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    words = "--pdf", "--bridge", "A", "--language", "en", "--out", str(tmp_path / "A")
    done = CliRunner().invoke(app, ["report", str(folder), *words])
    assert (done.exit_code, (tmp_path / "A/report.pdf").exists()) == (0, True), done.output
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_report_is_not_put_beside_another_result(assessed, folder):
    with pytest.raises(pierwise.InputError, match="holds another result"):
        pierwise.write_report(assessed, folder)


def test_new_tables_remove_our_own_pdf(given, folder):
    pierwise.assess(given, folder, report=False)
    assert not list(folder.rglob("*report*"))


def test_a_pdf_that_has_been_signed_is_set_aside_and_never_destroyed(given, folder):
    signed = []
    for replace in (
        lambda: pierwise.write_report(folder, pdf=True, bridge="A"),
        lambda: pierwise.assess(given, folder, report=False),
    ):
        signed.append((folder / "report.pdf").read_bytes() + b"a signature")
        (folder / "report.pdf").write_bytes(signed[-1])
        replace()
    assert not (folder / "report.pdf").exists()
    assert {path.read_bytes() for path in (folder / "superseded").iterdir()} == set(signed)


def test_the_notice_of_a_trial_is_on_the_cover_and_at_the_foot_of_every_page(folder):
    result = pierwise.load_result(folder)
    result.notice = "Official: on the basis Route 1, revision 3."
    write_result(result, folder)
    pages = PdfReader(pierwise.write_report(folder, pdf=True, report_details=0)).pages
    assert [page.extract_text().count(result.notice) for page in pages][:3] == [2, 1, 1]


def test_a_synthetic_motion_is_described_as_following_its_design_spectrum(assessed):
    wave, _ = pierwise.load_result(assessed).motion_descriptions
    fitted = [i for i, period in enumerate(wave.periods_s) if 0.1 <= period <= 4]
    design = design_spectrum(wave.periods_s, "level_2_type_ii", "I")
    for record in wave.components:
        assert [record.spectrum_m_s2[i] for i in fitted] == pytest.approx(design[fitted], rel=0.12)
    assert (assessed / "report.html").read_text("utf-8").count('alt="Response spectrum') == 2


def test_of_a_thousand_stations_only_fifty_are_described_and_those_that_govern_first():
    motions = [MotionSummary(id=str(i)) for i in range(1000)]
    assert places_to_describe(motions, ["900", "", "7", "900"]) == [
        900,
        7,
        *range(7),
        *range(8, 49),
    ]


def test_a_result_of_an_earlier_release_gives_a_whole_report_that_says_what_it_lacks(tmp_path):
    folder = shutil.copytree(SETS[0] / "result", tmp_path / "result")
    text = squeezed(pdf_text(pierwise.write_report(folder, pdf=True)))
    assert squeezed("An earlier release made this result") in text
    assert squeezed("does not hold the accelerations and spectra") in text
    assert all(squeezed(each.id) in text for each in pierwise.load_result(folder).structures)


def test_a_conclusion_says_what_the_criteria_let_through(tmp_path):
    structures = [simple_spans(spans=[30]), concrete_pier("C", CONCRETE | {"hinge_length_m": 4})]
    given = study(structures, [motion(tmp_path, scale=0.1)])
    accepted = [{"code": "long_hinge", "reason": "It was tested."}]
    said = "Whether they break is not checked", "pass only because a doubt was accepted: 1."
    for criteria in ({}, {"bearing_damage_allowed": True, "accepted_doubts": accepted}):
        pierwise.assess(given | {"criteria": criteria}, tmp_path / "out", report_details=0)
        report = (tmp_path / "out/report.html").read_text("utf-8")
        assert [each in report for each in said] == [bool(criteria)] * 2
