"""A table that is read a block at a time has the text that it would have if it were read whole."""

import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pierwise import InputError
from pierwise.inputs import files

TEXTS = st.text("a,é橋梁ｶ\r\n\ufeff\x1a\0", max_size=30)
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932", "cp1252"])


def outcome(read):
    try:
        return read()
    except InputError as error:
        return error.problems


@settings(max_examples=500, derandomize=True, deadline=None)
@given(TEXTS, ENCODINGS, st.sampled_from(["", "cp1252", "hex"]), st.integers(1, 9))
def test_the_lines_or_the_complaint_are_the_same(text, encoding, named, block):
    data = text.encode(encoding, "ignore")
    expected = outcome(lambda: files.decode(data or b" ", "f", named).split("\n"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(files, "MEGABYTE", block)
        assert outcome(lambda: list(files.Lines(io.BytesIO(data or b" "), "f", named))) == expected
