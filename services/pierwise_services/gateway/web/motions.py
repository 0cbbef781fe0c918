"""The design motions: adding them, choosing among them, and their spectra against the design spectrum."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from starlette.responses import Response

from pierwise.errors import Problems, refusal
from pierwise.inputs.rules import broken_rules
from pierwise.reports.drawings.sheet import Array
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.motion_pb2 import Motion
from pierwise_services.gateway.web.charts import MOST_SERIES, spectra_chart
from pierwise_services.gateway.web.files import chosen_files, chunks_of
from pierwise_services.gateway.web.visit import Visit, link, message_of
from pierwise_services.gateway.web.wording import wording
from pierwise_services.rpc.filters import comparison

_MOST_OFFERED, _SYNTHETIC_MOTIONS = 1000, 3


class Offer(NamedTuple):
    name: str  # of its revision
    stored: api.StoredMotion
    is_chosen: bool
    is_superseded: bool = False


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


def _refuse_to_replace(visit: Visit, uploaded: Sequence[api.StoredMotion]) -> None:
    for id in (each.definition.id for each in uploaded):
        if visit.call(api.ListMotionsRequest(filter=comparison("id", "=", id))).motions:
            remedy = "Choose another id, or tick the box to replace it"
            raise refusal("a motion with this id is stored already", remedy, field=id)


def upload(visit: Visit) -> Response:
    record = {"path": "*", "unit": visit.sent("unit"), "dt_s": visit.sent("dt_s")}
    given = {name: visit.sent(name) for name in ("id", "ground_type", "scale")}
    first = api.UploadMotionRequest(definition=message_of(Motion, record=record, **given))
    chunks = [api.UploadMotionRequest(files=[chunk]) for chunk in chunks_of(chosen_files(visit))]
    if not visit.sent("replaces"):
        dry_run = api.UploadMotionRequest(definition=first.definition, validate_only=True)
        _refuse_to_replace(visit, visit.call([dry_run, *chunks]).motions)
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


def _spectra_of(visit: Visit, offer: Offer) -> list[Array]:
    """Of its horizontal components, with its scale."""
    definition, described = (
        offer.stored.definition,
        visit.call(api.DescribeMotionRequest(name=offer.name)),
    )
    scale = definition.scale if definition.HasField("scale") else 1.0
    return [scale * np.array(c.spectrum_m_s2) for c in described.components if c.direction != "up"]


def spectra(visit: Visit) -> Response:
    """Of the chosen motions that act on the chosen ground."""
    synthetic = {name: visit.sent(f"design_{name}") for name in ("spectrum", "zone")}
    design = message_of(
        Motion, ground_type=visit.sent("design_ground") or "II", synthetic=synthetic
    )
    Problems(broken_rules(design.synthetic)).raise_any()
    names, grounds = visit.all_sent("motions"), (0, design.ground_type)
    chosen = [offer for offer in offers(visit, names) if offer.is_chosen] if names else []
    acting = [offer for offer in chosen if offer.stored.definition.ground_type in grounds]
    drawn = {each.stored.definition.id: _spectra_of(visit, each) for each in acting[:MOST_SERIES]}
    return visit.page(
        "spectra.html",
        chart=spectra_chart(drawn, design, wording(visit.language)),
        of_other_ground=len(chosen) - len(acting),
        undrawn=len(acting[MOST_SERIES:]),
    )
