"""Goes through the objects that the database refers to, and checks every record in them."""

from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import select

from pierwise_services.database.connection import Database
from pierwise_services.database.tables import records
from pierwise_services.jobs.records import place_of
from pierwise_services.objects.packs import Place
from pierwise_services.objects.stores import ObjectStore


class Examined(NamedTuple):
    name: str
    data: bytes  # empty if it is missing
    records: int
    damaged: list[Place]


def examined_objects(database: Database, store: ObjectStore) -> Iterator[Examined]:
    for (name,) in database.all(select(records.c.object).distinct().order_by("object")):
        data = store.get(name) or b""
        # Read second, so that an object that has just been cleaned up is not called missing.
        places = list(map(place_of, database.all(select(records).filter_by(object=name))))
        yield Examined(name, data, len(places), [p for p in places if p.within(data) is None])
