"""Clocks, and the table that the benchmarks print."""

import argparse
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np

import pierwise
from benchmarks.studies import SYNTHETIC, pier_study
from pierwise.assessment.plan import make_plan
from pierwise.inputs.messages import to_plain
from pierwise.inputs.study_file import open_study


class Run(NamedTuple):
    seconds: float
    megabytes: float
    errors: str


def machine():
    info = Path("/proc/cpuinfo").read_text()
    vectors = "AVX-512" if "avx512f" in info else "AVX2" if "avx2" in info else "no AVX2"
    name = re.search(r"model name\s*: (.*)", info)[1]
    return f"{name}, {vectors}, {len(os.sched_getaffinity(0))} cores, Python {platform.python_version()}"


@contextmanager
def one_core():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def timed_assessment(study, workers=1):
    """All of a run but the report: reading, analysis, checks, the store and the tables."""
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        result = pierwise.assess(study, folder, report=False, workers=workers)
        return result, time.perf_counter() - started


def command(study, *options, **environment):
    """`pierwise assess` in a process of its own."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "study.json"
        file.write_text(json.dumps(study))
        words = [sys.executable, "-m", "pierwise", "assess", file, "--out", folder, *options]
        started = time.perf_counter()
        pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "text": True}
        with subprocess.Popen(words, env=os.environ | environment, **pipes) as process:
            errors = process.stderr.read()
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise RuntimeError(errors)
        return Run(time.perf_counter() - started, usage.ru_maxrss / 1024, errors)


def as_files(motion, folder):
    """A generated motion is written out, so that making it is not timed with every run."""
    if "synthetic" not in motion:
        return motion
    (generated,) = make_plan(open_study(pier_study(1, "bilinear", motion))).motions
    files = {"id": motion["id"], "scale": generated.scale}
    for direction, record in generated.records.items():
        np.savetxt(folder / direction, record.acceleration, "%.6f")
        files[direction] = {"path": str(folder / direction), "unit": "m/s2", "dt_s": record.dt}
    return files


@contextmanager
def chosen_motion(description):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--motion", metavar="STUDY", help="use this study's first motion")
    study = parser.parse_args().motion
    motion = to_plain(pierwise.load_study(study).motions[0]) if study else SYNTHETIC
    with tempfile.TemporaryDirectory() as folder:
        yield as_files(motion, Path(folder))


def heading(motion):
    print(f"{machine()}; motion {motion['id']}\n\n| Measure | Result | Target |\n|---|---|---|")


def show(measure, value, target=""):
    print(f"| {measure} | {value} | {target} |", flush=True)
