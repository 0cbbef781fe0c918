"""What the row of a list says of its bridge, from the labels under which the row is stored."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pierwise.errors import InputError, refusal
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import SAMPLED, Fact, Value, fact_in
from pierwise.inputs.messages import TRUTHS
from pierwise.inputs.sizes import diameter_of_bar, is_named_bar, parse_size, split_unit
from pierwise.inputs.tables import is_blank
from pierwise.inputs.values import parse_enum, plain_width, shown, squeezed, suggestion
from pierwise.naming import short_name, short_names
from pierwise.screening.forms import Form, form_of_codes, form_of_words, words_of_snbi
from pierwise.v1.bridge_pb2 import WholeBridge
from pierwise.v1.structure_pb2 import GroundType, Structure

MOST_SKEW = 70.0

_LONGEST_ORDINARY_SPAN = 150.0
# Spans that make up less of their bridge show that some have not been counted.
_LEAST_SHARE_OF_LENGTH = 0.7
_NBI_VARYING_SKEW, _FOR_A_VARYING_SKEW = 99, 45.0
# Assumed: what kerbs add to a roadway, and what lies between the ground and a pier's footing.
_KERBS, _BURIED = 1.0, 1.0
_UNKNOWN = {"不明", "不詳", "未定", "unknown", "?", "na", "n", "null", "none given"}
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= dict(zip("MTSHR", _ERAS.values(), strict=True))
_JAPANESE_YEAR = re.compile(rf"({'|'.join(_ERAS)})\.? ?(\d\d?|元)(?!\d)")
_CALIFORNIA = "6", "06", "069", "california"
_OTHER_WORDS = {
    "pier_type": {
        "bent": "ラーメン|多柱|パイルベント|multi",
        "wall": "壁",
        "column": "柱|張出|t型|t形|single",
    },
    "bearing": {
        "pad": "パッド|elastomer",
        "rubber": "ゴム|免震|isolat",
        "steel": "鋼|線支承|ピン|ローラー|rocker|roller|fixed|sliding",
        "dowel": "アンカー|anchor",
        "built_in": "剛結|integral|monolithic",
    },
    "jacket": {"none": "^(no|なし|無し?|×)$", "steel": "鋼", "frp": "frp|繊維"},
}


@dataclass
class ListedBridge:
    values: dict[str, Value] = field(default_factory=dict)  # by the header of each fact
    form: Form = field(default_factory=Form)
    notes: list[str] = field(default_factory=list)
    fault: str = ""  # why nothing can be said of it

    def number(self, fact: Fact) -> float:
        """0 if it is not given."""
        return float(self.values.get(fact.header, 0.0))

    @property
    def span_count(self) -> int:
        """With those of its approaches; 0 if it is not given."""
        main = round(self.number(facts.SPANS))
        return main and main + round(self.number(facts.APPROACH_SPANS))

    @property
    def has_too_few_spans(self) -> bool:
        covered = self.span_count * self.number(facts.LONGEST_SPAN)
        return 0 < covered < _LEAST_SHARE_OF_LENGTH * self.number(facts.LENGTH)


def _year(text: str) -> float:
    if named := _JAPANESE_YEAR.match(text.upper()):
        return _ERAS[named[1]] + (1 if named[2] == "元" else int(named[2]))
    if found := re.search(
        r"(?<!\d)(1[6-9]|20)\d\d(?!\d)", re.sub(r"^(\d)[,.](?=\d{3})", r"\1", text)
    ):
        return int(found[0])
    if re.fullmatch(r"0+(\.0*)?|9999", text):
        return 0
    raise refusal(f"{shown(text)} is not a year", "Write it as in 1974 or 昭和49")


def _choice(text: str, fact: Fact) -> str:
    word = squeezed(text)
    if fact is facts.GROUND:
        return short_names(GroundType.DESCRIPTOR)[parse_enum(text, GroundType.DESCRIPTOR)]
    if fact.choices == facts.YES_OR_NO and word in (truths := TRUTHS | {"1": True, "0": False}):
        return facts.YES_OR_NO[truths[word]]
    patterns = {name: f"^{squeezed(name)}$" for name in fact.choices}.items()
    for name, pattern in [*patterns, *_OTHER_WORDS.get(fact.name, {}).items()]:
        if re.search(pattern, word):
            return name
    raise refusal(f"{shown(text)} is not known", suggestion(text, fact.choices))


def _number(text: str, fact: Fact, unit: str) -> float | None:
    """Lists have a zero where they do not know."""
    assert fact.bounds
    if fact is facts.YEAR:
        number = _year(text)
    elif fact.name == "hoop_diameter" and is_named_bar(text):
        number = diameter_of_bar(text)
    elif fact.units and not (unit or split_unit(text)[1]):
        raise refusal("the header gives no unit", f"Head the column {fact.header}")
    else:
        number = parse_size(text.rstrip("°度"), fact.units, None, fact.units.get(unit, 1.0))
    number, (low, high) = abs(number) if fact is facts.SKEW else number, fact.bounds
    if number == 0 < low:
        return None
    if not low <= number <= high:
        raise refusal(f"{number:g} is not between {low:g} and {high:g}", "Check it, and its unit")
    return number


def _cells(structure: Structure) -> Iterator[tuple[str, Fact, str, str]]:
    for label in sorted(structure.labels):
        if heading := fact_in(label):
            text = plain_width(structure.labels[label]).strip(" '")
            if not (is_blank(text) or text.casefold() in _UNKNOWN):
                yield label, *heading, text


def _read_cells(structure: Structure, listed: ListedBridge) -> None:
    for label, fact, unit, text in _cells(structure):
        try:
            if fact.bounds:
                value: Value | None = _number(text, fact, unit)
            elif fact.choices and fact is not facts.DECK_TYPE:
                value = _choice(text, fact)
            else:
                value = f"{listed.values.get(fact.header, '')} {text}".strip()
        except InputError as error:
            listed.notes.append(f"{label} is not used, since {error.problems[0].cause}")
            continue
        if value is not None and listed.values.setdefault(fact.header, value) != value:
            if fact.bounds or fact.choices:
                listed.notes.append(f"{label} is not used, since another column gives it too")
            else:
                listed.values[fact.header] = value


def _take_form(listed: ListedBridge) -> None:
    def taken(fact: Fact) -> str:
        return str(listed.values.pop(fact.header, ""))

    material, design = taken(facts.NBI_MATERIAL), taken(facts.NBI_DESIGN)
    words = [taken(fact) for fact in (facts.MATERIAL, facts.TYPE, facts.DECK_TYPE)]
    if (of_snbi := (taken(facts.SNBI_MATERIAL), taken(facts.SNBI_DESIGN)))[1]:
        words.append(words_of_snbi(*of_snbi))
    # A spreadsheet may have made 02 into 2 or 2.0.
    codes = [re.match(r"\d\d?(?!\d)", text) for text in (material, design)]
    if codes[0] and codes[1]:
        listed.form = form_of_codes(int(codes[0][0]), int(codes[1][0]))
    else:
        listed.form = form_of_words(
            " ".join(filter(None, [material, design, *words])), listed.number(facts.LENGTH)
        )
    if material and not listed.form.continuous:  # InfoBridge says so where a bridge is continuous.
        listed.form = listed.form._replace(continuous="no")
    if listed.form.decks and not (material or design or any(words)):
        listed.notes.append("its row gives no type, so it is taken to be of girders or a slab")
    if listed.form.continuous:
        listed.values.setdefault(facts.CONTINUOUS.header, listed.form.continuous)
    if listed.number(facts.LONGEST_SPAN) > _LONGEST_ORDINARY_SPAN and listed.form.decks:
        why = f"its longest span is over {_LONGEST_ORDINARY_SPAN:g} m, which is not modelled"
        listed.form = listed.form._replace(decks=(), why_not=why)


def _take_stand_ins(listed: ListedBridge) -> None:
    """Those columns that give a fact in another form."""
    values = listed.values
    for fact, header, added in [
        (facts.ROADWAY, facts.WIDTH.header, _KERBS),
        (facts.CLEARANCE, "pier_height_m", _BURIED),
        (facts.JAPANESE_SKEW, facts.SKEW.header, -90.0),
    ]:
        if number := listed.number(fact):
            values.setdefault(header, round(abs(number + added), 6))
            del values[fact.header]
    if (skew := listed.number(facts.SKEW)) > MOST_SKEW:
        values[facts.SKEW.header] = _FOR_A_VARYING_SKEW if skew == _NBI_VARYING_SKEW else MOST_SKEW
        listed.notes.append(f"its skew of {skew:g} is taken as {values[facts.SKEW.header]:g}°")


def _note_unfit_spans(listed: ListedBridge) -> None:
    if listed.number(facts.LONGEST_SPAN) > listed.number(facts.LENGTH) > 0:
        listed.notes.append("its longest span is longer than the bridge, and is not used")
    if listed.has_too_few_spans:
        listed.notes.append("its spans do not add up to its length, so it is given more")


def _take_model(bridge: WholeBridge, listed: ListedBridge) -> None:
    """What gives a modelled bridge its class, where its row does not."""
    deck = next(iter(bridge.span_decks), bridge.deck)
    is_simple = any(
        each.HasField("continuous") and not each.continuous for each in (bridge, bridge.deck, deck)
    )
    of_model: dict[Fact, Value] = {
        facts.LENGTH: sum(bridge.spans_m),
        facts.SPANS: len(bridge.spans_m),
        facts.LONGEST_SPAN: max(bridge.spans_m),
        facts.SKEW: abs(bridge.skew_deg or bridge.supports[0].skew_deg),
        facts.CONTINUOUS: facts.YES_OR_NO[not is_simple],
    }
    if kind := short_name(deck, "type") or short_name(bridge.deck, "type"):
        of_model[facts.DECK_TYPE] = kind
    listed.values = {fact.header: value for fact, value in of_model.items()} | listed.values


def _region(structure: Structure, listed: ListedBridge, usual: str) -> str:
    state = str(listed.values.pop(facts.NBI_STATE.header, "")).casefold()
    if given := listed.values.get(facts.REGION.header) or usual:
        return squeezed(str(given))
    if state:
        return "california" if set(re.findall(r"\w+", state)) & {*_CALIFORNIA} else "us"
    north, east = structure.position.latitude_deg, structure.position.longitude_deg
    in_japanese = any(fact_in(label) and not label.isascii() for label in structure.labels)
    return "japan" if in_japanese or (24 < north < 46 and 129.6 < east < 146) else "us"


def has_whole_model(structure: Structure) -> bool:
    """A pier says nothing of bearings or seats, and an uncorrected sample no more than its row does."""
    return structure.HasField("bridge") and not structure.bridge.sampled


def listed_bridge(structure: Structure, design_region: str = "") -> ListedBridge:
    """A cell that cannot be right is noted, and its fact is then unknown."""
    listed = ListedBridge()
    _read_cells(structure, listed)
    if structure.HasField("bridge") and (
        has_whole_model(structure) or not listed.number(facts.LENGTH)
    ):
        _take_model(structure.bridge, listed)
    _take_form(listed)
    _take_stand_ins(listed)
    if listed.form.decks and not has_whole_model(structure):
        _note_unfit_spans(listed)
    listed.values[facts.REGION.header] = _region(structure, listed, design_region)
    if structure.ground_type and not structure.bridge.sampled:
        listed.values[facts.GROUND.header] = short_name(structure, "ground_type")
    if not str(listed.values.pop(facts.NBI_RECORD.header, "1")).startswith("1"):
        listed.fault = "its row is of a route that passes under the bridge"
    elif not listed.number(facts.LENGTH):
        listed.fault = "its row gives no usable length"
    return listed


def unknown_facts(listed: ListedBridge) -> list[Fact]:
    return [fact for fact in SAMPLED if fact.header not in listed.values]


def is_screened_alike(one: Structure, other: Structure, design_region: str) -> bool:
    """Whether the curves of the one hold for the other, as they do if only a name has changed."""

    def grounds(structure: Structure) -> tuple[object, ...]:
        listed = listed_bridge(structure, design_region)
        model = structure.bridge if has_whole_model(structure) else None
        return listed.values, listed.form, listed.fault, model

    return grounds(one) == grounds(other)
