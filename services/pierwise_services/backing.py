"""What a service is given, and what it gives."""

import secrets
import threading
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from starlette.routing import BaseRoute

from pierwise.client.connection import Connection, open_channel
from pierwise.errors import refusal
from pierwise.storage.files import unwritable
from pierwise_services.access.callers import Authenticator
from pierwise_services.access.oidc import Oidc
from pierwise_services.database.connection import Database
from pierwise_services.loops import Background
from pierwise_services.objects.stores import open_store
from pierwise_services.settings import Settings

_SHORTEST_SECRET = 32


@dataclass
class Service:
    # By the gRPC service's full name. Each has a method in snake case for each RPC.
    servicers: dict[str, object]
    background: Sequence[Background] = ()
    routes: Sequence[BaseRoute] = field(default_factory=list)


def _service_secret(settings: Settings, database: Database, alone: bool) -> str:
    """Services that share a data folder share the secret in it."""
    if secret := settings.service_secret.get_secret_value():
        if len(secret) >= _SHORTEST_SECRET:
            return secret
    elif alone:
        return secrets.token_urlsafe(32)
    elif database.is_sqlite:
        path = settings.data_dir / "service-secret"
        with database.writing(), unwritable(path):
            if not path.exists():
                path.touch(0o600)
                path.write_text(secrets.token_urlsafe(32))
            return path.read_text()
    remedy = f"Give every service the same random text, of {_SHORTEST_SECRET} characters or more"
    raise refusal("this is missing or short", remedy, field="PIERWISE_SERVICE_SECRET")


def open_database(settings: Settings) -> Database:
    database = Database.of(settings)
    if database.is_sqlite:
        with unwritable(settings.data_dir):
            settings.data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
    return database


class Backing:
    """A process reaches the services that it hosts itself at `own_address`."""

    def __init__(
        self, settings: Settings, hosted: Collection[str] = (), own_address: str = ""
    ) -> None:
        self.settings, self.hosted, self._own_address = settings, hosted, own_address
        self.database, self.store = open_database(settings), open_store(settings)
        secret = _service_secret(settings, self.database, alone=len(hosted) != 1)
        oidc = Oidc(settings) if settings.oidc_issuer else None
        self.authenticator = Authenticator(self.database, secret, oidc)
        self.stopping = threading.Event()

    def connect(self, caller: str, service: str) -> Any:
        """A connection for a generated stub. It uses TLS if this process serves with it."""
        address = self._own_address
        if service not in self.hosted:
            address = getattr(self.settings, f"{service}_address")
            if "://" not in address:
                address = ("grpcs://" if self.settings.tls_cert_file else "grpc://") + address
        channel = open_channel(address, self.settings.ca_file)
        return Connection(channel, lambda: self.authenticator.service_token(caller))
