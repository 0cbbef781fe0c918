"""A schedule's times as a person gives them and reads them, in place of cron."""

import re

from pierwise.errors import refusal
from pierwise_services.gateway.web.wording import Wording

WEEKDAYS = "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"
# A later day would be missed in February.
LAST_DAY_OF_EVERY_MONTH = 28

_MONTHS = {"month": "*", "quarter": "1,4,7,10", "year": "4"}
_IN_WORDS = {
    "*": "Day {} of every month at {}",
    "1,4,7,10": "Day {} of January, April, July and October at {}",
    "4": "Day {} of April at {}",
}
_PLAIN = re.compile(r"(\d\d?) (\d\d?) (\*|\d\d?) (\S+) (\*|[0-7]|[A-Z]{3})")


def cron_of(every: str, time: str, weekday: str, day: str) -> str:
    if not (clock := re.fullmatch(r"([01]?\d|2[0-3]):([0-5]\d)", time, re.ASCII)):
        raise refusal("this is not a time of day", "Write it as in 02:30", field="time")
    days = {"day": "* * *", "week": f"* * {weekday}"}
    days |= {name: f"{day} {months} *" for name, months in _MONTHS.items()}
    if every not in days:
        raise refusal("this is not one of the choices", "Load the page again", field="every")
    return f"{int(clock[2])} {int(clock[1])} {days[every]}"


def cron_in_words(cron: str, words: Wording) -> str:
    """Empty for one that the form could not have made."""
    if not (found := _PLAIN.fullmatch(cron.upper())):
        return ""
    minute, hour, day, months, weekday = found.groups()
    time = f"{int(hour):02}:{int(minute):02}"
    names = {key: name for i, name in enumerate(WEEKDAYS) for key in (str(i), name[:3].upper())}
    if (day, months, weekday) == ("*", "*", "*"):
        return words("Every day at {}", time)
    if (day, months) == ("*", "*") and weekday in names:
        return words("Every {} at {}", words(names[weekday]), time)
    if day != "*" and weekday == "*" and months in _IN_WORDS:
        return words(_IN_WORDS[months], day, time)
    return ""
