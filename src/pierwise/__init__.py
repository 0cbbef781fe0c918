"""Seismic assessment of bridge inventories.

The names in `pierwise.api.__all__`, used from here, those in `pierwise.client`, and the messages in
`pierwise.v1` are the public interface. The rest is private: see docs/integrators/compatibility.md.
"""

import importlib.util
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pierwise.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """A program that only wants the messages does not wait for the engine to load."""
        if not name.startswith("_") and not importlib.util.find_spec(f"pierwise.{name}"):
            api = importlib.import_module("pierwise.api")
            if name in api.__all__:
                return getattr(api, name)
        raise AttributeError(f"module 'pierwise' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return importlib.import_module("pierwise.api").__all__
