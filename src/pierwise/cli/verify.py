"""`pierwise verify`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import print_table, say
from pierwise.storage.files import write_text
from pierwise.verification import page
from pierwise.verification.unconfirmed import UNCONFIRMED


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
) -> None:
    """Run the papers' comparisons on this installation. Exit with 1 if any is out of tolerance."""
    findings = page.compare(records.absolute() if records else None)
    for paper, rows in findings.items():
        say(paper.TITLE)
        print_table(page.HEADINGS, map(page.cells, rows))
    say("Unconfirmed formulas")
    print_table(["Formula", "In its place"], ([each.formula, each.instead] for each in UNCONFIRMED))
    judged = [row for rows in findings.values() for row in rows if row.tolerance is not None]
    failed = sum(row.fails for row in judged)
    say(
        f"{len(judged) - failed} agree, and {failed} fail. Those with no tolerance rest on assumed inputs."
    )
    if not records:
        say("The comparisons under recorded motions were left out: they need --records.")
    if out:
        write_text(out, page.markdown(findings))
    if failed:
        raise typer.Exit(1)
