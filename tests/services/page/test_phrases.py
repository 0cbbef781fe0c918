"""Every phrase of the page's templates has its Japanese, whether or not a test's visit shows it."""

import re

import pytest

from pierwise_services.gateway.web.templating import OWN_TEXT
from pierwise_services.gateway.web.wording import own_phrases
from tests.support import ROOT

WEB = ROOT / "services/pierwise_services/gateway/web"
TEMPLATES = sorted((WEB / "templates").iterdir())
QUOTED = re.compile(
    r"""\"([A-Z][a-z][^"{}]*(?:\{\}[^"{}]*)*)"|'([A-Z][a-z][^']*)'|"([^"]+)" \| t\b"""
)


def phrases_of(template):
    source = re.sub(r"\{#.*?#\}", "", template.read_text("utf-8"))
    code = " ".join(re.findall(r"\{[{%].*?[}%]\}(?!\})", source))
    quoted = ("".join(groups) for groups in QUOTED.findall(code))
    return {*OWN_TEXT.findall(source), *quoted} - {" Pierwise", "English", "0.0 s", "Sa(T1) (g)"}


@pytest.mark.parametrize("template", TEMPLATES, ids=lambda path: path.name)
def test_no_phrase_lacks_its_japanese(template):
    assert phrases_of(template) - own_phrases().keys() == set()


def test_each_translation_is_used_and_takes_every_value():
    sources = "".join(path.read_text("utf-8") for path in [*TEMPLATES, *WEB.rglob("*.py")])
    for english, japanese in own_phrases().items():
        assert english in sources
        assert sorted(re.findall(r"\{(\d)\}", japanese)) == list("01234"[: english.count("{}")])
