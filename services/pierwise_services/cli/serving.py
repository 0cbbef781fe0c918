"""`pierwise-server all`, and each service alone."""

import gc
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from pierwise_services.logs import log_as_json
from pierwise_services.settings import HTTP_PORT_OFFSET, PORTS, Settings, read_settings

PURPOSES = {
    "all": "The whole platform in one process. It needs nothing else.",
    "gateway": "One address for all services, over gRPC and HTTP; tokens; webhooks.",
    "inventory": "Structures, bridges and motions.",
    "assessments": "Runs assessments on Ray, and serves their results.",
    "checker": "Judges responses, and holds named criteria.",
    "scheduler": "Starts assessments on schedules.",
}

DataDir = Annotated[
    Path | None,
    typer.Option(
        help="Holds the database and the objects, unless they are elsewhere.",
        show_default="pierwise-data",
    ),
]


def command_for(name: str) -> Callable[..., None]:
    usual = PORTS.get(name, PORTS["gateway"])
    any_port = "0 takes any that is free."

    def command(
        data_dir: DataDir = None,
        host: Annotated[
            str | None, typer.Option(help="The address to listen on.", show_default="127.0.0.1")
        ] = None,
        grpc_port: Annotated[
            int | None, typer.Option(help=any_port, show_default=str(usual))
        ] = None,
        http_port: Annotated[
            int | None, typer.Option(help=any_port, show_default=str(usual + HTTP_PORT_OFFSET))
        ] = None,
    ) -> None:
        settings = read_settings(
            Settings, data_dir=data_dir, host=host, grpc_port=grpc_port, http_port=http_port
        )
        log_as_json(name, settings.log_level)
        gc.set_threshold(200_000)  # as in `pierwise.__main__`
        from pierwise_services.hosting.process import serve

        serve(list(PORTS) if name == "all" else [name], settings)

    return command
