import pytest

import pierwise
from tests.support import box_pier, pier, portal, read_rows, run, saved

STRUCTURES = [pier("pipe"), box_pier("box", model="p_delta"), portal("portal")]


@pytest.mark.parametrize(
    ("id", "path"), [("pipe", "spiral"), ("box", "monotonic"), ("portal", "cyclic")]
)
def test_it_plots(tmp_path, id, path):
    file = saved(tmp_path, {"structures": STRUCTURES})
    done = run("pushover", file, "--structure", id, "--path", path, "--out", tmp_path / "p.svg")
    assert done.returncode == 0, done.stderr
    plot = (tmp_path / "p.svg").read_text(encoding="utf-8")
    assert ("Skeleton under" in plot, "Path of the top" in plot) == (True, path == "spiral")


def test_cycles_grow_to_the_amplitude_and_reach_the_maximum_load(tmp_path):
    file, limits = (
        saved(tmp_path, {"structures": STRUCTURES}),
        pierwise.describe({"structures": STRUCTURES})[1],
    )
    options = (
        "--path",
        "cyclic",
        "--cycles",
        2,
        "--axis",
        "y",
        "--amplitude",
        limits.allowable_displacement_y_m,
    )
    run("pushover", file, "--structure", "box", *options, "--out", tmp_path / "p.csv")
    turns = read_rows(tmp_path / "p.csv")[100::100]
    assert [
        float(row["pier.y_m"]) / limits.allowable_displacement_y_m for row in turns
    ] == pytest.approx([0.5, -0.5, 1, -1, 0], abs=1e-3)
    assert float(turns[3]["pier.shear_y_kn"]) == pytest.approx(-limits.max_load_y_kn, rel=1e-3)
    done = run("pushover", file)
    assert (done.returncode, "pipe, box, portal" in done.stderr) == (2, True)


def test_its_numbers_never_replace_the_inventory(tmp_path):
    rows = "id,height_m,diameter_m,thickness_mm,mass_t\nP1,6,1.2,20,200\n"
    (table := tmp_path / "piers.csv").write_text(rows, encoding="utf-8")
    done = run("pushover", saved(tmp_path, {"inventories": ["piers.csv"]}), "--out", table)
    assert (done.returncode, "would overwrite" in done.stderr) == (2, True)
    assert table.read_text(encoding="utf-8") == rows
