"""One request of a signed-in person: what they sent, and how a page is made for them."""

import uuid
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode

from starlette.datastructures import FormData
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from pierwise.client import Client
from pierwise.client.methods import METHODS
from pierwise.errors import Problems
from pierwise.inputs.messages import fill_message, without
from pierwise.inputs.yaml_tree import Node
from pierwise.v1.access_pb2 import Role
from pierwise.v1.verdict_service_pb2 import ListBasisRevisionsRequest, StoredBasis
from pierwise_services.access.callers import Caller, hashed
from pierwise_services.gateway.forwarding import Forwarding
from pierwise_services.gateway.web.assets import assets_path
from pierwise_services.gateway.web.maps.tiles import Tiles
from pierwise_services.gateway.web.templating import environment

_BY_REQUEST = {method.request: method for method in METHODS}
_LARGEST_PAGE = 1000


def link(path: str, /, **query: object) -> str:
    given = urlencode({name: value for name, value in query.items() if value not in ("", None)})
    return f"{path}?{given}" if given else path


def all_of(*terms: str) -> str:
    """A filter. Terms that are empty are left out."""
    return " AND ".join(filter(None, terms))


def message_of(kind: Any, **plain: Any) -> Any:
    """From a form's text, which is read just as a study file's would be. Empty boxes are left out."""
    fill_message(message := kind(), Node.of(without(("", None), plain)))
    return message


@dataclass
class Visit:
    request: Request
    language: str
    forwarding: Forwarding
    tiles: Tiles | None = None
    token: str = ""
    caller: Caller | None = None
    form: FormData = field(default_factory=FormData)

    @property
    def form_key(self) -> str:
        """Only a page that was served to this token knows it, so no other site can send its forms."""
        return hashed(f"form {self.token}")

    @property
    def may_change(self) -> bool:
        return bool(self.caller and self.caller.role >= Role.ROLE_ENGINEER)

    @property
    def may_change_shared(self) -> bool:
        """The motions, the basis and the earthquakes bear on every office."""
        return self.may_change and not (self.caller and self.caller.offices)

    def asked(self, name: str) -> str:
        return self.request.query_params.get(name, "").replace("\0", "")

    def sent(self, name: str) -> str:
        return value.strip() if isinstance(value := self.form.get(name), str) else ""

    def all_sent(self, name: str) -> list[str]:
        return [value for value in self.form.getlist(name) if value and isinstance(value, str)]

    def call(self, request: Any) -> Any:
        """The method that takes this request, or this list of them, with the visitor's own token."""
        method = _BY_REQUEST[type(request[0] if isinstance(request, list) else request)]
        return self.forwarding.call(method, request, self.token, None)

    def every(self, request: Any) -> Iterator[Any]:
        """The items of all the pages of a list."""
        request.page_size = _LARGEST_PAGE
        for page in Client.pages(self.call, request):
            yield from getattr(page, page.DESCRIPTOR.fields[0].name)

    def basis(self) -> StoredBasis | None:
        return next(iter(self.call(ListBasisRevisionsRequest(page_size=1)).revisions), None)

    def page(self, template: str, status: int = 200, **values: Any) -> Response:
        here = self.request.url.path if self.request.method == "GET" else "/ui"
        query = self.request.query_params if self.request.method == "GET" else {}
        shared = {
            "visit": self,
            "assets": assets_path(),
            "here": lambda **changes: link(here, **{**query, **changes}),
            "link": link,
            "request_id": uuid.uuid4().hex,
            "problems": Problems(),
        }
        text = environment(self.language).get_template(template).render(shared | values)
        return HTMLResponse(text, status)

    def go(self, path: str) -> Response:
        return RedirectResponse(path, 303)
