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
    """Write a starter study and an inventory template, which run as they stand."""
    study = place if place.suffix.lower() in (".yaml", ".yml") else place / "study.yaml"
    files = {"study.yaml": study, "inventory.csv": study.parent / "inventory.csv"}
    for path in files.values():
        if path.exists():
            raise refusal("this already exists", "Name another folder", file=path)
    for name, path in files.items():
        write_text(path, (resources.files("pierwise.cli") / "starter" / name).read_text("utf-8"))
    say(f"Wrote {study} and {files['inventory.csv']}. Next: pierwise assess {study} --out results")
