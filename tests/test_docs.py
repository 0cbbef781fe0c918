import os
import re
import shlex
import shutil
import subprocess

import jsonschema
import pytest
import yaml
from pypdf import PdfReader

import pierwise
from pierwise.inputs.messages import fill_message
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.study_schema import study_schema
from pierwise.inputs.yaml_tree import parse_tree
from pierwise.kinds import has_model
from pierwise.v1.study_pb2 import Study
from scripts import reference
from tests.motions.writers import station_files
from tests.promises.interface import commands
from tests.support import PIERWISE, ROOT, SHARED_RECORDS, read_rows, run

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
NEEDS_A_SERVER = ROOT / "docs/integrators/services.md"
FOR_ENGINEERS = sorted(ROOT.glob("docs/engineers/*.md"))
FOR_INTEGRATORS = sorted(ROOT.glob("docs/integrators/*.md"))
TUTORIALS = FIRST_REPORT, FIRST_SERVER = sorted(ROOT.glob("docs/tutorials/*.md"))
STUDY_SCHEMA = jsonschema.Draft7Validator(study_schema())


def snippets(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def follow(page, folder, environment, replacing=()):
    """Does as a reader would: saves each snippet that begins with a file's name, and runs the commands."""
    folder.mkdir(exist_ok=True)
    for text in snippets(page, "(?:yaml|csv)"):
        if named := re.match(r"# (\S+\.\w+)\n", text):
            (folder / named[1]).write_text(text, "utf-8")
    script = "".join(snippets(page, "sh"))
    for old, new in replacing:
        script = script.replace(old, new)
    path = {"PATH": f"{PIERWISE.parent}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        ["sh", "-exc", script], cwd=folder, env=environment | path, capture_output=True, text=True
    )
    assert done.returncode == 0, f"{page.name}: {done.stderr}"
    return done.stdout


def run_snippets(page, capsys):
    run("init")
    for snippet in snippets(page, "python"):
        exec(snippet, {})
        assert capsys.readouterr().out


@pytest.mark.parametrize(
    "page",
    [
        page
        for page in PAGES
        if snippets(page, "python") and page not in (NEEDS_A_SERVER, FIRST_SERVER)
    ],
    ids=lambda page: page.name,
)
def test_python_snippets_run(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    run_snippets(page, capsys)


STUDIES = [
    (page, text)
    for page in PAGES
    for text in snippets(page, "yaml")
    if "structures" in yaml.safe_load(text)
]


@pytest.mark.parametrize(
    "text", [text for _, text in STUDIES], ids=[page.name for page, _ in STUDIES]
)
def test_every_study_runs(text):
    study = yaml.safe_load(text)
    result = pierwise.assess(study)
    assert {pierwise.short_name(case, "outcome") for case in result.cases} == {"completed"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_part_of_a_study_is_one(page):
    for text in snippets(page, "yaml"):
        fill_message(study := Study(), parse_tree(text))
        assert list(broken_rules(study)) == []
        STUDY_SCHEMA.validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    "example", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.name
)
def test_every_example_is_a_whole_study(example):
    structures, descriptions = pierwise.load_study(example).structures, pierwise.describe(example)
    assert [each.period_s > 0 for each in descriptions] == [has_model(each) for each in structures]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_flag_exists(page):
    known = dict(commands())
    for line in re.findall(
        r"(?:^|`)(pierwise(?:-server)? [^`#\n]*)", page.read_text("utf-8"), re.MULTILINE
    ):
        words = line.split()
        name = max((each for each in known if tuple(words[: len(each)]) == each), key=len)
        flags = {
            flag for option in known[name].params for flag in [*option.opts, *option.secondary_opts]
        }
        assert len(name) > 1 or not words[1][0].islower(), line
        assert set(re.findall(r"--[a-z-]+", line)) <= flags | {"--help"}, line


@pytest.mark.thorough
def test_an_engineer_can_follow_each_page(tmp_path):
    printed = {}
    for page in FOR_ENGINEERS:
        (folder := tmp_path / page.stem).mkdir()
        station_files(folder / "last-night", "S", 35.0, peak=100)
        printed[page.stem] = follow(page, folder, dict(os.environ))
    (ranking,) = snippets(ROOT / "docs/engineers/results.md", "text")
    for line in ranking.splitlines():
        assert " ".join(line.split()) in " ".join(printed["results"].split())
    assert "24 cases" in printed["study-file"]
    assert read_rows(tmp_path / "retrofit/results/programme.csv")[0]["chosen"] == "true"


def follow_the_first_tutorial(folder):
    """Gives what was printed, and whether the tutorial's own record was to be had."""
    downloaded = list(SHARED_RECORDS.glob("formats/knet/MYG004*"))
    (records := folder / "records").mkdir()
    for file in downloaded:
        shutil.copy(file, records)
    if not downloaded:
        station_files(records, "MYG004", 38.7, peak=100)
    return follow(FIRST_REPORT, folder, dict(os.environ)), bool(downloaded)


@pytest.mark.thorough
def test_the_first_tutorial_leads_to_a_report_for_signing(tmp_path):
    printed, has_its_record = follow_the_first_tutorial(tmp_path)
    (ranking,) = snippets(FIRST_REPORT, "text")
    # A round pier is the same from every side, so rounding decides which angle governs it.
    ranking, printed = (re.sub(r"\d+ deg", "deg", text) for text in (ranking, printed))
    for line in ranking.splitlines():
        if has_its_record or "design" in line:
            assert " ".join(line.split()[1:]) in " ".join(printed.split())
    assert "Cases: 12" in printed
    whole, of_one = (PdfReader(tmp_path / each / "report.pdf") for each in ("results", "mill-race"))
    assert "Approved" in whole.pages[0].extract_text()
    has_the_ramp = [
        any("Station Ramp" in page.extract_text() for page in report.pages)
        for report in (whole, of_one)
    ]
    assert has_the_ramp == [True, False]


def test_the_other_shell_snippets_that_need_no_server_run(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    lines = [
        line
        for page in sorted(set(PAGES) - {*FOR_ENGINEERS, *FOR_INTEGRATORS, *TUTORIALS})
        for text in snippets(page, "sh")
        for line in text.splitlines()
    ]
    local = [
        shlex.split(line, comments=True) for line in lines if re.match("pierwise (?!submit)", line)
    ]
    assert len(local) >= 2
    for words in local:
        done = run(*words[1:], cwd=tmp_path)
        assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                heading.lower().replace(",", "").replace(" ", "-") for heading in headings
            ]


def test_the_reference_is_fresh():
    written = {path.name: path.read_text("utf-8") for path in reference.FOLDER.iterdir()}
    stale = {name for name, _ in written.items() ^ reference.pages().items()}
    assert not stale, "Run `make reference`."


def test_the_way_in_leads_to_every_page():
    contents = (ROOT / "docs/README.md").read_text("utf-8")
    pages = [page.relative_to(ROOT / "docs") for page in ROOT.glob("docs/*/*.md")]
    assert [page for page in pages if f"({page.as_posix()})" not in contents] == []
