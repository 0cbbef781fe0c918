"""The schema and the loader agree on what a study is."""

import copy
import json
import random
import re

import jsonschema
import pytest
import yaml

from pierwise import InputError, load_study
from pierwise.inputs.messages import is_map
from pierwise.inputs.rules import rule_of
from pierwise.inputs.study_schema import study_schema
from pierwise.inputs.values import other_names, parse_enum
from pierwise.v1.study_pb2 import Study
from tests.support import ROOT, run

VALIDATOR = jsonschema.Draft7Validator(study_schema())
EXAMPLES = sorted(ROOT.glob("examples/*.yaml"))
PIER = "{id: P1, column: {height_m: 9, mass_t: 400, pipe: {diameter_m: 2, thickness_mm: 45}%s}}"
CONCRETE = """{id: P1, column: {height_m: 9, mass_t: 400, concrete: {diameter_m: 2, strength_mpa: 24,
    cover_mm: 100, bars: {count: 40, diameter_mm: %s}}}}"""
BRIDGE = """{id: B, bridge: {spans_m: 20, deck: {type: steel_girder, width_m: 9}, supports: [
    &end {id: A1, bearing: %s, bearing_spacing_m: 3}, {<<: *end, id: A2}]}}"""


def complaints(study):
    return [f"{error.json_path}: {error.message}"[:300] for error in VALIDATOR.iter_errors(study)]


def loads(study):
    try:
        load_study(study)
    except InputError:
        return False
    return True


def test_it_is_a_schema_in_which_every_key_is_described():
    schema = study_schema()
    jsonschema.Draft7Validator.check_schema(schema)
    forms = [form for each in schema["definitions"].values() for form in each.get("anyOf", [each])]
    keys = [key for form in [schema, *forms] for key in form.get("properties", {}).values()]
    assert len(keys) > 400
    assert all(key["description"] for key in keys)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_every_example_is_accepted(example):
    assert complaints(yaml.safe_load(example.read_text("utf-8"))) == []


@pytest.mark.parametrize(
    "text",
    [
        "motions: [{id: M, record: a.EW}]",
        "motions: {id: 12, ground_type: 2, synthetic: {spectrum: Level 2 Type II, zone: a}}",
        "motions: [{id: no, ground_type: Ⅱ種, synthetic: {spectrum: level_1}}]",
        "analysis: {angles_deg: 45, inputs: X-only, time_step_s: 0.002 s}",
        "analysis:\ncriteria:\nstructures:",
        "analysis: {fragility: {}, damping_ratio: '0,02'}",
        "criteria: {bearing_damage_allowed: 'Yes', aggregation: AGGREGATION_MEAN}",
        f"structures: [{PIER % ', steel: SM490B'}]",
        f"structures: [{PIER % ', steel: {grade: sm 490, yield_stress_mpa: 320 N/mm2}'}]",
        f"structures: [{PIER % ', foundation: {sway_kn_m: 1.2e6}, box: null'}]",
        f"structures: [{PIER % ', filling: {height_m: 300 CM, strength_mpa: ２４}'}]",
        f"structures: [{CONCRETE % 'D32'}]",
        f"structures: [{CONCRETE % 'φ16'}]",
        f"structures: [{CONCRETE % repr('#11')}]",
        f"structures: [{BRIDGE % 'fixed'}]",
        "structures: [{id: 7, labels: {built: 1972, coastal: yes}}]",
        f"structures: [{PIER % ''}]\n"
        "variants: [{name: V, of: P1, change: {column: {pipe: {thickness_mm: 50}}}}]",
        f"structures: [{BRIDGE % 'fixed'}]\n"
        "variants: [{name: V, change: {bridge: {supports: [{id: '*', seat_m: 1}]}}}]",
    ],
)
def test_both_accept_a_study_as_people_write_it(text, tmp_path):
    (path := tmp_path / "study.yaml").write_text(text, "utf-8")
    load_study(path)
    assert complaints(yaml.safe_load(text)) == []


@pytest.mark.parametrize(
    "text",
    [
        "analysis: {time_step_s: 2 kg}",
        "analysis: {time_step_s: }",
        "analysis: {angles_deg: [0, 0]}",
        "criteria: {damage_level: 1.5}",
        "criteria: {bearing_damage_allowed: perhaps}",
        "motions: [{id: '', record: a.EW}]",
        "motions: [{id: M, ground_type: 4, record: a.EW}]",
        f"structures: [{PIER % ', box: {depth_m: 2}'}]",
        f"structures: [{PIER % ', steel: SM491'}]",
        f"structures: [{CONCRETE % 'D33'}]",
        f"structures: [{BRIDGE % 'sliding'}]",
        f"structures: [{PIER % ''}]\nvariants: [{{name: V, change: {{column: {{height_m: 900}}}}}}]",
        f"structures: [{PIER % ''}]\n"
        "variants: [{name: V, change: {column: {corroded_areas: [{loss_mm: 1}]}}}]",
    ],
)
def test_both_refuse_a_slip(text):
    assert not loads(yaml.safe_load(text))
    assert complaints(yaml.safe_load(text))


def test_the_loader_knows_every_other_name_that_the_schema_allows():
    pool, definitions = Study.DESCRIPTOR.file.pool, study_schema()["definitions"]
    choices = [name for name, each in definitions.items() if "enumDescriptions" in str(each)]
    assert "GroundType" in choices
    for name in choices:
        enum = pool.FindEnumTypeByName(f"pierwise.v1.{name}")
        for other in other_names(enum):
            assert parse_enum(other, enum)
            assert re.search(definitions[name]["anyOf"][1]["pattern"], other)


def mutations(mapping, message):
    """Each is a mapping of the study, a key, and a value that spoils it; or None, to remove the key."""
    yield mapping, "colour", "red"
    for key, held in mapping.items():
        field = message.fields_by_name[key]
        rule = rule_of(field)
        if rule.required:
            yield mapping, key, None
        if field.enum_type:
            yield mapping, key, "unheard_of"
        for bound in (rule.at_most * 2 + 1, rule.at_least - 1, rule.above):
            if abs(bound) < 1e300:
                yield mapping, key, bound
        if field.message_type and not is_map(field) and not rule.checked_elsewhere:
            for item in held if isinstance(held, list) else [held]:
                if isinstance(item, dict):
                    yield from mutations(item, field.message_type)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_both_refuse_seeded_mutations(example):
    study = yaml.safe_load(example.read_text("utf-8"))
    every = list(mutations(study, Study.DESCRIPTOR))
    for mapping, key, value in random.Random(example.name).sample(every, 12):
        before = copy.copy(mapping)
        mapping[key] = value
        if value is None:
            del mapping[key]
        assert not loads(study), (key, value)
        assert not VALIDATOR.is_valid(study), (key, value)
        mapping.clear()
        mapping.update(before)


def test_init_names_the_schema_that_the_command_prints(tmp_path):
    assert run("init", cwd=tmp_path).returncode == 0
    text = (tmp_path / "study.yaml").read_text("utf-8")
    (name,) = re.findall(r"\A# yaml-language-server: \$schema=(.*)", text)
    assert json.loads((tmp_path / name).read_text()) == json.loads(run("schema").stdout)
    assert complaints(yaml.safe_load(text)) == []


def test_init_keeps_a_schema_that_is_there_and_the_command_renews_it(tmp_path):
    (path := tmp_path / "study.schema.json").write_text("{}")
    assert run("init", cwd=tmp_path).returncode == 0
    assert path.read_text() == "{}"
    assert run("schema", "--out", path).returncode == 0
    assert json.loads(path.read_text()) == study_schema()
