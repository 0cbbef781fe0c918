"""Writes docs/reference from the protos, the commands and the headers of tables: `make reference`."""

from pathlib import Path

from scripts.reference import commands, headers, results, services, study
from scripts.reference.markdown import GENERATED
from scripts.reference.messages import Catalogue

FOLDER = Path(__file__).parents[2] / "docs/reference"


def pages() -> dict[str, str]:
    """The text of each page, by the name of its file."""
    catalogue = Catalogue()
    # A message is described on the first page that claims it, so the study's come first.
    for section in (study, results, services):
        section.claim_messages(catalogue)
    blocks = study.pages(catalogue) | results.pages(catalogue) | services.pages(catalogue)
    blocks |= headers.pages(catalogue) | commands.pages()
    return {
        name: "\n\n".join([GENERATED, *filter(None, each)]) + "\n" for name, each in blocks.items()
    }
