import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import pierwise
from pierwise.assessment.cases import engine_version
from pierwise.fingerprint import meaning_of

SOURCE = '''
"""A module."""
LIMIT = 0.2  # of the height
NOTE = "The mass is assumed to be at the top."

def sway(load: float, name: str = "left top") -> float:
    """Of the top."""
    if load < 0:
        raise refusal("it is negative", "Check it")
    return load * LIMIT
'''


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("# of the height", "# A share of the height."),
        ("Of the top.", "How far the top moves."),
        ("load * LIMIT", "(\n        load * LIMIT\n    )"),
        ("load: float", "load: int | float"),
        ("-> float", "-> Any"),
        ("Check it", "Give it in kN"),
        ("is assumed to be", "is taken to be"),
    ],
)
def test_wording_and_layout_do_not_count(old, new):
    assert old in SOURCE
    assert meaning_of(SOURCE.replace(old, new)) == meaning_of(SOURCE)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.2", "0.20001"),
        ("0.2", "'0.2'"),
        ("load * LIMIT", "load / LIMIT"),
        ("load < 0", "load <= 0"),
        ("left top", "left base"),
        ("raise refusal", "raise ArithmeticError"),
        ("    return load", "        return load"),
    ],
)
def test_what_is_computed_counts(old, new):
    assert meaning_of(SOURCE.replace(old, new)) != meaning_of(SOURCE)


def test_a_sentence_counts_where_it_is_stored():
    reworded = SOURCE.replace("is assumed to be", "is taken to be")
    assert meaning_of(reworded, has_stored_text=True) != meaning_of(SOURCE, has_stored_text=True)


@pytest.mark.thorough
def test_the_version_survives_a_comment_and_a_damaged_cache_but_not_a_number(tmp_path):
    shutil.copytree(Path(pierwise.__file__).parent, tmp_path / "pierwise")
    edited = tmp_path / "pierwise/engine/integration.py"

    def version():
        code = "from pierwise.assessment.cases import engine_version; print(engine_version())"
        settings = {"PYTHONPATH": str(tmp_path), "PIERWISE_CACHE_DIR": str(tmp_path / "cache")}
        return subprocess.check_output(
            [sys.executable, "-c", code], env=settings, text=True
        ).strip()

    edited.write_text("# A new comment.\n" + edited.read_text("utf-8"), "utf-8")
    assert version() == engine_version()
    (kept,) = (tmp_path / "cache/digests").iterdir()
    kept.write_text(kept.read_text()[:10])
    assert version() == engine_version()
    edited.write_text(edited.read_text("utf-8").replace("RADIUS = 0.6", "RADIUS = 0.7"), "utf-8")
    assert version() != engine_version()
