"""Where the project's example studies are."""

from pathlib import Path

_IN_A_WHEEL = Path(__file__).parent / "example_files"
_IN_A_CLONE = Path(__file__).parents[2] / "examples"


def example_path(name: str) -> Path:
    """The demo is `inventory.yaml`."""
    return (_IN_A_WHEEL if _IN_A_WHEEL.is_dir() else _IN_A_CLONE) / name
