"""The page on the result."""

from pierwise.v1.result_pb2 import Result
from scripts.reference.markdown import Pages
from scripts.reference.messages import Catalogue

_PAGE = "result.md"


def claim_messages(catalogue: Catalogue) -> None:
    catalogue.claim(Result.DESCRIPTOR, lambda kind: _PAGE)


def pages(catalogue: Catalogue) -> Pages:
    opening = (
        "`result.json` holds a `Result`, which is also what `pierwise.assess` returns. Each heading is\n"
        "the name of a class in `pierwise.v1`, and each key is one of its attributes.\n"
        "[Read the results](../engineers/results.md) describes the other files."
    )
    return {_PAGE: ["# Keys of the result", opening, *catalogue.described(_PAGE)]}
