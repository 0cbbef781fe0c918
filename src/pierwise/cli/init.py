"""`pierwise init`."""

from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.errors import refusal
from pierwise.reports.language.translation import Language
from pierwise.storage.files import write_text


def init(
    place: Annotated[Path, typer.Argument(help="A folder, or the name of the YAML file.")] = Path(),
    language: Annotated[Language, typer.Option(help="Of the template for whole bridges.")] = "en",
) -> None:
    """Write a starter study, and templates for piers and for whole bridges, which run as they stand."""
    study = place if place.suffix.lower() in (".yaml", ".yml") else place / "study.yaml"
    piers, bridges = study.parent / "inventory.csv", study.parent / "bridges.csv"
    files = {"study.yaml": study, "inventory.csv": piers}
    files["bridges.csv" if language == "en" else "bridges-ja.csv"] = bridges
    for path in files.values():
        if path.exists():
            raise refusal("this already exists", "Name another folder", file=path)
    for name, path in files.items():
        text = (resources.files("pierwise.cli") / "starter" / name).read_text("utf-8")
        # Excel reads a table as UTF-8 only if it begins with this mark.
        write_text(path, "\ufeff" * name.endswith("-ja.csv") + text)
    say(f"Wrote {study}, {piers} and {bridges}. Next: pierwise assess {study} --out results")
