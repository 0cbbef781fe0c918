import json
import math
import subprocess

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pierwise
from pierwise import InputError
from pierwise.fragility.search import Run, Search
from pierwise.structures.sampling import sampled
from pierwise.v1.fragility_pb2 import Sampling
from tests.conftest import unavailable
from tests.support import (
    ROOT,
    bridge,
    burst,
    concrete_pier,
    motion,
    pier,
    portal,
    read_rows,
    run,
    saved,
    study,
)

POWER_LAW = {"intensities": [0.01, 20], "annual_rates": [1.0, 0.01**2 / 20**2]}


def motions(folder, count=4):
    return [motion(folder, f"M{i}", east=burst(i), north=burst(i + 50)) for i in range(count)]


def searched(ratios_at, collapse=math.inf):
    search = Search(10, 12)
    while scale := search.next_scale():
        search.runs.append(Run(scale, ratios_at(scale), scale < collapse))
    return search


@given(st.floats(0.05, 5), st.floats(1, 1.8), st.floats(0.5, 3), st.floats(0, 0.3))
def test_a_search_finds_two_limits_of_a_curved_law(first, apart, power, dead):
    capacities = {"a": first, "b": first * apart}
    search = searched(
        lambda s: {name: dead + (1 - dead) * (s / c) ** power for name, c in capacities.items()}
    )
    assert [search.found(name).scale for name in "ab"] == pytest.approx(
        list(capacities.values()), rel=0.02
    )


def test_a_collapse_reaches_every_limit_and_a_survivor_is_only_a_bound():
    found = searched(lambda s: {"a": s / 5}, collapse=1.7).found("a")
    assert (found.scale, found.above.completed) == (pytest.approx(1.7, rel=0.02), False)
    assert searched(lambda s: {"a": s / 50}).found("a")[::2] == (10, None)
    assert searched(lambda s: {"a": 1.2 + s}).found("a").below is None


@pytest.mark.thorough
def test_the_search_agrees_with_a_fine_grid(tmp_path):
    shaking, grid = motions(tmp_path, 3), np.geomspace(0.4, 4, 232)
    (result,) = pierwise.assess(study([pier()], shaking, fragility={})).structures
    cases = pierwise.assess(study([pier()], shaking, scales=grid.tolist(), histories="none")).cases
    for curve in result.fragilities:
        for capacity in curve.capacities:
            first = min(
                case.scale
                for case in cases
                if case.motion == capacity.motion
                and any(
                    c.counted and c.ratio > 1 and curve.limit in (0, c.kind) for c in case.checks
                )
            )
            assert capacity.scale == pytest.approx(first, rel=0.02)
            assert capacity.intensity == pytest.approx(capacity.scale * 6 / 9.80665)
            assert capacity.runs <= 12


def test_a_linear_oscillator_reaches_its_limit_at_the_closed_form_spectral_acceleration(tmp_path):
    node = {"id": "n", "mass_t": 1, "fixed": ["z", "rx", "ry", "rz"], "displacement_limit_m": 0.1}
    frame = {"nodes": [node], "springs": [{"id": "s", "end": "n", "stiffness_kn_m": [50, 50, 0]}]}
    shaking = [motion(tmp_path, str(seed), east=np.pad(burst(seed), (0, 300))) for seed in (1, 2)]
    given = study(
        [{"id": "F", "frame": frame}],
        shaking,
        fragility={"measure": "sa"},
        damping_ratio=0.05,
        damping_model="mass_proportional",
    )
    capacities = pierwise.assess(given).structures[0].fragilities[0].capacities
    assert [c.intensity for c in capacities] == pytest.approx([50 * 0.1 / 9.80665] * 2, rel=0.01)


def test_samples_have_the_means_and_spreads_that_are_asked_for():
    (nominal,) = pierwise.load_study({"structures": [pier(mass=None)]}).structures
    wanted = Sampling(seed=3, yield_stress_cov=0.1, thickness_cov=0.02, mass_cov=0.2)
    columns = [sampled(nominal, 300, wanted, 0, i).column for i in range(2000)]
    drawn = np.array(
        [(c.steel.yield_stress_mpa, c.pipe.thickness_mm, c.mass_t) for c in columns]
    ) / (315, 20, 300)
    assert drawn.mean(axis=0) == pytest.approx(1, abs=0.015)
    assert drawn.std(axis=0) == pytest.approx([0.1, 0.02, 0.2], rel=0.06)


@pytest.mark.thorough
def test_every_kind_of_frame_has_fragility_and_samples_with_no_spread_change_nothing(tmp_path):
    structures = [pier(law="two_surface", mass=None), portal(), concrete_pier(), bridge()]
    plain, drawn = (
        pierwise.assess(
            study(
                structures,
                motions(tmp_path, 2),
                fragility={"most_runs": 5} | more,
                time_step_s=0.01,
            )
        ).structures
        for more in ({}, {"sampling": {"count": 1}})
    )
    assert [s.fragilities[0].median for s in drawn] == pytest.approx(
        [s.fragilities[0].median for s in plain], rel=1e-6
    )
    assert all(s.fragilities[0].median for s in plain)


def test_weights_and_hazard_set_the_ranking_and_each_place_has_its_reason(tmp_path):
    structures = [
        pier("weak"),
        pier("vital", mass=250) | {"importance": "B"},
        pier("far", mass=200) | {"hazard_site": "coast"},
    ]
    curves = [POWER_LAW, POWER_LAW | {"hazard_site": "coast", "intensities": [0.1, 200]}]
    given = study(structures, motions(tmp_path), scales=[0.3], fragility={"hazard_curves": curves})

    def ranking(**criteria):
        return pierwise.assess(
            given | {"criteria": criteria}, tmp_path / "out", report=False
        ).structures

    assert [s.id for s in ranking()] == ["weak", "vital", "far"]
    first = ranking(importance_weights=[{"importance": "B", "weight": 3}])[0]
    assert (first.id, first.priority) == ("vital", pytest.approx(3 * first.ratio))
    assert first.rank_reason.endswith("importance B has a weight of 3")
    first = ranking(rank_by="annual_rate")[0]
    curve = first.fragilities[0]
    assert (first.id, first.annual_rate) == (
        "far",
        pytest.approx(0.01 / curve.median**2 * math.exp(2 * curve.dispersion**2), rel=0.02),
    )
    assert f"once in {1 / first.annual_rate:,.0f} years" in first.rank_reason


IN_PELICUN = """
import json, sys
from pelicun.assessment import Assessment

for file in sys.argv[2:]:
    damage = Assessment({"PrintLog": False}).damage
    damage.load_model_parameters([file], set(json.loads(sys.argv[1])))
    loaded = damage.ds_model.damage_params["LS1"]
    print(json.dumps({id: [row.Theta_0, row.Theta_1] for id, row in loaded.iterrows()}))
"""


@pytest.mark.thorough
def test_pelicun_loads_the_export(tmp_path):
    if not (python := ROOT / ".venv/pelicun/bin/python").exists():
        unavailable("pelicun is not installed: `make test-thorough` does that")
    file, expected = (
        saved(
            tmp_path, study([pier("A-1"), pier("A/1", mass=250), pier("橋")], motions(tmp_path, 3))
        ),
        [],
    )
    units = {"pga": 9.80665, "pgv": 1, "sa": 9.80665}
    for measure, in_si in units.items():
        done = run(
            "fragility", file, "--measure", measure, "--out", tmp_path / measure, "--no-report"
        )
        assert done.returncode == 0, done.stderr
        rows = [
            row for row in read_rows(tmp_path / measure / "fragility.csv") if row["limit"] == "any"
        ]
        expected.append(
            {
                r["pelicun_id"]: pytest.approx([in_si * float(r["median"]), float(r["dispersion"])])
                for r in rows
            }
        )
    files = [tmp_path / measure / "pelicun.csv" for measure in units]
    printed = subprocess.check_output(
        [python, "-I", "-c", IN_PELICUN, json.dumps(list(expected[0])), *files], text=True
    )
    assert [json.loads(line) for line in printed.splitlines()[-3:]] == expected
    assert len(expected[0]) == 3


def test_a_hazard_table_is_read_in_its_own_units(tmp_path):
    (tmp_path / "h.csv").write_text(
        "再現期間,最大加速度 (gal)\n1000,980.665\n10,98.0665\n", "cp932"
    )
    given = {"structures": [pier()], "analysis": {"fragility": {"hazard_curves": ["h.csv"]}}}
    (curve,) = pierwise.load_study(saved(tmp_path, given)).analysis.fragility.hazard_curves
    assert [*curve.intensities, *curve.annual_rates] == pytest.approx([0.1, 1, 0.1, 0.001])
    for text, words in [
        ("pga_g,annual_rate\n1,0.1\n2,0.2", "do not fall"),
        ("pga_g,annual_rate\n1,x", "row 2"),
        ("pgv (cm/s),annual_rate\n1,1", "two columns"),
    ]:
        (tmp_path / "h.csv").write_text(text)
        with pytest.raises(InputError, match=words):
            pierwise.describe(tmp_path / "study.yaml")
