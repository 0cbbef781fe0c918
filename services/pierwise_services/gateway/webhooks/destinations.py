"""The addresses that the operator allows. With none set, nothing is ever sent."""

import re
from typing import NamedTuple

from pierwise.errors import refusal
from pierwise_services.settings import Settings, variable

# Narrow on purpose, so that no other parser can find another host or path in it.
_URL = re.compile(
    r"(https?)://([a-z0-9.-]+|\[[0-9a-f:]+\])(?::(\d{1,5}))?(/[\w./~:@+,=-]*)?(\?[\w./~:@+,=&%-]*)?",
    re.ASCII | re.IGNORECASE,
)


class _Address(NamedTuple):
    origin: tuple[str, str, int]
    path: list[str]


def _address(url: str, field: str) -> _Address:
    parts = _URL.fullmatch(url)
    if not parts or {".", ".."} & set((parts[4] or "").split("/")):
        remedy = "Write https://HOST/PATH, with no user name, and no escapes or dots for folders"
        raise refusal("this is not a plain address", remedy, field=field)
    scheme = parts[1].lower()
    port = int(parts[3] or (443 if scheme == "https" else 80))
    return _Address((scheme, parts[2].lower(), port), (parts[4] or "").rstrip("/").split("/"))


class Destinations:
    def __init__(self, settings: Settings) -> None:
        listed = settings.webhook_allowed_urls.replace(",", " ").split()
        self._allowed = [_address(url, variable("webhook_allowed_urls")) for url in listed]

    def refuse_unless_allowed(self, url: str) -> None:
        origin, path = _address(url, "url")
        if not any(origin == a.origin and path[: len(a.path)] == a.path for a in self._allowed):
            remedy = f"Ask the operator to add it to {variable('webhook_allowed_urls')}"
            raise refusal("this destination is not allowed", remedy, field="url")
