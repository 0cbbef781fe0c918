"""`pierwise schema`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.inputs.study_schema import study_schema_text
from pierwise.storage.files import write_text


def schema(
    out: Annotated[
        Path | None, typer.Option(help="The file to write. Without it, the schema is printed.")
    ] = None,
) -> None:
    """Write the JSON Schema of the study file, with which an editor completes and checks a study."""
    if out is None:
        print(study_schema_text(), end="")
    else:
        write_text(out, study_schema_text())
        say(f"Wrote {out}.")
