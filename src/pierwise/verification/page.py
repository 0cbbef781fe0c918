"""Runs the comparisons, and writes them as the verification page."""

from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from pierwise.reports.plots.style import house_style, save_figure
from pierwise.verification import (
    box_piers,
    concrete_piers,
    coupons,
    curved_bridge,
    pipe_buckling,
    pipe_piers,
    portals,
    vertical_impact,
)
from pierwise.verification.concrete import figures
from pierwise.verification.rows import Row, Score
from pierwise.verification.unconfirmed import UNCONFIRMED

HEADINGS = ["Quantity", ">Expected", ">Obtained", ">Difference", ">Tolerance", "Finding"]

Findings = dict[ModuleType, list[Row | Score]]


def compare(records: Path | None, laboratory: Path | None = None) -> Findings:
    papers = pipe_piers, pipe_buckling, box_piers, portals, curved_bridge, vertical_impact
    folders = dict.fromkeys(papers, records) | dict.fromkeys((concrete_piers, coupons), laboratory)
    found = {subject: list(subject.rows(folder)) for subject, folder in folders.items()}
    return {subject: rows for subject, rows in found.items() if rows}


def write_plots(folder: Path, laboratory: Path | None) -> list[Path]:
    with house_style():
        drawn = {
            folder / f"{name}.png": figure
            for subject in (figures, coupons)
            for name, figure in subject.plots(laboratory)
        }
        for path, figure in drawn.items():
            save_figure(figure, path)
    return list(drawn)


def cells(row: Row | Score) -> list[str]:
    if isinstance(row, Score):
        finding = ("FAILS" if row.fails else "agrees") if row.is_judged else ""
        return [row.quantity, row.target, f"{row.obtained:.3g}", "", "", finding]
    values = [
        f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"
        for value in (row.expected, row.obtained)
    ]
    judged = (
        ["", ""]
        if row.tolerance is None
        else [f"{100 * row.tolerance:g} %", "FAILS" if row.fails else "agrees"]
    )
    return [row.quantity, *values, f"{round(100 * row.difference, 1) + 0.0:+.1f} %", *judged]


def _text(name: str) -> str:
    return (Path(__file__).parent / "texts" / f"{name}.md").read_text(encoding="utf-8").rstrip()


def _lines(findings: Findings) -> Iterator[str]:
    yield _text("opening")
    for paper, rows in findings.items():
        yield f"\n## {paper.TITLE}\n"
        for row in [
            [heading.lstrip(">") for heading in HEADINGS],
            ["---"] * len(HEADINGS),
            *map(cells, rows),
        ]:
            yield f"| {' | '.join(row)} |"
        yield "\n" + _text(paper.__name__.rpartition(".")[2])
    yield "\n" + _text("unconfirmed")
    yield from (
        f"| [{each.formula}](../../src/pierwise/{each.module}) | {each.instead} |"
        for each in UNCONFIRMED
    )


def markdown(findings: Findings) -> str:
    return "\n".join(_lines(findings)) + "\n"
