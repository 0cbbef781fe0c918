"""The web page. It is rendered here, and does everything by RPC with its visitor's token."""

from starlette.responses import RedirectResponse
from starlette.routing import BaseRoute, Route

from pierwise_services.backing import Backing
from pierwise_services.gateway.forwarding import Forwarding
from pierwise_services.gateway.web import (
    assessments,
    bridge,
    bridges,
    doubts,
    downloads,
    motions,
    overview,
    uploads,
)
from pierwise_services.gateway.web.assets import asset_routes
from pierwise_services.gateway.web.editing import editor
from pierwise_services.gateway.web.jobs import basis, earthquakes, schedules, screenings, trials
from pierwise_services.gateway.web.maps import coasts
from pierwise_services.gateway.web.site import Site

_PAGES = {
    "GET /ui": overview.page,
    "POST /ui/demo": uploads.load_demo,
    "GET /ui/bridges": bridges.listing,
    "GET /ui/map/clusters": bridges.clusters,
    "GET /ui/map/coasts/{zoom:int}/{x:int}/{y:int}.png": coasts.tile,
    "GET /ui/bridge": bridge.page,
    "GET /ui/bridge/response": bridge.response,
    "POST /ui/bridge/assess": bridge.assess,
    "POST /ui/bridge/accept": doubts.accept_for_structure,
    "GET /ui/structure": editor.page,
    "POST /ui/structure": editor.act,
    "GET /ui/upload": uploads.page,
    "POST /ui/upload": uploads.preview,
    "GET /ui/upload/template": uploads.template,
    "POST /ui/upload/changes": uploads.every_change,
    "POST /ui/upload/confirm": uploads.confirm,
    "POST /ui/upload/try": uploads.try_study,
    "GET /ui/motions": motions.page,
    "POST /ui/motions": motions.upload,
    "POST /ui/motions/generate": motions.generate,
    "POST /ui/motions/spectra": motions.spectra,
    "GET /ui/basis": basis.page,
    "POST /ui/basis": basis.save,
    "POST /ui/basis/restore": basis.restore,
    "POST /ui/basis/withdraw": doubts.withdraw,
    "POST /ui/basis/estimate": basis.estimate,
    "POST /ui/basis/assess": basis.assess,
    "GET /ui/schedules": schedules.listing,
    "POST /ui/schedules": schedules.create,
    "POST /ui/schedules/estimate": schedules.estimate,
    "POST /ui/schedules/change": schedules.change,
    "POST /ui/schedules/official": schedules.put_on_basis,
    **{f"GET /ui/{job.name}": job.page for job in trials.JOBS},
    **{f"POST /ui/{job.name}": job.start for job in trials.JOBS},
    **{f"POST /ui/{job.name}/estimate": job.estimate for job in trials.JOBS},
    "GET /ui/screening": screenings.page,
    "POST /ui/screening": screenings.begin,
    "POST /ui/screening/estimate": screenings.estimate,
    "GET /ui/screening/assumptions": screenings.assumptions,
    "GET /ui/screening/sample": screenings.sample,
    "GET /ui/earthquakes": earthquakes.listing,
    "POST /ui/earthquakes": earthquakes.upload,
    "GET /ui/earthquake": earthquakes.one,
    "POST /ui/earthquake/estimate": earthquakes.estimate,
    "POST /ui/earthquake/assess": earthquakes.assess,
    "GET /ui/assessments": assessments.listing,
    "GET /ui/assessments/{id}": assessments.one,
    "GET /ui/assessments/{id}/progress": assessments.progress,
    "POST /ui/assessments/{id}/cancel": assessments.cancel,
    "POST /ui/assessments/{id}/accept": doubts.accept_for_assessment,
    "GET /ui/assessments/{id}/files/{file}": downloads.download,
}


def page_routes(backing: Backing, forwarding: Forwarding) -> list[BaseRoute]:
    site = Site(backing, forwarding)
    return [
        Route("/", lambda request: RedirectResponse("/ui", 303)),
        *asset_routes(),
        Route("/ui/sign-in", site.sign_in, methods=["POST"]),
        Route("/ui/sign-out", site.serving(site.sign_out), methods=["POST"]),
        *(
            Route(key.split()[1], site.serving(page), methods=key.split()[:1])
            for key, page in _PAGES.items()
        ),
    ]
