"""The Inventory service, which also holds the basis, the official verdicts and the earthquakes."""

from pierwise_services.backing import Backing, Service
from pierwise_services.inventory.board.keeping import KeptBoard
from pierwise_services.inventory.earthquakes import Earthquakes
from pierwise_services.inventory.servicer import Inventory
from pierwise_services.inventory.verdicts import Verdicts
from pierwise_services.loops import Loop


def build(backing: Backing) -> Service:
    board = KeptBoard(backing.database)
    return Service(
        {
            "pierwise.v1.InventoryService": Inventory(backing.database),
            "pierwise.v1.VerdictService": Verdicts(backing.database, board),
            "pierwise.v1.EarthquakeService": Earthquakes(backing.database),
        },
        [Loop(board.keep_fresh, 1.0)],
    )
