"""The environment in which Ray keeps to itself."""

import os
import secrets
import site
from pathlib import Path

from pierwise.compilation import cache_folder
from pierwise_services.settings import Settings, StoreSettings, variable


def quiet_ray(home: Path) -> dict[str, str]:
    """Left alone, Ray probes cloud metadata addresses and swaps 127.0.0.1 for an outward address.

    It takes a bootstrap file in its home as a sign that it need not. The path must be short.
    """
    (home / "ray_bootstrap_config.yaml").write_text("{}\n")
    return {
        "HOME": str(home),
        "PYTHONUSERBASE": os.environ.get("PYTHONUSERBASE") or site.getuserbase(),
        "PIERWISE_CACHE_DIR": str(cache_folder().absolute()),
        "RAY_TMPDIR": str(home),
        "RAY_USAGE_STATS_ENABLED": "0",
        "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",
        "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",
    }


def driver_environment(settings: Settings, home: Path) -> dict[str, str]:
    """An embedded Ray's workers inherit it, so it has the store's settings and no other secret."""
    private = {variable(name) for name in Settings.model_fields.keys() - StoreSettings.model_fields}
    environment = {name: value for name, value in os.environ.items() if name.upper() not in private}
    environment |= quiet_ray(home) | {variable("data_dir"): str(settings.data_dir.absolute())}
    if not settings.ray_address:
        environment |= {"RAY_AUTH_MODE": "token", "RAY_AUTH_TOKEN": secrets.token_hex(32)}
    return environment
