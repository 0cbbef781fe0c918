"""What every page passes through: signing in, the language, the check of a form, and errors."""

import hmac
import re
from collections.abc import Awaitable, Callable

from grpc import StatusCode
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from pierwise.client.errors import ServerError
from pierwise.v1.access_pb2 import Role
from pierwise_services import metrics
from pierwise_services.access.callers import MOST_HEADER_BYTES, bearer_token
from pierwise_services.backing import Backing
from pierwise_services.failures import as_server_error
from pierwise_services.gateway.forwarding import Forwarding
from pierwise_services.gateway.transcoding import http_status
from pierwise_services.gateway.web.maps.tiles import tiles_of
from pierwise_services.gateway.web.sessions import (
    SIGNED_IN_S,
    close_session,
    open_session,
    token_of_session,
)
from pierwise_services.gateway.web.visit import Visit
from pierwise_services.settings import MEBIBYTE

_SESSION, _LANGUAGE = "pierwise_session", "pierwise_language"
_A_YEAR_S = 365 * 86400
_MOST_SIGN_IN_BYTES, _MOST_FILES = MOST_HEADER_BYTES, 5000
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'; img-src 'self' data:"
)
_HEADERS = {"Referrer-Policy": "same-origin", "X-Content-Type-Options": "nosniff"}


def _language(request: Request) -> str:
    wishes = (
        request.query_params.get("language"),
        request.cookies.get(_LANGUAGE),
        request.headers.get("accept-language"),
    )
    return next((wish[:2] for wish in wishes if wish and wish[:2] in ("en", "ja")), "en")


def _own_page(address: str) -> str:
    """A link in a message leads on to its page after signing in, and never to another site."""
    return address if re.fullmatch(r"/ui(/[\w/.-]*)?(\?[!-~]*)?", address, re.ASCII) else "/ui"


async def _form(request: Request, most_bytes: int) -> FormData:
    if request.headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
        raise ServerError(StatusCode.PERMISSION_DENIED, "This form was sent from another site.")
    if not 0 <= int(request.headers.get("content-length", -1)) <= most_bytes:
        raise ServerError(
            StatusCode.OUT_OF_RANGE,
            f"The upload is past the limit of {most_bytes / MEBIBYTE:.0f} MB.",
        )
    try:
        return await request.form(
            max_files=_MOST_FILES, max_fields=_MOST_FILES, max_part_size=most_bytes
        )
    except HTTPException as error:
        raise ServerError(StatusCode.INVALID_ARGUMENT, error.detail) from None


class Site:
    def __init__(self, backing: Backing, forwarding: Forwarding) -> None:
        self._backing, self._forwarding = backing, forwarding
        self._tiles = tiles = tiles_of(backing.settings)
        policy = f"{_POLICY} {tiles.origin}" if tiles else _POLICY
        self._headers = _HEADERS | {"Content-Security-Policy": policy}

    async def _admit(self, visit: Visit, token: str) -> None:
        caller = await run_in_threadpool(self._backing.authenticator.caller, token)
        caller.must_be(Role.ROLE_READER)
        visit.token, visit.caller = token, caller

    async def _answer(
        self, request: Request, make: Callable[[Visit], Awaitable[Response]]
    ) -> Response:
        visit = Visit(request, _language(request), self._forwarding, self._tiles)
        try:
            response = await make(visit)
        except ClientDisconnect:
            response = Response(status_code=499)
        except Exception as failure:
            error = as_server_error(failure)
            must_sign_in = error.code == StatusCode.UNAUTHENTICATED or not visit.caller
            response = visit.page(
                "sign_in.html" if must_sign_in else "refused.html", http_status(error), error=error
            )
        finally:
            await visit.form.close()
        if "language" in request.query_params:
            response.set_cookie(_LANGUAGE, visit.language, _A_YEAR_S, path="/ui")
        response.headers.update(self._headers)
        response.headers.setdefault("Cache-Control", "no-store")
        metrics.HTTP_REQUESTS.labels(response.status_code).inc()
        return response

    def serving(
        self, page: Callable[[Visit], Response]
    ) -> Callable[[Request], Awaitable[Response]]:
        async def make(visit: Visit) -> Response:
            request = visit.request
            # A proxy that has signed its user in sends a header.
            token = bearer_token(
                request.headers.get("authorization", "")
            ) or await run_in_threadpool(
                token_of_session, self._backing.database, request.cookies.get(_SESSION, "")
            )
            await self._admit(visit, token)
            if request.method == "POST":
                most = self._backing.settings.most_upload_mb * MEBIBYTE
                visit.form = await _form(
                    request,
                    most
                    if visit.caller and visit.caller.role >= Role.ROLE_ENGINEER
                    else _MOST_SIGN_IN_BYTES,
                )
                if not hmac.compare_digest(visit.sent("key").encode(), visit.form_key.encode()):
                    raise ServerError(
                        StatusCode.PERMISSION_DENIED,
                        "This form is out of date. Load its page again.",
                    )
            return await run_in_threadpool(page, visit)

        async def serve(request: Request) -> Response:
            return await self._answer(request, make)

        return serve

    async def sign_in(self, request: Request) -> Response:
        async def make(visit: Visit) -> Response:
            visit.form = await _form(request, _MOST_SIGN_IN_BYTES)
            await self._admit(visit, visit.sent("token"))
            response = visit.go(_own_page(visit.sent("next")))
            is_secure = "https" in (request.url.scheme, request.headers.get("x-forwarded-proto"))
            cookie = await run_in_threadpool(open_session, self._backing.database, visit.token)
            response.set_cookie(
                _SESSION, cookie, SIGNED_IN_S, path="/ui", secure=is_secure, httponly=True
            )
            return response

        return await self._answer(request, make)

    def sign_out(self, visit: Visit) -> Response:
        response = visit.go("/ui")
        close_session(self._backing.database, visit.request.cookies.get(_SESSION, ""))
        response.delete_cookie(_SESSION, path="/ui")
        return response
