"""The Inventory service."""

from pierwise_services.backing import Backing, Service
from pierwise_services.inventory.servicer import Inventory


def build(backing: Backing) -> Service:
    return Service({"pierwise.v1.InventoryService": Inventory(backing.database)})
