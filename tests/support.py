"""What many tests build on."""

import csv
import re
import sys
from pathlib import Path

import numpy as np
import yaml

from pierwise.naming import short_name
from pierwise.verification.pipe_piers import KOBE, kobe
from tests.forking import run_command

IN_G = {"unit": "g", "dt_s": 0.01}
ROOT = Path(__file__).parent.parent
SHARED_RECORDS = ROOT.parent / "shared" / "records"
PIERWISE = Path(sys.executable).parent / "pierwise"


def run(*words, **options):
    return run_command([PIERWISE, *words], **options)


def read_rows(path, **options):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, **options))


def verdict(judged):
    return short_name(judged, "verdict")


def codes(judged):
    """Of the doubts that stand."""
    return {short_name(doubt, "code") for doubt in judged.doubts if not doubt.accepted_because}


def demands(case):
    return {
        (check.component, short_name(check, "kind"), check.axis): check.demand
        for check in case.checks
    }


def pier(id="P", height=6.45, diameter=1.17, mass=304.0, law="bilinear", ground="II", **pipe):
    """By default UP75-40, which lies within every range."""
    column = {
        "height_m": height,
        "pipe": {"diameter_m": diameter, "thickness_mm": 20, **pipe},
        "steel": {"grade": "SM490", "law": law},
    }
    return {"id": id, "ground_type": ground, "column": column | ({"mass_t": mass} if mass else {})}


BOX = {"depth_m": 2.0, "width_m": 2.4, "thickness_mm": 28, "diaphragm_spacing_m": 2.0}
BOX["ribs"] = {"count": 3, "height_mm": 200, "thickness_mm": 22}
PIVOT = {"width_mm": 450, "shoe_gap_mm": 15, "band_gap_mm": 5, "band_clearance_mm": 80}
PIVOT |= {"flange_height_mm": 30, "boss_height_mm": 80, "band_thickness_mm": 30}


def box_pier(id="B", **changes):
    """Made up, and within every range."""
    column = {"height_m": 10.0, "mass_t": 1100.0, "box": BOX, "steel": {"law": "bilinear"}}
    return {"id": id, "ground_type": "II", "column": column | changes}


def portal(id="F", **changes):
    frame = {"height_m": 8.0, "span_m": 10.0, "mass_t": 900.0, "steel": {"law": "bilinear"}}
    frame |= {
        "pipe": {"diameter_m": 1.3, "thickness_mm": 28},
        "beam": {"depth_m": 1.6, "thickness_mm": 32},
    }
    return {"id": id, "ground_type": "II", "portal": frame | changes}


def burst(seed, peak=6.0, seconds=6.0, dt=0.01):
    """A made-up accelerogram in m/s², of periods from 0.3 to 2 s."""
    random, time = np.random.default_rng(seed), np.arange(round(seconds / dt) + 1) * dt
    waves = np.sin(2 * np.pi * (time[:, None] * random.uniform(0.5, 3, 12) + random.random(12)))
    series = waves.sum(axis=1) * np.sin(np.pi * time / seconds) ** 2
    return peak * series / np.abs(series).max()


def motion(folder, id="M", dt=0.01, scale=1.0, **components):
    """Writes the components, by default two bursts, and gives the study's entry for them."""
    entry = {"id": id, "scale": scale}
    for direction, series in (components or {"east": burst(1), "north": burst(2)}).items():
        np.savetxt(folder / f"{id}-{direction}.txt", series)
        entry[direction] = {
            "path": str(folder / f"{id}-{direction}.txt"),
            "unit": "m/s2",
            "dt_s": dt,
        }
    return entry


def every_pair(records):
    files = sorted((records / "peer_pairs").glob("*.AT2"))
    columns, fukiai = records / "peer_pairs/one_column", records / "kobe1995/fukiai/G_FUKIAI"
    pairs = [({"path": a}, {"path": b}) for a, b in zip(files[::2], files[1::2], strict=True)]
    pairs += [
        (
            {"path": columns / "E02-140", **IN_G, "dt_s": 0.005},
            {"path": columns / "E02-230", **IN_G},
        ),
        ({"path": columns / "RRS-228", **IN_G}, {"path": columns / "RRS-318", **IN_G}),
        ({"path": fukiai, "component": 2}, {"path": fukiai, "component": 1}),
    ]
    others = [{"id": east["path"].name, "east": east, "north": north} for east, north in pairs]
    return [kobe(records, name) for name in KOBE] + others


def study(structures, motions, criteria=None, **analysis):
    analysis = {"inputs": ["simultaneous"]} | analysis
    return {
        "structures": structures,
        "motions": motions,
        "analysis": analysis,
        "criteria": criteria,
    }


def saved(folder, content):
    path = folder / "study.yaml"
    path.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


CONCRETE = {"depth_m": 2.2, "width_m": 3.0, "strength_mpa": 27, "cover_mm": 120}
CONCRETE |= {
    "bars": {"count": 36, "diameter_mm": 32},
    "side_bars": {"count": 12, "diameter_mm": 32},
}
CONCRETE["hoops"] = {"diameter_mm": 19, "spacing_mm": 150, "effective_length_m": 1.0}
ROUND = {key: CONCRETE[key] for key in ("strength_mpa", "cover_mm", "hoops")}
ROUND |= {"diameter_m": 2.8, "bars": {"count": 90, "diameter_mm": 35}}
SHEAR = {"shear_strength_kn": 9000, "shear_strength_y_kn": 11000}
RUBBER = {"shear_modulus_mpa": 1.2, "area_mm2": 640000, "rubber_thickness_mm": 200}
LEAD_RUBBER = RUBBER | {"lead_area_mm2": 43744}
DECK = {"mass_t_per_m": 12, "area_m2": 1.0, "vertical_inertia_m4": 1.0}
DECK |= {"lateral_inertia_m4": 12, "torsion_constant_m4": 1.0}


def concrete_pier(id="C", section=CONCRETE, **changes):
    column = {"height_m": 10.0, "mass_t": 700.0, "concrete": section}
    return {"id": id, "ground_type": "II", "column": column | changes}


def bridge(id="W", bearing=None, pier=None, **changes):
    """Made up: two spans, on two abutments and a pier."""
    row = {"bearing": bearing or {"lead_rubber": LEAD_RUBBER}, "bearing_spacing_m": 6}
    middle = {"id": "P1", "pier": pier or {"height_m": 10, "concrete": CONCRETE}}
    supports = [row | own for own in ({"id": "A1"}, middle, {"id": "A2"})]
    whole = {"spans_m": [30, 30], "deck": DECK, "supports": supports}
    return {"id": id, "ground_type": "II", "bridge": whole | changes}


def solid_pier(id="S", **changes):
    given = {"footing": {"height_m": 1.8, "width_m": 7.2, "thickness_m": 7}, "deck_mass_t": 2000}
    given["column"] = {"height_m": 10.8, "width_m": 3.6, "thickness_m": 4}
    given["cut_off"] = {"height_m": 4, "bar_diameter_mm": 32, "bar_spacing_mm": 100}
    return {"id": id, "solid_pier": given | {"tensile_strength_mpa": 2} | changes}


def english_words(page):
    """Those that a reader sees, but for names, keys and files."""
    text = page.evaluate("""() => {
        const copy = document.body.cloneNode(true);
        copy.querySelectorAll("math, [lang=en]").forEach(each => each.remove());
        return copy.innerHTML.replace(/<[^>]*>/g, " ");
    }""")
    words = set(re.findall(r"(?<![\w./&-])[A-Za-z][a-z]{3,}(?![\w/-]|\.\w)", text, re.ASCII))
    authors = "Timoshenko Rayleigh Mander Priestley Kowalsky Goodnight Elwood Moehle Caltrans"
    return words - {"Pierwise", "cron", "xlsx", "Hazus", *authors.split()}


PAD = {"pad": {"shear_modulus_mpa": 1.0, "area_mm2": 200000, "rubber_thickness_mm": 60}}
GIRDERS = {"type": "steel_girder", "width_m": 10}
STOUT = {"height_m": 6, "concrete": CONCRETE | SHEAR | {"torsion_strength_knm": 20000}}


def simple_spans(id="O", pier=STOUT, spans=(30, 30), bridge=None, **support):
    """Made up: simple steel spans on pads. `support` changes every support."""
    row = {"bearing": PAD, "bearing_count": 3, "bearing_spacing_m": 3.5, "gap_m": 0.05}
    row |= {"seat_m": 0.9, "seat_across_m": 1.0} | support
    row = {key: value for key, value in row.items() if value is not None}
    piers = [row | {"id": f"P{i}", "pier": pier} for i in range(1, len(spans))]
    whole = {"spans_m": list(spans), "continuous": False, "deck": GIRDERS}
    whole["supports"] = [row | {"id": "A1"}, *piers, row | {"id": "A2"}]
    return {"id": id, "ground_type": "II", "bridge": whole | (bridge or {})}
