"""The page's own style sheet and scripts, and Leaflet from the package that installs it."""

import functools
import hashlib
import importlib
from pathlib import Path
from typing import Any

from starlette.responses import Response
from starlette.routing import BaseRoute, Mount
from starlette.staticfiles import StaticFiles

_OWN = Path(__file__).with_name("static")
_A_DAY_S = 86400


class _Assets(StaticFiles):
    def file_response(self, *arguments: Any, **options: Any) -> Response:
        response = super().file_response(*arguments, **options)
        response.headers["Cache-Control"] = f"max-age={_A_DAY_S}"
        response.headers["X-Content-Type-Options"] = "nosniff"
        return response


@functools.cache
def assets_path() -> str:
    """It changes with the files, so that no browser keeps an old script after an upgrade."""
    contents = b"".join(path.read_bytes() for path in sorted(_OWN.iterdir()))
    return f"/ui/static/{hashlib.sha256(contents).hexdigest()[:10]}"


def asset_routes() -> list[BaseRoute]:
    """Any version is answered, since replicas of two releases serve together during an upgrade."""
    leaflet = importlib.import_module("xstatic.pkg.leaflet").BASE_DIR
    return [
        Mount("/ui/static/{version}/leaflet", _Assets(directory=leaflet)),
        Mount("/ui/static/{version}", _Assets(directory=_OWN)),
    ]
