"""Clocks, and the table that the benchmarks print."""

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

import pierwise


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


def show(measure, value, target=""):
    print(f"| {measure} | {value} | {target} |", flush=True)
