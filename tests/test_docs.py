import re
import shlex
import shutil

import pytest
import yaml

import pierwise
from pierwise.inputs.messages import fill_message
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.yaml_tree import parse_tree
from pierwise.v1.study_pb2 import Study
from tests.motions.writers import station_files
from tests.promises.interface import commands
from tests.support import ROOT, run

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
NEEDS_A_SERVER = ROOT / "docs/integrators/services.md"


def snippets(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def run_snippets(page, capsys):
    run("init")
    for snippet in snippets(page, "python"):
        exec(snippet, {})
        assert capsys.readouterr().out


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if snippets(page, "python") and page != NEEDS_A_SERVER],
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


@pytest.mark.parametrize(
    "example", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.name
)
def test_every_example_is_a_whole_study(example):
    assert all(description.period_s for description in pierwise.describe(example))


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
        assert len(name) > 1 or not words[1].islower(), line
        assert set(re.findall(r"--[a-z-]+", line)) <= flags | {"--help"}, line


def test_the_shell_snippets_that_need_no_server_run(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    station_files(tmp_path / "last-night", "S", 35.0, peak=100)
    lines = [
        line
        for page in sorted(PAGES)
        for text in snippets(page, "sh")
        for line in text.splitlines()
    ]
    local = [
        shlex.split(line, comments=True) for line in lines if re.match("pierwise (?!submit)", line)
    ]
    assert len(local) >= 4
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
