"""The Gateway: one address for every service, over gRPC and as JSON; the web page; tokens; and webhooks."""

from pierwise_services.backing import Backing, Service
from pierwise_services.gateway.access_servicer import Access
from pierwise_services.gateway.forwarding import OWNERS, Forwarder, Forwarding
from pierwise_services.gateway.json_api import JsonApi
from pierwise_services.gateway.web import page_routes
from pierwise_services.gateway.webhooks.delivery import senders
from pierwise_services.gateway.webhooks.destinations import Destinations
from pierwise_services.gateway.webhooks.servicer import Webhooks


def build(backing: Backing) -> Service:
    destinations, forwarding = Destinations(backing.settings), Forwarding(backing)
    servicers: dict[str, object] = {
        name: Forwarder(forwarding, name)
        for name, owner in OWNERS.items()
        if owner not in backing.hosted
    }
    servicers["pierwise.v1.AccessService"] = Access(backing.database)
    servicers["pierwise.v1.WebhookService"] = Webhooks(backing.database, destinations)
    routes = [*JsonApi(backing, forwarding).routes(), *page_routes(backing, forwarding)]
    return Service(servicers, senders(backing, destinations), routes)
