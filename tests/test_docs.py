import re

import pytest
import yaml

import pierwise
from tests.support import ROOT, run

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]
NEEDS_A_SERVER = ROOT / "docs/services.md"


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


@pytest.mark.parametrize(("page", "cases"), [("study-file.md", 8 * 3), ("box-piers.md", 3)])
def test_the_example_study_runs(page, cases):
    example = yaml.safe_load(snippets(ROOT / "docs" / page, "yaml")[0])
    assert len(pierwise.assess(example).cases) == cases


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
