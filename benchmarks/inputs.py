"""How long inventories take to load, and oversized files to refuse: python -m benchmarks.inputs."""

import csv
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
import xlsxwriter

import pierwise
from benchmarks.measuring import machine, show

HEADER = [
    "管理番号",
    "橋梁番号",
    "橋脚名",
    "路線名",
    "緯度",
    "経度",
    "地盤種別",
    "橋脚高(m)",
    "質量(t)",
    "外径(mm)",
    "板厚(mm)",
    "鋼種",
    "架設年度",
]


def rows(count):
    yield HEADER
    for i, share in enumerate(np.random.default_rng(0).random((count, 5)).tolist()):
        names = [f"{i:06}", f"B{i // 5}", f"第{i % 5}橋脚", f"国道{i % 500}号"]
        position = [round(33 + 5 * share[0], 6), round(131 + 9 * share[1], 6)]
        sizes = [
            round(6 + 6 * share[2], 2),
            round(200 + 300 * share[3], 1),
            round(1800 + 900 * share[4]),
            40,
        ]
        yield [*names, *position, "Ⅱ種", *sizes, "SM490", 1960 + i % 60]


def write_csv(path, count):
    with path.open("w", encoding="cp932", newline="") as file:
        csv.writer(file).writerows(rows(count))


def write_xlsx(path, count):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows(count)):
            sheet.write_row(number, 0, row)


def loading(folder):
    for suffix, write in [("csv", write_csv), ("xlsx", write_xlsx)]:
        seconds = []
        for count in (10_000, 50_000, 100_000):
            write(path := folder / f"inventory.{suffix}", count)
            started = time.perf_counter()
            assert len(pierwise.load_study(path).structures) == count
            seconds.append(f"{time.perf_counter() - started:.1f}")
        show(
            f"Loading 10,000, 50,000 and 100,000 piers from {suffix}",
            f"{', '.join(seconds)} s",
            "10 s",
        )


def refusing(folder):
    with (
        zipfile.ZipFile(
            folder / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w", force_zip64=True) as sheet,
    ):
        for _ in range(300):
            sheet.write(bytes(10_000_000))
    levels = "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(30))
    (folder / "aliases.yaml").write_text("a0: &a0 [x]\n" + levels)
    for name, file in [
        ("an xlsx that unpacks to 3 GB", "bomb.xlsx"),
        ("aliases that explode", "aliases.yaml"),
    ]:
        started = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-m", "pierwise", "describe", folder / file], capture_output=True
        )
        assert done.returncode == 2
        show(f"Refusing {name}, start to finish", f"{time.perf_counter() - started:.1f} s", "2 s")


if __name__ == "__main__":
    print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        loading(Path(name))
        refusing(Path(name))
