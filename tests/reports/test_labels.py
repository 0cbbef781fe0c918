import re

import pytest

from pierwise.reports.labels import choice_of, label_of, value_of
from pierwise.v1.bridge_pb2 import Deck, Support, WholeBridge
from pierwise.v1.column_pb2 import Column, Foundation
from pierwise.v1.position_pb2 import Position
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis, Criteria


def every_field():
    seen, waiting = {}, [Structure.DESCRIPTOR, Analysis.DESCRIPTOR, Criteria.DESCRIPTOR]
    while waiting:
        message = waiting.pop()
        if seen.setdefault(message.full_name, message) is message:
            within = [each.message_type for each in message.fields if each.message_type]
            waiting += [each for each in within if each.full_name not in seen]
    return [each for message in seen.values() for each in message.fields]


def field(message, name):
    return message.DESCRIPTOR.fields_by_name[name]


def test_every_field_has_words_in_both_languages():
    for each in every_field():
        english, japanese = label_of(each, "en"), label_of(each, "ja")
        assert re.fullmatch("[A-Z][^_]+", english.words), each.full_name
        assert re.search("[ぁ-龥]|^ID$", japanese.words), each.full_name
        assert english.unit == japanese.unit


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_two_fields_of_a_message_and_no_two_choices_have_the_same_words(language):
    fields = every_field()
    assert len({(f.containing_type.name, label_of(f, language).words) for f in fields}) == len(
        fields
    )
    for each in filter(lambda each: each.enum_type, fields):
        words = {choice_of(each, value.number, language) for value in each.enum_type.values}
        assert len(words - {""}) == len(each.enum_type.values), each.full_name


@pytest.mark.parametrize(
    ("message", "name", "unit"),
    [
        (Column, "height_m", "m"),
        (Column, "mass_t", "t"),
        (Column, "allowable_strain_ratio", ""),
        (Foundation, "sway_kn_m", "kN/m"),
        (Foundation, "rocking_knm_rad", "kN·m/rad"),
        (Deck, "mass_t_per_m", "t/m"),
        (Deck, "area_m2", "m²"),
        (WholeBridge, "skew_deg", "°"),
    ],
)
def test_a_unit_follows_from_the_name(message, name, unit):
    assert label_of(field(message, name), "en").unit == unit


@pytest.mark.parametrize(
    ("message", "name", "value", "shown"),
    [
        (Column, "mass_t", 512.9172551, "513"),
        (Column, "height_m", 1.17, "1.17"),
        (Column, "height_m", 12.345, "12.345"),
        (Column, "height_m", 0.1 + 0.2, "0.3"),
        (Column, "height_m", 0.0, "0"),
        (Foundation, "sway_kn_m", 1.25e6, "1,250,000"),
        (Position, "latitude_deg", 34.690083, "34.69008"),
        (Support, "built_in", False, "No"),
        (Support, "bearing_count", 4, "4"),
        (WholeBridge, "spans_m", [30.0, 42.5], "30, 42.5"),
        (Analysis, "inputs", [1, 3], "Along the bridge, Both at once"),
        (Structure, "name", "1234.50", "1234.50"),
    ],
)
def test_a_value_has_sensible_digits(message, name, value, shown):
    assert value_of(field(message, name), value, "en") == shown
