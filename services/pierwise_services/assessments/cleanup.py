"""Deletes the objects, and the samples of submitted motions, that no assessment refers to."""

import logging
import time

from sqlalchemy import delete, exists, literal, select

from pierwise_services.backing import Backing
from pierwise_services.catalogue.revisions import LOCK
from pierwise_services.database.tables import object_uses, records, samples
from pierwise_services.logs import fields
from pierwise_services.loops import Loop
from pierwise_services.objects.packs import HISTORIES, MOTIONS, RESPONSES
from pierwise_services.objects.stores import Listed

logger = logging.getLogger(__name__)


def unused_objects(backing: Backing) -> list[Listed]:
    """Not those too new to tell: a worker stores an object before the database hears of it."""
    cutoff = time.time() - backing.settings.cleanup_grace_s
    listed = [o for folder in (RESPONSES, HISTORIES, MOTIONS) for o in backing.store.list(folder)]
    holds_something = object_uses.c.object.startswith(MOTIONS) | exists().where(
        records.c.object == object_uses.c.object
    )
    query = select(object_uses.c.object).where(holds_something).distinct()
    used = {name for (name,) in backing.database.all(query)}
    return [found for found in listed if found.name not in used and found.modified <= cutoff]


def clean_up(backing: Backing) -> list[Listed]:
    deleted = []
    for found in unused_objects(backing):
        with backing.database.writing() as connection:
            # An assessment may have taken it up since it was listed.
            taken_up = exists().where(object_uses.c.object == found.name)
            connection.execute(delete(records).filter_by(object=found.name).where(~taken_up))
            if connection.scalar(select(records.c.key).filter_by(object=found.name).limit(1)):
                continue
        backing.store.delete(found.name)
        deleted.append(found)
    with backing.database.writing(LOCK) as connection:
        pinned = exists().where(object_uses.c.object == literal(f"{MOTIONS}/") + samples.c.digest)
        connection.execute(delete(samples).where(~samples.c.in_inventory, ~pinned))
    if deleted:
        logger.info("Deleted unused objects", extra=fields(objects=len(deleted)))
    return deleted


def clean_up_hourly(backing: Backing) -> Loop:
    def step() -> None:
        clean_up(backing)

    return Loop(step, 3600)
