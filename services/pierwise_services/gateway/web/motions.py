"""The design motions: adding them, choosing among them, and their spectra against the design spectrum."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from starlette.responses import Response

from pierwise.motions.description import PERIODS
from pierwise.motions.loading import design_target
from pierwise.naming import resource_name
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.motion_pb2 import Motion
from pierwise_services.gateway.web.charts import STYLES, Scale, Series, chart
from pierwise_services.gateway.web.files import chosen_files, chunks_of
from pierwise_services.gateway.web.visit import Visit, link, message_of
from pierwise_services.gateway.web.wording import wording

_MOST_OFFERED, _SYNTHETIC_MOTIONS = 1000, 3


class Offer(NamedTuple):
    name: str  # of its revision
    stored: api.StoredMotion
    is_chosen: bool
    is_superseded: bool = False


def scale_of(stored: api.StoredMotion) -> float:
    return stored.definition.scale if stored.definition.HasField("scale") else 1.0


def offers(visit: Visit, chosen: Sequence[str] | None = None) -> list[Offer]:
    """The current motions, and any earlier revisions that are chosen. By default all are chosen."""
    listed = visit.call(api.ListMotionsRequest(page_size=_MOST_OFFERED)).motions
    current = {f"{each.name}/revisions/{each.revision}": each for each in listed}
    found = [Offer(name, each, name in (chosen or current)) for name, each in current.items()]
    for name in (name for name in chosen or () if name not in current):
        found.append(Offer(name, visit.call(api.GetMotionRequest(name=name)), True, True))
    return sorted(found, key=lambda offer: offer.name)


def page(visit: Visit) -> Response:
    added = visit.asked("added")
    return visit.page(
        "motions.html",
        offers=offers(visit),
        added=int(added[:9]) if added.isdecimal() else 0,
        has_basis=bool(visit.basis()),
    )


def upload(visit: Visit) -> Response:
    record = {"path": "*", "unit": visit.sent("unit"), "dt_s": visit.sent("dt_s")}
    given = {name: visit.sent(name) for name in ("id", "ground_type", "scale")}
    first = api.UploadMotionRequest(definition=message_of(Motion, record=record, **given))
    chunks = (api.UploadMotionRequest(files=[chunk]) for chunk in chunks_of(chosen_files(visit)))
    return visit.go(link("/ui/motions", added=len(visit.call([first, *chunks]).motions)))


def generate(visit: Visit) -> Response:
    wanted, ground = (
        {name: visit.sent(name) for name in ("spectrum", "zone")},
        visit.sent("ground_type"),
    )
    for seed in range(1, _SYNTHETIC_MOTIONS + 1):
        id = f"synthetic-{wanted['spectrum']}-{wanted['zone']}-{ground}-{seed}".replace("_", "-")
        synthetic = wanted | {"seed": str(seed)}
        definition = message_of(Motion, id=id, ground_type=ground, synthetic=synthetic)
        visit.call([api.UploadMotionRequest(definition=definition)])
    return visit.go(link("/ui/motions", added=_SYNTHETIC_MOTIONS))


def _series(visit: Visit, motions: Iterable[Offer]) -> Iterable[Series]:
    for offer, style in zip(motions, STYLES, strict=False):
        stored = offer.stored
        name = resource_name("motions", stored.definition.id, stored.revision)
        described = visit.call(api.DescribeMotionRequest(name=name))
        lines = [
            (described.periods_s, scale_of(stored) * np.array(each.spectrum_m_s2))
            for each in described.components
            if each.direction != "up"
        ]
        if lines:
            yield Series(stored.definition.id, lines, *style, width=1.2)


def spectra(visit: Visit) -> Response:
    """Of the chosen motions that act on the chosen ground: each horizontal component, with its scale."""
    translate, names = wording(visit.language), visit.all_sent("motions")
    synthetic = {name: visit.sent(f"design_{name}") for name in ("spectrum", "zone")}
    design: Any = message_of(Motion, ground_type=visit.sent("design_ground"), synthetic=synthetic)
    chosen = [offer for offer in offers(visit, names) if offer.is_chosen] if names else []
    acting = [o for o in chosen if o.stored.definition.ground_type in (0, design.ground_type)]
    target = [(PERIODS, design_target(design)(PERIODS))]
    series = [
        *_series(visit, acting),
        Series(translate("Design spectrum"), target, "#111827", "", 2.5),
    ]
    most = max(float(np.max(values)) for each in series for _, values in each.lines)
    drawn = chart(
        translate("Response spectra of the chosen motions, and the design spectrum"),
        Scale(translate("Period (s)"), PERIODS[0], PERIODS[-1], True),
        Scale(translate("Acceleration (m/s²), at 5 % damping"), most / 80, 1.3 * most, True),
        series,
    )
    return visit.page(
        "spectra.html",
        chart=drawn,
        of_other_ground=len(chosen) - len(acting),
        undrawn=max(len(acting) - len(STYLES), 0),
    )
