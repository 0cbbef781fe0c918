import importlib
import os

import pytest
from hypothesis import settings

from tests.support import SHARED_RECORDS

pytest.register_assert_rewrite("tests.services.page.visitor")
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
    from tests.browser import CHROMIUM, offline_chromium

    if not CHROMIUM:
        unavailable("Chromium is not on the PATH")
    with offline_chromium() as chromium:
        yield chromium
