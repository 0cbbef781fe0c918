"""The Checker service."""

from pierwise_services.backing import Backing, Service
from pierwise_services.checker.servicer import Checker


def build(backing: Backing) -> Service:
    return Service({"pierwise.v1.CheckerService": Checker(backing)})
