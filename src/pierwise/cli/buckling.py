"""`pierwise buckling`."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from rich import progress as bars

from pierwise import api
from pierwise.assessment.buckling.study import BucklingProgress, Step
from pierwise.cli.outcome import Workers
from pierwise.cli.pushover import PathKind
from pierwise.cli.terminal import AsJson, complain, errors, print_json, print_table, printable, say
from pierwise.errors import refusal
from pierwise.reports.buckling_folder import FOLDER_NAME
from pierwise.reports.tables.buckling import path_name, pier_row, run_name
from pierwise.reports.tables.verdicts import optional
from pierwise.standards.tsuboi_2007 import AXIS_RATIOS
from pierwise.structures.parts import PIER
from pierwise.v1.buckling_pb2 import PierBuckling

_COLUMNS = {
    ">Most load (kN)": ("max_load_kn", ",.0f"),
    ">δ95 (m)": ("delta95_m", ".4f"),
    ">By formula (m)": ("formula_delta95_m", ".4f"),
    ">Mean strain": ("mean_strain95", ".4f"),
    ">Over εu": ("strain_over_ultimate", ".2f"),
    ">Buckles at (m)": ("buckle_height_m", ".2f"),
}


@contextmanager
def _showing_progress() -> Iterator[BucklingProgress]:
    now = bars.TextColumn("{task.description}", markup=False)
    bar = bars.Progress("Paths", bars.BarColumn(), bars.MofNCompleteColumn(), now, console=errors)
    task = bar.add_task("")

    stopping = threading.Event()

    def stop(*_: object) -> None:
        stopping.set()

    def show(step: Step) -> None:
        if stopping.is_set():  # Each run ends here, at its next step.
            raise KeyboardInterrupt
        state = "done" if step.has_ended else f"{step.sway_m:.3f} m, {step.load_kn:,.0f} kN"
        said = printable(f"{step.structure}, {path_name(*step.path)}: {state}")
        if errors.is_terminal:
            bar.start()
            bar.update(task, completed=step.runs_done, total=step.runs, description=said)
        elif step.has_ended:
            complain(f"{said} ({step.runs_done} of {step.runs})")

    for interruption in (signal.SIGINT, signal.SIGTERM):
        signal.signal(interruption, stop)
    try:
        yield show
    except KeyboardInterrupt:
        complain("Stopped.")
        raise typer.Exit(130) from None
    finally:
        if bar.live.is_started:
            bar.stop()


def _print_runs(piers: list[PierBuckling]) -> None:
    rows, notes = [], []
    for pier in piers:
        name = pier.structure + f" {pier.component}" * (pier.component not in ("", PIER))
        notes += [f"{name} is left out: {pier.no_runs_because}."] * (not pier.runs)
        for run in pier.runs:
            values = ((optional(run, field), form) for field, form in _COLUMNS.values())
            rows.append(
                [
                    name,
                    run_name(run),
                    *("–" if v is None else format(v, form) for v, form in values),
                ]
            )
            notes += [f"{name}, {run_name(run)}, gives no limit: {run.no_limit_because}."] * bool(
                run.no_limit_because
            )
    print_table(["Pier", "Path", *_COLUMNS], rows)
    for note in [*notes, *dict.fromkeys(note for pier in piers for note in pier.assumptions)]:
        say(note)


def buckling(
    study: Annotated[
        Path, typer.Argument(help="The study in YAML or JSON, or an inventory alone.")
    ],
    path: Annotated[
        PathKind, typer.Option(case_sensitive=False, help="How the top is driven.")
    ] = PathKind.MONOTONIC,
    structure: Annotated[
        list[str] | None, typer.Option(help="An id, which may be repeated; all if omitted.")
    ] = None,
    axis_ratio: Annotated[
        list[float] | None,
        typer.Option(help="b/a of a spiral, which may be repeated; the paper's seven if omitted."),
    ] = None,
    out: Annotated[
        Path,
        typer.Option(
            help="The result folder. Plots, loops and VTK files go into `buckling` there."
        ),
    ] = Path("results"),
    files: Annotated[bool, typer.Option(help="Write into the result folder.")] = True,
    workers: Workers = None,
    as_json: AsJson = False,
) -> None:
    """Drive pipe piers, as shells, until their walls buckle."""
    if axis_ratio and path != PathKind.SPIRAL:
        raise refusal("this is for a spiral", "Add --path spiral", field="--axis-ratio")
    with _showing_progress() as progress:
        piers = api.buckling(
            study,
            path,
            out if files else None,
            structures=structure or (),
            axis_ratios=axis_ratio or AXIS_RATIOS,
            workers=workers,
            progress=progress,
        )
    if as_json:
        print_json({"structures": list(map(pier_row, piers))})
        return
    _print_runs(piers)
    if files:
        say(f"The plots, the loops and the VTK files are in {out / FOLDER_NAME}.")
