import itertools
from types import SimpleNamespace

import pytest

from tests.services.page.visitor import HOSTILE, Visitor
from tests.services.support import Scope
from tests.support import CONCRETE, burst, concrete_pier, motion, pier

# South of every other test's bridges, since an earthquake and the map take them all.
LATITUDES = itertools.count(-40.0, 2.0)
ROUTES = itertools.count(1)
WHO = [
    pytest.param(("laptop", "ja", "phone"), id="ja-phone"),
    pytest.param(("laptop", "en", "desktop"), id="en-desktop", marks=pytest.mark.thorough),
    pytest.param(("laptop", "en", "phone"), id="en-phone", marks=pytest.mark.thorough),
    pytest.param(("cluster", "ja", "desktop"), id="ja-desktop", marks=pytest.mark.thorough),
]


@pytest.fixture(scope="module", params=WHO)
def who(request, browser):
    served_by, language, screen = request.param
    server = request.getfixturevalue(served_by).front
    visitor = Visitor(browser, server, language, screen=screen)
    yield SimpleNamespace(visitor=visitor, server=server)
    visitor.page.context.close()


@pytest.fixture(scope="module")
def route(who, tmp_path_factory):
    """Three assessed bridges, which fail, are in doubt and pass. The first has a name that is HTML."""
    with who.server.client() as client:
        scope = Scope(client, tmp_path_factory.mktemp("route"), f"{next(ROUTES)}線")
        scope.latitude = next(LATITUDES)
        structures = [
            concrete_pier("1", CONCRETE | {"shear_strength_kn": 1500}) | {"name": HOSTILE},
            concrete_pier("2", CONCRETE | {"hinge_length_m": 4}) | {"name": "疑"},
            pier("3") | {"name": "軽"},
        ]
        for i, each in enumerate(structures):
            each |= {"route": scope.prefix, "bridge_id": f"{scope.prefix}橋{each['id']}"}
            each["position"] = {"latitude_deg": scope.latitude + i / 20, "longitude_deg": 135}
        waves = [
            {"east": burst(seed, 1.5, 3), "north": burst(seed + 1, 1.5, 3)} for seed in (0, 14)
        ]
        scope.add(structures, [motion(scope.folder, f"波{i + 1}", **waves[i]) for i in (0, 1)])
        scope.set_basis("波1", name="条件")
        scope.run(on_basis=True)
        yield scope


@pytest.fixture
def visitor(who):
    who.visitor.go("/ui/assessments")
    return who.visitor
