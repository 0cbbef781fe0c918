"""When a schedule fires. Changes of the clocks are treated as Debian's cron treats them."""

import datetime
import itertools
import zoneinfo
from collections.abc import Iterator

from cronsim import CronSim, CronSimError

from pierwise.errors import refusal
from pierwise.inputs.values import shown
from pierwise.v1.scheduler_service_pb2 import Schedule

_MOST_COUNTED = 10_000


def _firings(schedule: Schedule, start: float, backward: bool = False) -> Iterator[float]:
    """Those after the start, or before it."""
    try:
        zone = zoneinfo.ZoneInfo(schedule.time_zone)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        cause = f"{shown(schedule.time_zone)} is not a time zone"
        raise refusal(cause, "Use an IANA name, such as Asia/Tokyo", field="time_zone") from None
    try:
        moments = CronSim(schedule.cron, datetime.datetime.fromtimestamp(start, zone), backward)
    except (CronSimError, ValueError) as error:
        remedy = "Write minute, hour, day, month and weekday, as in `30 2 * * MON`"
        raise refusal(
            f"{shown(schedule.cron)} cannot be read: {error}", remedy, field="cron"
        ) from None
    return (moment.timestamp() for moment in moments)


def next_firing(schedule: Schedule, now: float) -> float:
    # In the hour that the clocks repeat, a fixed time that has passed is offered again.
    for moment in _firings(schedule, now):
        if moment > now:
            return moment
    raise refusal("it would never fire", "Check the day and the month", field="cron")


def firings_due(schedule: Schedule, first_due: float, now: float) -> tuple[float, int]:
    """The latest that is due, and how many before it have not run."""
    later = itertools.takewhile(lambda moment: moment <= now, _firings(schedule, first_due))
    due = [first_due, *itertools.islice(later, _MOST_COUNTED)]
    if len(due) > _MOST_COUNTED:
        earlier = _firings(schedule, now + 1, backward=True)
        return next(moment for moment in earlier if moment <= now), _MOST_COUNTED
    return due[-1], len(due) - 1
