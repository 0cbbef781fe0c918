"""Coverage-guided fuzzing of the parsers, for tracebacks and hangs: `make fuzz`.

Any input may be refused, but only with an `InputError`. One that breaks this is saved here.
"""

import contextlib
import gzip
import sys
import tempfile
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["pierwise.inputs", "pierwise.motions"]):
    from pierwise.errors import InputError
    from pierwise.inputs.assumption_table import read_assumptions
    from pierwise.inputs.boring_log import read_boring_log
    from pierwise.inputs.computed_history import read_computed_history
    from pierwise.inputs.hazard_curve import read_hazard_curves
    from pierwise.inputs.shaking_files import read_shaking
    from pierwise.inputs.study_file import open_study
    from pierwise.motions.loading import load_motions

from pierwise.screening.assumptions import USUAL_TABLE
from pierwise.v1.fragility_pb2 import HazardCurve
from pierwise.v1.motion_pb2 import Motion
from tests.inputs import test_hazard_tables as hazards
from tests.inputs import test_lists_of_bridges as lists
from tests.motions import test_downloads as downloads
from tests.motions.test_formats import WRITERS
from tests.screening.lists import grid_text
from tests.support import ROOT, burst

GAL = burst(0, 300.0, seconds=0.19)
PLAIN = "# dt=0.01 NPTS=20\ntime (s),NS (gal),EW (gal)\n" + "".join(
    f"{i / 100},{value:.2f},{-value:.2f}\n" for i, value in enumerate(GAL)
)
PIERS = (
    "id,緯度,経度,height_m,mass_t,外径,板厚(mm),grade,upper_sections[0].from_height_m,主鉄筋径(mm)\n"
    "P,35°30'10N,135.5,9.0 m,n/a,180 cm,32,SM490A,4,\nQ,,,9,500,,,SD345,,D35\n"
)
STUDY = (
    "structures:\n  - {id: P, column: {height_m: 9 m, steel: SM490, pipe: &p {diameter_m: 2}}}\n"
)


def read_motions(path):
    load_motions(Motion(id="M", record={"path": path.name, "of_one_earthquake": True}), path.parent)


# Each parser, and the inputs from which it starts.
TARGETS = {
    "records": (read_motions, [PLAIN, *(write(GAL) for write, _ in WRITERS.values())]),
    "archives": (
        read_motions,
        [gzip.compress(PLAIN.encode())]
        + [
            pack({"a/b.csv": PLAIN.encode(), "c": downloads.zipped({"d": b"x"})})
            for pack in downloads.PACKERS
        ],
    ),
    "inventories": (
        open_study,
        [PIERS, "管理番号,施設名,緯度,経度\n1,大橋,34.1,131.2\n"]
        + [w("02", 60, -150) for w in (lists.legacy, lists.infobridge, lists.snbi, lists.geojson)],
    ),
    "studies": (open_study, [STUDY, (ROOT / "examples/pipe-piers.yaml").read_text("utf-8")]),
    "hazards": (
        lambda path: read_hazard_curves(path, "pga", HazardCurve(), []),
        [
            hazards.openquake([(35, 1)]),
            hazards.usgs([(35, 1)]),
            "pga (g),poe (% in 50 years)\n0.3,10\n",
        ],
    ),
    "logs": (read_boring_log, ["深度(m),土質,N値,vs (m/s)\n1,表土,,\n5,砂,50/12,\n9,軟岩,,400\n"]),
    "assumptions": (read_assumptions, [USUAL_TABLE.read_text("utf-8")[:1200]]),
    "shaking": (
        read_shaking,
        [grid_text(size=2), "観測点,緯度,経度,震度,pga (gal)\n甲,35,135,6強,400\n"],
    ),
    "histories": (
        read_computed_history,
        ["time_s,x (mm),strain (%)\n0,0,0\n0.01,1,0.1\n0.02,2,0.2\n"],
    ),
}


def main(name, *options):
    read, seeds = TARGETS[name]
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        (corpus := Path(folder, "corpus")).mkdir()
        (path := Path(folder, "alone", "input")).parent.mkdir()
        for i, seed in enumerate(seeds):
            (corpus / str(i)).write_bytes(seed if isinstance(seed, bytes) else seed.encode())

        def try_one(data):
            path.write_bytes(data)
            with contextlib.suppress(InputError):
                read(path)

        atheris.Setup([name, str(corpus), "-timeout=10", "-max_len=12000", *options], try_one)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
