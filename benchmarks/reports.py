"""The processor time of a whole `pierwise report --pdf`, on one core."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader

import pierwise
from benchmarks.measuring import machine, one_core, show

EXAMPLES = Path(__file__).parent.parent / "examples"
REPORTS = [
    (
        "The curved bridge, with its three variants",
        "curved-isolated-bridge",
        ["--bridge", "curved"],
    ),
    ("The same in Japanese", "curved-isolated-bridge", ["--bridge", "curved", "--language", "ja"]),
    ("A whole bridge of the demo", "inventory", ["--bridge", "B04"]),
    ("A bridge of two single piers of the demo", "inventory", ["--bridge", "B01"]),
    ("The whole demo", "inventory", []),
]


def processor_seconds(folder, options):
    words = [sys.executable, "-m", "pierwise", "report", folder, "--pdf", *options]
    with one_core(), subprocess.Popen(words, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{words} failed")
    return usage.ru_utime + usage.ru_stime


def main():
    print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for measure, example, options in REPORTS:
            if not (folder := Path(scratch) / example).exists():
                pierwise.assess(EXAMPLES / f"{example}.yaml", folder, report=False)
            seconds = min(processor_seconds(folder, options) for _ in range(3))
            pages = len(PdfReader(folder / "report.pdf").pages)
            show(measure, f"{seconds:.1f} s for {pages} pages", "5 s" if options else "")


if __name__ == "__main__":
    main()
