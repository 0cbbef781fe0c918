"""The portal on pivot bearings."""

import pytest

import pierwise
from pierwise.standards.cross_sections import Tube
from pierwise.standards.railway_steel import CircularMember, strength_ratio
from pierwise.structures import build_model
from tests.support import ROOT, read_rows, run

EXAMPLE = ROOT / "examples/portal-pivot.yaml"

# Table 3.2, as printed: under the dead load (which it takes as 3,249 kN), and the linear run's peak.
TABLE = {
    "r": "355.3 355.3", "I": "3.966E+10 3.966E+10", "A": "3.142E+05 3.142E+05", "σ0": "10.34 60.58",
    "own Rt": "0.021 0.021", "Rt": "0.05 0.05", "NE": "199722 199722", "Nu": "53951 53951",
    "ρ": "0.7308 0.7308", "Ny": "73827 73827", "n": "0.044 0.258", "My0": "16947 16947",
    "My1": "16201 12578", "My2": "15667 9923", "My": "15667 9923", "θy": "0.009217 0.005838",
    "Mm": "23715 15021", "θm": "0.036738 0.023269", "Mn": "22529 14270", "θn": "0.07147 0.03998",
    "φy": "0.00395 0.00250", "θmb": "0.01207 0.00764", "θpm": "0.02526 0.01600",
    "φm": "0.07656 0.04849", "θnb": "0.01147 0.00726", "θpn": "0.06145 0.03351",
    "φn": "0.18620 0.10153",
}  # fmt: skip


def differences(ours, printed):
    """Those that agree neither to the printed digits nor to 0.5 %."""
    found = {}
    for name, text in printed.items():
        digits = len(text.partition(".")[2])
        if round(ours[name], digits) != float(text) and abs(ours[name] / float(text) - 1) > 0.005:
            found[name] = ours[name], text
    return found


@pytest.mark.parametrize(("column", "load_kn"), [(0, 3249), (1, 19032)])
def test_table_3_2(column, load_kn):
    tube = Tube(1.1, 0.1)
    member = CircularMember(tube, 235e6, 100e9, 0.3, 7.0, 14.0, 0.33, load_kn * 1e3)
    ours = {"r": 1e3 * (tube.inertia("x") / tube.area) ** 0.5, "I": 1e12 * tube.inertia("x")}
    ours |= {"A": 1e6 * tube.area, "σ0": load_kn / tube.area / 1e3, "n": member.axial_load_ratio}
    ours |= {"own Rt": member.actual_rt, "Rt": member.rt, "ρ": strength_ratio(member.slenderness)}
    forces = (
        member.euler_load,
        member.column_strength,
        member.squash_load,
        member.unloaded_yield_moment,
    )
    forces += (*member.yield_moments, *member.moments)
    ours |= {
        name: f / 1e3
        for name, f in zip(
            ["NE", "Nu", "Ny", "My0", "My1", "My2", "My", "Mm", "Mn"], forces, strict=True
        )
    }
    for name, moment, rotation, point in zip(
        "ymn", member.moments, member.rotations, member.skeleton.points, strict=True
    ):
        ours |= {f"θ{name}": rotation, f"φ{name}": point.deformation}
        ours |= {
            f"θ{name}b": member.rotation_outside_hinge(moment),
            f"θp{name}": member.hinge_rotation(rotation, moment),
        }
    assert differences(ours, {name: both.split()[column] for name, both in TABLE.items()}) == {}


def test_the_pivot_table():
    pivot = build_model(pierwise.load_study(EXAMPLE).structures[0]).pivot
    ours = {"N": pivot.load / 1e3, "As": pivot.shear_area * 1e6, "y": pivot.shear_lever * 1e3}
    ours |= dict(zip(["θ①", "θ②"], pivot.rotation_limits, strict=True))
    for i, (point, slope) in enumerate(
        zip(pivot.skeleton.points, pivot.skeleton.slopes, strict=True)
    ):
        ours |= {
            f"M{i + 1}": point.force / 1e3,
            f"θ{i + 1}": point.deformation,
            f"K{i}": slope / 1e3,
        }
    ours["K1"] = pivot.sliding_stiffness / 1e3
    printed = {"N": "3429", "As": "10597.5", "y": "384.1", "θ①": "0.147", "θ②": "0.356"}
    printed |= {"K0": "34290.0", "K1": "34.3", "K2": "34290.0", "K3": "4467.6"}
    printed |= {"M1": "164.6", "M2": "164.6", "M3": "423.0", "M4": "846.0"}
    printed |= {"θ1": "0.005", "θ2": "0.044", "θ3": "0.052", "θ4": "0.147"}
    assert differences(ours, printed) == {}


@pytest.mark.thorough
def test_the_example_runs_as_it_stands_and_its_treatments_are_compared(tmp_path):
    # It was set to be.
    assert pierwise.describe(EXAMPLE)[0].period_s == pytest.approx(0.805, abs=0.001)
    done = run("compare", EXAMPLE, "--out", tmp_path)
    assert "Warning: portal (dead_load): the axial force leaves the range" in done.stdout
    dead, peak, fibre = read_rows(tmp_path / "cases.csv")
    assert {row["outcome"] for row in (dead, peak, fibre)} == {"completed"}
    assert (round(float(dead["curve_compression_kn"])), fibre["curve_compression_kn"]) == (3429, "")
    assert float(peak["curve_compression_kn"]) > float(dead["most_compression_kn"])
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count('alt="Axial force"') == 3
