"""How soon the web page shows in Chromium, with 100,000 assessed bridges."""

import argparse
import threading
import time

import numpy as np

from benchmarks.measuring import heading, show
from benchmarks.services import assess_officially
from benchmarks.studies import SYNTHETIC, distinct_piers
from tests.browser import offline_chromium
from tests.services.page.visitor import Visitor
from tests.services.stack import Stack

DESIGNS, ROUTES = 200, 300
PAINTED = "new Promise(shown => requestAnimationFrame(() => setTimeout(shown)))"
# The clock runs from the key to the frame with the new markers, so it includes the map's animation.
MOVED = """() => {
    const map = document.querySelector(".map");
    const next = (type) => new Promise((done) => map.addEventListener(type, done, { once: true }));
    window.moved = Promise.all([next("keydown"), next("drawn")]).then(async ([key]) => {
        await new Promise(requestAnimationFrame);
        return performance.now() - key.timeStamp;
    });
}"""
KEYS = ["Equal", "ArrowLeft", "Equal", "ArrowUp"] * 3 + [
    "Minus",
    "ArrowRight",
    "Minus",
    "ArrowDown",
] * 3


def inventory(count):
    """Made up: bridges along wandering roads, and of few designs, so that assessing them takes minutes."""
    random, designs = np.random.default_rng(0), distinct_piers(DESIGNS, "bilinear")
    for design in designs:
        column = design["column"]
        usual = column["pipe"]["diameter_m"] ** 2 / column["height_m"]
        column["mass_t"] = round(usual * random.lognormal(6, 0.5), 1)
    turns = random.normal(0, 0.12, (ROUTES, count // ROUTES + 1)).cumsum(axis=1)
    steps = np.stack([np.sin(turns), np.cos(turns)], axis=2) * 0.003
    places = steps.cumsum(axis=1) + random.uniform([34.7, 132], [36.5, 139.5], (ROUTES, 1, 2))
    for i in range(count):
        along, route = divmod(i, ROUTES)
        latitude, longitude = places[route, along].round(5).tolist()
        yield designs[i % DESIGNS] | {
            "id": f"P{i}",
            "bridge_id": f"B{i}",
            "name": f"Viaduct {route}-{along}",
            "route": f"Route {route}",
            "position": {"latitude_deg": latitude, "longitude_deg": longitude},
        }


def assess(server, count):
    with server.client() as client:
        client.import_inventory({"structures": list(inventory(count)), "motions": [SYNTHETIC]})
        return assess_officially(client)


def seconds_to_show(visitor, path, part):
    visitor.page.goto("about:blank")
    started = time.perf_counter()
    visitor.go(path)
    visitor.page.wait_for_function("part => document.querySelector(part)", arg=part)
    visitor.page.evaluate(PAINTED)
    return time.perf_counter() - started


def seconds_to_move(page, key):
    page.evaluate(MOVED)
    page.press(".map", key)
    return page.evaluate("window.moved") / 1000


def seconds_to_print(visitor, bridge):
    visitor.go(f"/ui/bridge?id={bridge}")
    started = time.perf_counter()
    visitor.download("Report (PDF)")
    return time.perf_counter() - started


def show_times(measure, seconds, target):
    times = f"median {np.median(seconds):.2f} s, slowest {max(seconds):.2f} s, of {len(seconds)}"
    show(measure, times, target)


def bridges_during_a_report(visitor, server, assessment, bridges):
    """Each bridge is opened for the first time, and the report is that of the whole inventory."""
    report = threading.Thread(
        target=server.http.get, args=[f"/v1/{assessment}/files/report.pdf"], kwargs={"timeout": 900}
    )
    report.start()
    seconds = []
    while report.is_alive():
        seconds.append(seconds_to_show(visitor, f"/ui/bridge?id={next(bridges)}", "#structure svg"))
    return seconds


def main(count):
    heading(SYNTHETIC)
    bridges = (f"B{i}" for i in np.random.default_rng(1).permutation(count))
    with Stack() as stack:
        server = stack.all_in_one().wait_for_ray(1).front
        assessment = assess(server, count)
        with offline_chromium() as browser:
            visitor = Visitor(browser, server)
            for name, path in (("The first screen", "/ui"), ("The list of bridges", "/ui/bridges")):
                seconds = [seconds_to_show(visitor, path, ".map .cluster") for _ in range(10)]
                show_times(f"{name} and its map, with {count:,} bridges", seconds, "1 s")
            show_times(
                "A move of the map", [seconds_to_move(visitor.page, key) for key in KEYS], "1 s"
            )
            seconds = [seconds_to_print(visitor, next(bridges)) for _ in range(5)]
            show_times("A bridge's PDF", seconds, "5 s")
            seconds = bridges_during_a_report(visitor, server, assessment, bridges)
            show_times("A bridge's page, while a report is being made", seconds, "1 s")
            with server.client() as client:
                client.import_inventory({"structures": [next(inventory(1)) | {"name": "Renamed"}]})
            seconds = seconds_to_show(visitor, "/ui", ".map .cluster")
            show("The first screen, at once after an edit", f"{seconds:.2f} s", "1 s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bridges", type=int, default=100_000)
    main(parser.parse_args().bridges)
