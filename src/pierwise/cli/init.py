"""`pierwise init`."""

from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from pierwise.cli.terminal import say
from pierwise.errors import refusal
from pierwise.examples import example_path
from pierwise.inputs.study_schema import study_schema_text
from pierwise.reports.language.translation import Language
from pierwise.storage.files import write_text

_SCHEMA_FILE = "study.schema.json"


def init(
    place: Annotated[Path, typer.Argument(help="A folder, or the name of the YAML file.")] = Path(),
    language: Annotated[
        Language, typer.Option(help="The language of the template for whole bridges.")
    ] = "en",
    demo: Annotated[
        bool, typer.Option("--demo", help="Write the demo, a made-up route, in place of those.")
    ] = False,
) -> None:
    """Write a starter study, its schema, and templates for tables of piers and of whole bridges."""
    study = place if place.suffix.lower() in (".yaml", ".yml") else place / "study.yaml"
    if demo:
        texts = {study: example_path("inventory.yaml").read_text("utf-8")}
    else:
        texts = _starter_texts(study, language)
    for path in texts:
        if path.exists():
            raise refusal("this already exists", "Name another folder", file=path)
    texts[study] = f"# yaml-language-server: $schema={_SCHEMA_FILE}\n{texts[study]}"
    # Several studies in one folder share a schema.
    if not (schema := study.parent / _SCHEMA_FILE).exists():
        texts[schema] = study_schema_text()
    for path, text in texts.items():
        write_text(path, text)
    say(f"Wrote {', '.join(map(str, texts))}. Next: pierwise assess {study} --out results")


def _starter_texts(study: Path, language: Language) -> dict[Path, str]:
    def starter(name: str) -> str:
        return (resources.files("pierwise.cli") / "starter" / name).read_text("utf-8")

    # Excel reads a table as UTF-8 only if it begins with a byte order mark.
    bridges = starter("bridges.csv") if language == "en" else "\ufeff" + starter("bridges-ja.csv")
    return {
        study: starter("study.yaml"),
        study.parent / "inventory.csv": starter("inventory.csv"),
        study.parent / "bridges.csv": bridges,
    }
