"""Reads a report as an engineer would: what it prints, with no use of the code that worked it out."""

import html
import math
import re
from typing import NamedTuple
from xml.etree import ElementTree

from pypdf import PdfReader

HOSTILE = '<img src=x onerror=alert(1)> #panic("x") $x^2$ *b* {0} \\'

_SIGNS = {"−": "-", "×": "*", "\u2062": "*", "√": "sqrt"}
_FUNCTIONS = {"min": min, "max": max, "sin": math.sin, "arccos": math.acos, "sqrt": math.sqrt}


class Value(NamedTuple):
    symbol: str
    formula: str  # in Python; empty for a value that is given
    number: float


class Working(NamedTuple):
    title: str
    formula: str
    values: list[Value]
    results: dict[str, str]
    text: str


def text_of(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def pdf_text(source):
    return "\n".join(page.extract_text() for page in PdfReader(source).pages)


def number_in(text):
    return float(re.search(r"-?[\d,.]+(e[-+]\d+)?", text)[0].replace(",", ""))


def _python(element):
    """A row has no brackets but those that are printed, so a missing pair changes the answer."""
    parts = [_python(each) for each in element]
    forms = {"mfrac": "(({})/({}))", "msup": "({}**({}))", "msub": "{}_{}"}
    if element.get("class") == "radicand":
        return f"({''.join(parts)})"
    if element.tag in forms:
        return forms[element.tag].format(*parts)
    return "".join(parts) if parts else _SIGNS.get(element.text, element.text)


def _equation(markup):
    (mathml,) = re.findall("<math.*?</math>", markup)
    return _python(ElementTree.fromstring(mathml)).partition("=")[::2]


def evaluate(formula, numbers):
    return eval(formula, {"__builtins__": {}, "π": math.pi, **_FUNCTIONS}, numbers)


def workings_in(markup):
    for article in re.findall('<article class="working">(.*?)</article>', markup, re.S):
        rows = re.findall('<dd class="equation">(.*?)</dd><dd class="number">(.*?)</dd>', article)
        headline = re.search('<p class="formula">(.*?)</p>', article)
        results = re.findall("<div><dt>([^<]*)</dt><dd>(.*?)</dd>", article)
        yield Working(
            text_of(re.search(r"<h\d>(.*?)</h\d>", article)[1]),
            _equation(headline[1])[1] if headline else "",
            [Value(*_equation(equation), number_in(number)) for equation, number in rows],
            {label: text_of(value) for label, value in results},
            text_of(article),
        )


def structures_in(markup):
    """The markup of each structure's section, by its rank."""
    _, *parts = re.split(r'<section id="rank-(\d+)"', markup)
    return dict(zip(map(int, parts[::2]), parts[1::2], strict=True))


def assert_true_to_print(working):
    """Each step follows from the printed values before it, and the limit from the given ones alone."""
    printed = {value.symbol: value.number for value in working.values}
    assert len(printed) == len(working.values), working.title
    carried = {value.symbol: value.number for value in working.values if not value.formula}
    for symbol, formula, number in filter(lambda value: value.formula, working.values):
        carried[symbol] = evaluate(formula, carried)
        # Four digits are printed. A difference of two such numbers is right only to their size.
        found = evaluate(formula, printed)
        assert math.isclose(found, number, rel_tol=0.004, abs_tol=2e-5), (working.title, symbol)
    limit = number_in(working.results["Limit"])
    for numbers in (printed, carried):
        assert math.isclose(evaluate(working.formula, numbers), limit, rel_tol=0.004), working.title
