"""Seismic assessment of bridge inventories.

The names listed here and the messages in `pierwise.v1` are the public interface. The rest is private.
"""

from pierwise.api import assess, describe, load_history, load_result, load_study, pushover
from pierwise.assessment.pushover import Pushover
from pierwise.errors import InputError, Problem
from pierwise.naming import short_name
from pierwise.standards.tsuboi_2007 import elliptical_spiral

__all__ = [
    "InputError",
    "Problem",
    "Pushover",
    "assess",
    "describe",
    "elliptical_spiral",
    "load_history",
    "load_result",
    "load_study",
    "pushover",
    "short_name",
]
