"""Pages that begin after the last key seen, so that the ten-thousandth is as quick as the first."""

import base64
import json
import zlib
from collections.abc import Sequence
from typing import Any

from pierwise.errors import refusal
from pierwise_services.database.connection import Database

_USUAL_SIZE, _MOST_SIZE = 100, 1000


class Pager:
    def __init__(self, request: Any) -> None:
        self.size: int = min(request.page_size or _USUAL_SIZE, _MOST_SIZE)
        self._token = request.page_token
        asked = [(f.name, v) for f, v in request.ListFields() if not f.name.startswith("page_")]
        self._question = zlib.crc32(repr((request.DESCRIPTOR.name, asked)).encode())

    def token(self, *place: str | int) -> str:
        text = json.dumps([self._question, *place], ensure_ascii=False)
        return base64.urlsafe_b64encode(text.encode()).decode().rstrip("=")

    def place(self, *kinds: type) -> list[Any]:
        """What `token` was given; nothing on the first page."""
        if not self._token:
            return []
        try:
            _, *place = json.loads(base64.urlsafe_b64decode(self._token + "=="))
            whole = self.token(*place) == self._token and tuple(map(type, place)) == kinds
            if whole and all(0 <= p < 2**62 if type(p) is int else "\0" not in p for p in place):
                return place
        except (ValueError, TypeError, RecursionError):
            pass
        remedy = "Use the last page's next_page_token, and change nothing else but page_size"
        raise refusal("this token is not for this list", remedy, field="page_token")

    def rows(
        self, database: Database, query: Any, key: Any, falling: bool = False
    ) -> tuple[Sequence[Any], str]:
        """A page in the order of a unique column, and the token of the next."""
        for last in self.place(key.type.python_type):
            query = query.where(key < last if falling else key > last)
        rows = database.all(query.order_by(key.desc() if falling else key).limit(self.size + 1))
        more = len(rows) > self.size
        return rows[: self.size], self.token(rows[self.size - 1]._mapping[key]) if more else ""
