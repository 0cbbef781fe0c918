"""A motion's spectra and the outline of its accelerations, which is all that a plot of it needs."""

import math

import numpy as np

from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.measuring.spectra import Array, response_spectrum
from pierwise.motions.record import Record
from pierwise.v1.result_pb2 import MotionDescription, RecordDescription

PERIODS = np.geomspace(0.05, 5.0, 61).round(4)

_MOST_INTERVALS = 300


def _rounded(values: Array) -> list[float]:
    return [float(f"{value:.4g}") for value in values]


def _describe_record(direction: str, record: Record) -> RecordDescription:
    samples = math.ceil(len(record.acceleration) / _MOST_INTERVALS)
    starts = np.arange(0, len(record.acceleration), samples)
    return RecordDescription(
        direction=direction,
        spectrum_m_s2=_rounded(response_spectrum(record.acceleration, record.dt, PERIODS)),
        interval_s=samples * record.dt,
        least_m_s2=_rounded(np.minimum.reduceat(record.acceleration, starts)),
        greatest_m_s2=_rounded(np.maximum.reduceat(record.acceleration, starts)),
    )


def describe_motion(motion: GroundMotion) -> MotionDescription:
    """A pulse lasts milliseconds, so it has no spectrum at these periods and no components here."""
    records = {} if motion.pulse_s else motion.records
    return MotionDescription(
        id=motion.definition.id,
        periods_s=PERIODS,
        components=[_describe_record(*each) for each in sorted(records.items())],
    )
