"""Numbers and names, as people type them."""

import difflib
import functools
import math
import re
import unicodedata
from collections.abc import Iterable

from google.protobuf.descriptor import EnumDescriptor

from pierwise.errors import refusal
from pierwise.naming import enum_prefix, short_names

_PLAIN = re.compile(r"[+-]?(\d++\.?\d*+|\.\d++)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([,. '’_])\d{3}(\1\d{3})*(?P<fraction>[.,]\d*)?", re.ASCII)
_GROUND_TYPE = re.compile(r"(?:groundtype|type|class|第)?(i{1,3}|[123一二三])(?:種)?(?:地盤)?")
# SM490A, SM490B and SM490C have the same strength, as do SD295A and SD295B.
_TOUGHNESS_CLASS = re.compile(r"(?<=\d)[abc]$")
_DECKS = {
    **dict.fromkeys(["鋼鈑桁", "鋼板桁", "鋼i桁", "鋼h桁", "鋼桁"], "steelgirder"),
    "鋼箱桁": "steelbox",
    **{
        f"{of}{kind}": name
        for of in ("rc", "pc", "コンクリート")
        for kind, name in [
            ("床版", "concreteslab"),
            ("中空床版", "concreteslab"),
            ("t桁", "concretegirder"),
            ("i桁", "concretegirder"),
            ("桁", "concretegirder"),
            ("箱桁", "concretebox"),
        ]
    },
}
_JACKETS = {
    word: name
    for name, words in [
        ("steel", "鋼板 鋼"),
        ("concrete", "rc コンクリート 鉄筋コンクリート"),
        ("frp", "cfrp 炭素繊維 炭素繊維シート"),
    ]
    for word in words.split()
}
_OLD_BAR_GRADES = {
    "sr24": "sr235",
    "sd30": "sd295",
    "sd35": "sd345",
    "sd40": "sd390",
    "sd50": "sd490",
}
_ROMAN = {"1": "i", "2": "ii", "3": "iii", "一": "i", "二": "ii", "三": "iii"}


def plain_width(text: str) -> str:
    """Full-width digits and letters, Roman numerals and typographic minus signs as ASCII."""
    if text.isascii():
        return text
    return re.sub("[−–‐]", "-", unicodedata.normalize("NFKC", text)).replace("\u200b", "")


def shown(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def decimal_marks(cells: Iterable[object]) -> set[str]:
    """The decimal marks of those cells that can be read in only one way."""
    marks = set()
    for digits in (plain_width(cell).strip() for cell in cells if isinstance(cell, str)):
        grouped = _GROUPED.fullmatch(digits)
        if grouped and grouped[1] in ",." and not grouped["fraction"]:
            marks |= {",.".replace(grouped[1], "")} if grouped[2] else set()
        elif fraction := re.search(r"([,.])\d+([eE][+-]?\d+)?$", digits):
            marks.add(fraction[1])
    return marks


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """`decimal_mark` settles 1,170 and 1.170. With None the point is trusted; with "", neither is."""
    digits = plain_width(text).strip()
    grouped = _GROUPED.fullmatch(digits)
    if grouped and not (grouped["fraction"] or "").startswith(grouped[1]):
        separator, certain = grouped[1], bool(grouped[2] or grouped["fraction"])
        if not certain and separator in {None: ",", "": ",."}.get(decimal_mark, ""):
            raise refusal(
                f"{shown(text)} is ambiguous: the {separator!r} may mark decimals or thousands",
                f"Write {digits}0 or {digits.replace(separator, '')}; an inventory also takes `decimal_mark`",
            )
        if certain or separator != (decimal_mark or "."):
            digits = digits.replace(separator, "")
    digits = digits.replace(",", ".")
    if not _PLAIN.fullmatch(digits) or not math.isfinite(number := float(digits)):
        raise refusal(
            f"{shown(text)} is not a finite number", "Write the number alone, such as 6.45"
        )
    return number


def squeezed(text: str) -> str:
    """A name without its case, width, spaces or punctuation."""
    return re.sub(r"[\s_\-]", "", plain_width(text)).casefold()


def suggestion(wrong: str, valid: Iterable[str]) -> str:
    names = list(valid)
    by_squeezed = {squeezed(name): name for name in names}
    wrong = squeezed(wrong)[:100]
    close = difflib.get_close_matches(wrong, by_squeezed, n=1)
    close = close or [name for name in by_squeezed if wrong and name.startswith(wrong)]
    choices = f"Use one of: {', '.join(names)}"
    return f"Did you mean {by_squeezed[close[0]]}? {choices}" if close else choices


@functools.cache
def _numbers_by_name(enum: EnumDescriptor) -> dict[str, int]:
    named = {name: number for number, name in short_names(enum).items() if number}
    prefixes = ("", enum_prefix(enum))
    return {
        squeezed(prefix + name): number for name, number in named.items() for prefix in prefixes
    }


def other_names(enum: EnumDescriptor) -> list[str]:
    """What `parse_enum` takes in Latin letters, beside the short names."""
    names = [name for name in short_names(enum).values() if name]
    others = [enum_prefix(enum) + name for name in names]
    if enum.name == "GroundType":
        numerals = [*names, "1", "2", "3"]
        others += [word + n for word in ("", "type ", "class ", "ground type ") for n in numerals]
    if enum.name == "SteelGrade":
        others += [grade + end for grade in [*names, *_OLD_BAR_GRADES] for end in ("", *"abc")]
    if enum.name == "JacketMaterial":
        others += filter(str.isascii, _JACKETS)
    return [name for name in others if name not in names]


def parse_enum(text: str, enum: EnumDescriptor) -> int:
    name = squeezed(text)
    if enum.name == "GroundType" and (numeral := _GROUND_TYPE.fullmatch(name)):
        name = _ROMAN.get(numeral[1], numeral[1])
    if enum.name == "SteelGrade":
        name = _TOUGHNESS_CLASS.sub("", name)
        name = _OLD_BAR_GRADES.get(name, name)
    if enum.name == "JacketMaterial":
        name = _JACKETS.get(re.sub("(巻き?立て?|シート)(補強|工法)?$", "", name), name)
    if enum.name == "DeckType":
        name = _DECKS.get(name.removesuffix("橋"), name)
    if enum.name == "LimitSource":
        name = {"シェル": "shells", "シェル解析": "shells", "推定式": "formulas"}.get(name, name)
    if name not in _numbers_by_name(enum):
        valid = filter(None, short_names(enum).values())
        raise refusal(f"{shown(text)} is not known", suggestion(text, valid))
    return _numbers_by_name(enum)[name]
