"""`pierwise verify`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import print_table, say
from pierwise.errors import refusal
from pierwise.storage.files import write_text
from pierwise.verification.unconfirmed import UNCONFIRMED

_OF_THE_LABORATORY = "rc_columns/histories", "ucsd_column", "steel_coupons"


def _laboratory(given: Path | None, records: Path | None) -> Path | None:
    folder = given or (records and records.parent / "reference")
    if not folder:
        return None
    missing = [name for name in _OF_THE_LABORATORY if not (folder / name).is_dir()]
    if missing and given:
        remedy = f"Give the folder that holds {', '.join(_OF_THE_LABORATORY)}"
        raise refusal(f"there is no {missing[0]} in it", remedy, file=given)
    return None if missing else folder.absolute()


def verify(
    records: Annotated[
        Path | None,
        typer.Option(
            exists=True,
            file_okay=False,
            help="The folder of the recorded motions, if you have them.",
        ),
    ] = None,
    out: Annotated[Path | None, typer.Option(help="Write it here as well, in Markdown.")] = None,
    laboratory: Annotated[
        Path | None,
        typer.Option(
            exists=True,
            file_okay=False,
            help="The folder of the tests' histories; if omitted, `reference` beside the records.",
        ),
    ] = None,
    plots: Annotated[
        Path | None,
        typer.Option(file_okay=False, help="The folder for the plots; that of --out, if omitted."),
    ] = None,
) -> None:
    """Run the comparisons with papers and tests on this installation. Exit with 1 if any fails."""
    from pierwise.verification import page  # It loads Matplotlib, which would slow every command.

    records = records.absolute() if records else None
    laboratory = _laboratory(laboratory, records)
    findings = page.compare(records, laboratory)
    for paper, rows in findings.items():
        say(paper.TITLE)
        print_table(page.HEADINGS, map(page.cells, rows))
    say("Unconfirmed formulas")
    print_table(["Formula", "In its place"], ([each.formula, each.instead] for each in UNCONFIRMED))
    judged = [row for rows in findings.values() for row in rows if row.is_judged]
    failed = sum(row.fails for row in judged)
    say(f"{len(judged) - failed} agree, and {failed} fail. The others are only reported.")
    if not records:
        say("The comparisons under recorded motions were left out: they need --records.")
    if not laboratory:
        say("The comparisons under the tests' histories were left out: they need --laboratory.")
    if folder := plots or (out and out.parent):
        say(f"Plots: {', '.join(map(str, page.write_plots(folder, laboratory)))}")
    else:
        say("Give --plots FOLDER for the plots.")
    if out:
        write_text(out, page.markdown(findings))
    if failed:
        raise typer.Exit(1)
