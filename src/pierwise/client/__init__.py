"""The typed client of a Pierwise server."""

from pierwise.client.client import Client
from pierwise.client.errors import ServerError
from pierwise.naming import resource_name

__all__ = ["Client", "ServerError", "resource_name"]
