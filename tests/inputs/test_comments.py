from pierwise.client.methods import METHODS
from pierwise.inputs.comments import comment_of
from pierwise.v1.rule_pb2 import Rule
from pierwise.v1.structure_pb2 import GroundType, Structure


def test_every_kind_of_descriptor_has_its_own_comment():
    structure = Structure.DESCRIPTOR
    assert "one verdict" in comment_of(structure)
    assert "nique" in comment_of(structure.fields_by_name["id"])
    assert "no model yet" in comment_of(structure.oneofs_by_name["kind"])
    assert "ground classes" in comment_of(GroundType.DESCRIPTOR)
    assert "0.2 s" in comment_of(GroundType.DESCRIPTOR.values_by_name["GROUND_TYPE_I"])
    assert all(comment_of(method.descriptor) for method in METHODS)


def test_what_has_no_comment_gives_an_empty_text():
    assert comment_of(Rule.DESCRIPTOR.oneofs_by_name["_above"]) == ""
