"""What an operator sets, as PIERWISE_ variables. docs/operators/server.md explains each."""

import difflib
import os
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from pierwise.client.connection import is_loopback
from pierwise.errors import InputError, Problem, refusal

MEBIBYTE = 1024 * 1024

# Each service's gRPC port. Its HTTP port is 80 above.
PORTS = {
    "gateway": 7400,
    "inventory": 7401,
    "assessments": 7402,
    "checker": 7403,
    "scheduler": 7404,
}
HTTP_PORT_OFFSET = 80

TRANSACTION_IDLE_S = 60

_NOT_OF_THE_SERVER = "cache_dir", "server", "token"
_SHORT_TOKEN = 20


class StoreSettings(BaseSettings):
    """All that a Ray worker needs."""

    model_config = SettingsConfigDict(env_prefix="PIERWISE_", env_ignore_empty=True, frozen=True)

    data_dir: Path = Path("pierwise-data")
    s3_endpoint: str = Field("", pattern=r"^(https?://[^/@]+/?)?$")
    s3_bucket: str = Field("pierwise", pattern=r"^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$")
    s3_region: str = ""
    s3_access_key: str = ""
    s3_secret_key: SecretStr = SecretStr("")
    s3_use_role: bool = False
    s3_role_endpoint: str = Field("", pattern=r"^(https?://\S+)?$")
    s3_ca_file: Path | None = None


class Settings(StoreSettings):
    host: str = "127.0.0.1"
    grpc_port: int | None = Field(None, ge=0, le=65535)
    http_port: int | None = Field(None, ge=0, le=65535)
    tls_cert_file: Path | None = None
    tls_key_file: Path | None = None
    ca_file: Path | None = None
    allow_plaintext: bool = False

    database_url: SecretStr = SecretStr("")
    migrate: bool = True
    transaction_idle_s: int = Field(TRANSACTION_IDLE_S, ge=2, le=86_400)
    ray_address: str = Field("", pattern=r"^(\S+:\d+)?$")
    ray_cpus: int | None = Field(None, ge=1)
    inventory_address: str = f"127.0.0.1:{PORTS['inventory']}"
    assessments_address: str = f"127.0.0.1:{PORTS['assessments']}"
    checker_address: str = f"127.0.0.1:{PORTS['checker']}"
    scheduler_address: str = f"127.0.0.1:{PORTS['scheduler']}"

    admin_token: SecretStr = SecretStr("")
    service_secret: SecretStr = SecretStr("")
    metrics_token: SecretStr = SecretStr("")
    oidc_issuer: str = ""
    oidc_audience: str = ""
    oidc_jwks_url: str = ""
    oidc_roles_claim: str = "roles"
    oidc_role_prefix: str = "pierwise-"
    oidc_offices_claim: str = ""
    oidc_office_prefix: str = ""
    webhook_allowed_urls: str = ""

    map_tiles: str = Field("", pattern=r"^(gsi|osm|https?://[\w.:-]+/\S*\{z\}\S*)?$")
    map_attribution: str = ""

    most_message_mb: int = Field(16, ge=2, le=1024)
    most_upload_mb: int = Field(512, ge=1)
    most_cases: int = Field(1_000_000, ge=1, lt=2**31)
    most_unfinished_assessments: int = Field(100, ge=1)
    most_calls_per_s: float = Field(500, gt=0)

    cases_per_task: int = Field(256, ge=8, le=1000)
    most_tasks_at_once: int = Field(256, ge=1)
    lease_s: float = Field(20, ge=2)
    shutdown_grace_s: float = Field(20, ge=0)
    cleanup_grace_s: float = Field(3600, ge=0)
    keep_assessments_days: float | None = Field(None, gt=0)
    log_level: Literal["debug", "info", "warning", "error"] = "info"


Kind = TypeVar("Kind", bound=StoreSettings)


def variable(field: object) -> str:
    return f"PIERWISE_{field}".upper()


def read_settings(kind: type[Kind], **options: Any) -> Kind:
    """From the environment, except for the options that are given."""
    try:
        return kind(**{name: value for name, value in options.items() if value is not None})
    except ValidationError as error:
        remedy = "See the table of settings in docs/operators/server.md"
        problems = (Problem(e["msg"], remedy, variable(e["loc"][0])) for e in error.errors())
        raise InputError(*problems) from None


def refuse_exposure(settings: Settings) -> None:
    if bool(settings.tls_cert_file) != bool(settings.tls_key_file):
        remedy = "Set both PIERWISE_TLS_CERT_FILE and PIERWISE_TLS_KEY_FILE"
        raise refusal("TLS needs a certificate and its key", remedy)
    if not (is_loopback(settings.host) or settings.tls_cert_file or settings.allow_plaintext):
        raise refusal(
            f"on {settings.host} with no TLS, tokens would cross the network in the clear",
            "Set PIERWISE_TLS_CERT_FILE and PIERWISE_TLS_KEY_FILE; or if something else "
            "protects the network, PIERWISE_ALLOW_PLAINTEXT=true",
        )


def doubts_about(settings: Settings) -> list[str]:
    """What does not stop a server, but is probably a slip."""
    known = {*map(variable, Settings.model_fields), *map(variable, _NOT_OF_THE_SERVER)}
    doubts = []
    for name in sorted(
        {name.upper() for name in os.environ if name.upper().startswith("PIERWISE_")} - known
    ):
        close = difflib.get_close_matches(name, known, n=1, cutoff=0.8)
        doubts.append(f"{name} is not a setting." + (f" Did you mean {close[0]}?" if close else ""))
    for name in ("admin_token", "metrics_token"):
        if 0 < len(getattr(settings, name).get_secret_value()) < _SHORT_TOKEN:
            doubts.append(f"{variable(name)} is short enough to be guessed.")
    return doubts
