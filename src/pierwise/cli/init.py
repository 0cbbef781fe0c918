"""`pierwise init`."""

from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.errors import refusal
from pierwise.storage.files import write_text


def init(
    place: Annotated[Path, typer.Argument(help="A folder, or the name of the YAML file.")] = Path(),
) -> None:
    """Write a starter study, which runs as it stands."""
    study = place if place.suffix.lower() in (".yaml", ".yml") else place / "study.yaml"
    if study.exists():
        raise refusal("this already exists", "Name another folder or file", file=study)
    write_text(study, (resources.files("pierwise.cli") / "starter/study.yaml").read_text("utf-8"))
    say(f"Wrote {study}. Next: pierwise assess {study} --out results")
