import importlib
import os
import shutil

import pytest
from hypothesis import settings

from tests.support import SHARED_RECORDS

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def unavailable(reason):
    """CI installs these things, so there their absence is a fault."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def records():
    if not SHARED_RECORDS.is_dir():
        pytest.skip("the real records belong to their providers, and ../shared/records is absent")
    return SHARED_RECORDS


@pytest.fixture(scope="session")
def opensees():
    try:
        return importlib.import_module("benchmarks.opensees_pier")
    except (ImportError, RuntimeError):
        unavailable("OpenSeesPy needs x86-64 Linux with libblas3 and liblapack3")


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        unavailable("Chromium is not on the PATH")
    quiet = [
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)
