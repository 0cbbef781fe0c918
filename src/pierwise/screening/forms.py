"""What kind of bridge a list means: from the NBI's codes, or from words in English or Japanese."""

import re
from typing import NamedTuple

from pierwise.inputs.inventory.facts import DECK_TYPES
from pierwise.inputs.values import plain_width

_OF_STEEL, _OF_CONCRETE = (
    ("steel_girder", "steel_box"),
    ("concrete_slab", "concrete_girder", "concrete_box"),
)
_BOXES = "steel_box", "concrete_box"
# Of a bridge whose type is only a box. A longer one is a box girder.
_LONGEST_CULVERT = 20.0
_GIRDERS = "timber", "concrete_girder", "steel_girder"


class Form(NamedTuple):
    decks: tuple[str, ...] = ()  # that it may have; none if we do not model it
    why_not: str = ""
    continuous: str = ""  # yes or no, if it is known
    is_prestressed: bool = False
    nbi_code: int = 0  # item 43A × 100 + 43B, if the list gives it


def _unmodelled(what: str) -> Form:
    return Form(why_not=f"it is {what}, which is not modelled")


_CULVERT, _TRUSS, _ARCH = "a culvert", "a truss", "an arch"
_CABLES, _FRAME, _MOVABLE = "a bridge on cables", "a rigid frame", "a movable bridge"
_MASONRY, _OTHER = "of masonry", "of an unusual type"

_NBI_UNMODELLED = {7: _FRAME, 9: _TRUSS, 10: _TRUSS, 11: _ARCH, 12: _ARCH, 13: _CABLES, 14: _CABLES}
_NBI_UNMODELLED |= {15: _MOVABLE, 16: _MOVABLE, 17: _MOVABLE, 19: _CULVERT}
_NBI_SLAB, _NBI_GIRDERS, _NBI_BOXES = 1, (2, 3, 4, 8, 22), (5, 6, 21)

# The first that matches holds, so that a box culvert is no box girder.
_UNMODELLED_WORDS = {
    _CULVERT: r"culvert|\bpipe|カルバ|ボックス|\bbox$|溝橋|函渠|暗渠|コルゲート|パイプ|(?<=[rp]c)box",
    _CABLES: "suspension|cable|stayed|斜張|吊|エクストラドーズド",
    _TRUSS: "truss|トラス",
    _ARCH: "arch|アーチ|ランガー|ローゼ|ニールセン",
    _MOVABLE: "mova?e?ble|bascule|swing|\\blift|可動橋",
    _FRAME: "frame|ラーメン",
}
_MATERIAL_WORDS = {
    _OF_STEEL: "steel|iron|metal|鋼|鈑桁|メタル|plate.?girder",
    _OF_CONCRETE: r"concrete|prestress|(?<![a-z])(p?r|ps?)c(?![a-hj-su-z])|"
    r"コンクリート|コンポ|プレテン|ポステン|tee.?beam|\bt.?beam",
    ("timber",): "timber|wood|glulam|木",
}
_SHAPE_WORDS = {
    _BOXES: "box|箱",
    ("timber", "concrete_slab", "steel_girder"): "slab|床[版板]|スラブ|ホロー",
    _GIRDERS: "girder|beam|stringer|桁|コンポ",
}


def form_of_codes(material: int, design: int) -> Form:
    """From items 43A and 43B."""
    if design not in (_NBI_SLAB, *_NBI_GIRDERS, *_NBI_BOXES) or not 1 <= material <= 7:
        otherwise = _MASONRY if material == 8 else _OTHER
        form = _unmodelled(_NBI_UNMODELLED.get(design, otherwise))
    else:
        of_steel, shape = material in (3, 4), "box" if design in _NBI_BOXES else "girder"
        shape = "slab" if design == _NBI_SLAB and not of_steel else shape
        deck = "timber" if material == 7 else f"{'steel' if of_steel else 'concrete'}_{shape}"
        form = Form((deck,), "", "yes" if material in (2, 4, 6) else "no")
    return form._replace(nbi_code=100 * material + design)


def words_of_snbi(material: str, design: str) -> str:
    """The first letter of item B.SP.04 gives the material, and that of B.SP.06 the type (U)."""
    materials = {"C": "concrete", "S": "steel", "T": "timber", "M": "masonry"}
    designs = {"A": "arch", "B": "box girder", "F": "frame", "G": "girder", "L": "cable"}
    designs |= {"M": "movable", "P": "culvert", "S": "slab", "T": "truss"}
    return f"{materials.get(material[:1], '')} {designs.get(design[:1], 'unusual')}"


def _named(words: dict[tuple[str, ...], str], text: str) -> set[str]:
    return {deck for decks, pattern in words.items() if re.search(pattern, text) for deck in decks}


def form_of_words(written: str, length: float) -> Form:
    """A text that names only a material, or several, leaves a choice of decks."""
    text = plain_width(written).casefold().replace("_", " ").strip()
    # Alone, "steel box" is a girder and "concrete box" is what our own studies call one.
    text = re.sub(r"^(steel|concrete) box$", r"\1 box girder", text)
    if length > _LONGEST_CULVERT:
        text = re.sub(r"(box|ボックス)$", " box girder", text)
    for what, pattern in _UNMODELLED_WORDS.items():
        if re.search(pattern, text):
            return _unmodelled(what)
    materials = _named(_MATERIAL_WORDS, text)
    if not materials and re.search("masonry|stone|brick|石", text):
        return _unmodelled(_MASONRY)
    # A box girder is a box, unless the text goes on to name another kind.
    shapes = _named(_SHAPE_WORDS, re.sub(r"box.?(girder|beam)( or girders)?|箱桁", "box", text))
    if not materials:
        shapes -= {
            "timber",
            *["steel_girder"] * ("concrete_slab" in shapes and "concrete_girder" not in shapes),
        }
    if "unusual" in text or (
        text and not (materials or shapes or re.search("混合|複合|mixed", text))
    ):
        return Form(why_not="its type is not one that is known")
    decks = (materials & shapes) or materials or shapes or set(DECK_TYPES)
    continuous = "yes" if re.search("(?<!non-)(?<!dis)continuous|連続", text) else ""
    return Form(
        tuple(deck for deck in DECK_TYPES if deck in decks),
        continuous=continuous or "no" * bool(re.search("simpl|単純", text)),
        is_prestressed=bool(re.search("prestress|(?<![a-z])ps?c|プレテン|ポステン", text)),
    )
