"""The life of a server process, from its first connection to its last."""

import importlib
import logging
import signal
import sys
import time
from collections.abc import Sequence

from pierwise_services import metrics
from pierwise_services.access.tokens import ensure_first_token
from pierwise_services.backing import Backing, Service
from pierwise_services.database.schema import is_current, migrate
from pierwise_services.failures import OutageError
from pierwise_services.hosting.grpc_server import GrpcServer
from pierwise_services.hosting.http_server import HttpServer
from pierwise_services.logs import fields
from pierwise_services.loops import Loop
from pierwise_services.rpc.guard import Guard
from pierwise_services.scratch import socket_folder
from pierwise_services.settings import (
    HTTP_PORT_OFFSET,
    PORTS,
    Settings,
    doubts_about,
    refuse_exposure,
)

logger = logging.getLogger(__name__)


def _prepare_database(backing: Backing) -> None:
    """Waits for it, since the order in which things start is seldom in anyone's hands."""
    while not backing.stopping.is_set():
        try:
            backing.database.require_writable()
            if backing.settings.migrate:
                migrate(backing.database)
            if is_current(backing.database):
                _set_first_token(backing)
                return
            logger.warning("Waiting for `pierwise-server migrate`")
        except OutageError as error:
            logger.warning("Waiting, as %s: %s", error, error.__cause__)
        backing.stopping.wait(2)


def _set_first_token(backing: Backing) -> None:
    """Only the gateway makes one up, so that there is one place to look for it."""
    given = backing.settings.admin_token.get_secret_value().strip()
    if (given or "gateway" in backing.hosted) and (
        made := ensure_first_token(backing.database, given)
    ):
        # On standard output, apart from the log.
        print(f"The first admin token, shown only this once:\n\n    export PIERWISE_TOKEN={made}\n")
        sys.stdout.flush()


class _Readiness:
    def __init__(self, backing: Backing, grpc_server: GrpcServer) -> None:
        self._backing, self._grpc, self.is_ready = backing, grpc_server, False

    def check(self) -> None:
        is_up = False
        try:
            self._backing.database.require_writable()
            is_up = True
        finally:
            metrics.DATABASE_UP.set(is_up)
            self.set(is_up and not self._backing.stopping.is_set())

    def set(self, ready: bool) -> None:
        self.is_ready = ready
        self._grpc.set_ready(ready)


def _run(backing: Backing, own_address: str) -> None:
    settings = backing.settings
    services: list[Service] = [
        importlib.import_module(f"pierwise_services.{name}").build(backing)
        for name in backing.hosted
    ]
    servicers = {name: servicer for s in services for name, servicer in s.servicers.items()}
    grpc_server = GrpcServer(settings, servicers, Guard(settings, backing.authenticator))
    readiness = _Readiness(backing, grpc_server)
    routes = [route for service in services for route in service.routes]
    http_server = HttpServer(backing, routes, lambda: readiness.is_ready)

    usual = min(PORTS[name] for name in backing.hosted)
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    grpc_port = usual if settings.grpc_port is None else settings.grpc_port
    http_port = usual + HTTP_PORT_OFFSET if settings.http_port is None else settings.http_port
    http_port = http_server.listen(settings.host, http_port)
    grpc_port = grpc_server.listen(f"{host}:{grpc_port}", own_address)
    _prepare_database(backing)
    if backing.stopping.is_set():
        return

    background = [*(work for s in services for work in s.background), Loop(readiness.check, 2)]
    readiness.set(True)
    grpc_server.server.start()
    http_server.start()
    for work in background:
        work.start()
    logger.info("Serving", extra=fields(grpc=f"{host}:{grpc_port}", http=f"{host}:{http_port}"))
    # Python runs a handler only in this thread, and a signal that reaches another would not end a wait.
    while not backing.stopping.is_set():
        time.sleep(0.1)

    logger.info("Stopping")
    readiness.set(False)
    deadline = time.monotonic() + settings.shutdown_grace_s
    # The listeners go last: the work in hand may still need the Checker in this process.
    for work in [*reversed(background), http_server]:
        work.stop(max(deadline - time.monotonic(), 0))
    grpc_server.server.stop(max(deadline - time.monotonic(), 1)).wait()
    logger.info("Stopped")


def serve(names: Sequence[str], settings: Settings) -> None:
    """Until SIGTERM or Ctrl-C."""
    refuse_exposure(settings)
    for doubt in doubts_about(settings):
        logger.warning(doubt)
    with socket_folder() as folder:
        own_address = f"unix:{folder}/grpc"
        backing = Backing(settings, names, own_address)
        for stop in (signal.SIGTERM, signal.SIGINT):
            signal.signal(stop, lambda *_: backing.stopping.set())
        try:
            _run(backing, own_address)
        finally:
            backing.database.close()
