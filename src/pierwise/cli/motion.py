"""`pierwise motion`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import AsJson, print_json, print_table, say
from pierwise.errors import Problems
from pierwise.inputs.messages import to_plain
from pierwise.inputs.rules import broken_rules
from pierwise.motions.reading import read_records
from pierwise.v1.motion_pb2 import RecordFile

app = typer.Typer(no_args_is_help=True, help="Look at ground motions.")


@app.command()
def info(
    file: Annotated[Path, typer.Argument(help="A record.")],
    unit: Annotated[str, typer.Option(help="g, gal or m/s2, if the file does not say.")] = "",
    dt: Annotated[
        float | None, typer.Option(help="The step in seconds, if the file does not say.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show how a record is read."""
    request = RecordFile(path=str(file), unit=unit, dt_s=dt)
    Problems(broken_rules(request)).raise_any()
    records = read_records(file, request)
    if as_json:
        print_json({"components": [to_plain(record.summary()) for record in records]})
        return
    rows = [[r.direction, f"{r.dt:g}", str(len(r.acceleration)), f"{r.peak:.4g}"] for r in records]
    print_table(["Direction", ">Step (s)", ">Samples", ">Peak (m/s2)"], rows)
    say("\n".join(dict.fromkeys(note for record in records for note in record.notes)))
