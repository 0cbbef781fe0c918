from tests.services.conftest import loopback_only, receiver, stack  # noqa: F401
