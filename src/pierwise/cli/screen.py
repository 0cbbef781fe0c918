"""`pierwise screen`, `pierwise sample` and `pierwise assumptions`."""

import time
from pathlib import Path
from typing import Annotated

import typer

from pierwise import api
from pierwise.assessment.screening.exporting import as_yaml
from pierwise.checks.census import Census
from pierwise.cli.decisions import OnServer
from pierwise.cli.outcome import (
    MOST_ROWS,
    LanguageOption,
    Pdf,
    Report,
    Workers,
    interruptible,
    print_ranking,
)
from pierwise.cli.remote.shared import connected
from pierwise.cli.terminal import say
from pierwise.errors import refusal
from pierwise.inputs.assumption_table import COLUMNS
from pierwise.reports.files.csv_files import write_csv
from pierwise.reports.folder import refuse_to_overwrite
from pierwise.reports.tables.screenings import FILE_NAME
from pierwise.reports.tables.verdicts import optional
from pierwise.running import Running
from pierwise.screening.fitting import FEWEST_BRIDGES
from pierwise.screening_api import Asked, result_with
from pierwise.storage.files import write_text

DesignRegion = Annotated[
    str | None,
    typer.Option(
        help="Whose design rules apply: japan, california or us. Told from each row if omitted."
    ),
]


def _columns(pairs: list[str]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise typer.BadParameter("write --column as YOURS=OURS, such as Länge=length_m")
    return {theirs: ours for theirs, _, ours in (pair.rpartition("=") for pair in pairs)}


def screen(
    inventory: Annotated[
        Path, typer.Argument(help="An NBI file, a list of bridges, or a study that names them.")
    ],
    out: Annotated[
        Path, typer.Option(help="The result folder. Bridges already there are reused.")
    ] = Path("screening"),
    records: Annotated[
        Path | None,
        typer.Option(help="A folder or an archive of records; synthetic motions if omitted."),
    ] = None,
    hazard: Annotated[
        Path | None, typer.Option(help="Hazard curves, of PGA or of Sa(1 s).")
    ] = None,
    assumptions: Annotated[
        Path | None, typer.Option(help="A table of your own assumptions.")
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="YOURS=OURS", help="What one of your headers stands for."),
    ] = None,
    seed: Annotated[
        int | None, typer.Option(min=0, max=2**31 - 1, help="Of the samples.", show_default="0")
    ] = None,
    samples: Annotated[
        int | None,
        typer.Option(min=6, max=500, help="Models for each bridge.", show_default="12 to 40"),
    ] = None,
    design_region: DesignRegion = None,
    report: Report = True,
    pdf: Pdf = False,
    language: LanguageOption = "en",
    server: OnServer = None,
    workers: Workers = None,
) -> None:
    """Find how fragile each bridge of a list may be, from sampled models. This gives no verdict."""
    started = time.perf_counter()
    asked = Asked(
        records, hazard, assumptions, _columns(column or []), seed, samples, design_region
    )
    source = asked.source(inventory, is_whole=bool(server))
    with interruptible(out) as progress:
        if server:
            refuse_to_overwrite(source.files, out)
            with connected(server) as client:
                name = client.submit(source.portable_study()).name
                result = client.save(
                    name,
                    out,
                    report=report,
                    language=language,
                    pdf=pdf,
                    watcher=lambda now: progress(now.cases_done, now.cases),
                )
            result.notes.extend(source.notes)
            census = Census(result.structures)
        else:
            running = Running(
                out, report, language=language, pdf=pdf, workers=workers, progress=progress
            )
            long = running.screen(source)
            result, census = long.shortened(MOST_ROWS), long.census
    print_ranking(result, census)
    say(f"All are in {out / FILE_NAME}, after {time.perf_counter() - started:.0f} s.")


def _refuse_existing(path: Path) -> None:
    if path.exists():
        raise refusal("this already exists", "Choose another --out", file=path)


def sample(
    folder: Annotated[Path, typer.Argument(help="The folder of a screening.")],
    structure: Annotated[str, typer.Argument(help="The bridge's id, as in screening.csv.")],
    number: Annotated[
        int | None, typer.Option(help="Which sample, from 1; the typical one if omitted.")
    ] = None,
    out: Annotated[Path, typer.Option(help="The study to write.")] = Path("sample.yaml"),
) -> None:
    """Write one of a screened bridge's samples as a study, to correct from its drawings."""
    _refuse_existing(out)
    write_text(out, as_yaml(api.sampled_study(result_with(folder, structure), structure, number)))
    say(
        f"Wrote {out}. Correct its sizes from the drawings, and remove `sampled`. Next: pierwise assess {out}"
    )


def assumptions(
    fit: Annotated[
        Path | None, typer.Option(help="A study or a table of modelled bridges to fit them to.")
    ] = None,
    design_region: DesignRegion = None,
    out: Annotated[Path, typer.Option(help="The table to write.")] = Path("assumptions.csv"),
) -> None:
    """Write the table of what a screening assumes, to change and to give to `pierwise screen`."""
    _refuse_existing(out)
    rows = api.fit_assumptions(fit, design_region or "")
    write_csv(out, COLUMNS, ([optional(row, name) for name in COLUMNS] for row in rows))
    if fit:
        fitted = sum(row != usual for row, usual in zip(rows, api.fit_assumptions(), strict=True))
        say(f"Fitted {fitted} of {len(rows)} rows. A row needs {FEWEST_BRIDGES} modelled bridges.")
    say(f"Wrote {out}. Next: pierwise screen INVENTORY --assumptions {out}")
