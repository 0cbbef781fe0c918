"""The motions under which bridges are screened: the user's records, or synthetic ones."""

import functools
import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from pierwise.errors import refusal
from pierwise.inputs.hazard_curve import SCREENING_PERIOD_S
from pierwise.inputs.values import shown
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.measuring.intensity import intensity_of
from pierwise.motions.measuring.spectra import Array
from pierwise.motions.record import Record
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.screening_pb2 import ScreeningAnalysis

PERIOD_S, TIME_STEP = SCREENING_PERIOD_S, 0.01
SYNTHETIC_COUNT = 40

_SYNTHETIC_S = 13.0
# Each is a median, and the standard deviation of its logarithm. The corners were chosen so that the
# spectra are shaped and scattered like those of 17 strong records. The duration is assumed.
_LOW_CORNER_HZ, _HIGH_CORNER_HZ, _STRONG_S = (0.47, 0.6), (3.3, 0.95), (6.0, 0.25)
_KEPT_ENERGY, _TAPER_S, _STILL_S = (0.01, 0.975), 1.0, 1.0


class Shaking(NamedTuple):
    motion: GroundMotion  # horizontal, and cut to its strong part
    sa: float  # at 1 s, in g
    pga: float


def _component(random: np.random.Generator, low: float, high: float, strong_s: float) -> Array:
    """Noise under an envelope, and then filtered, so that it has no drift and a jagged spectrum."""
    times = np.arange(round(_SYNTHETIC_S / TIME_STEP)) * TIME_STEP
    share = times / (0.42 * strong_s)
    noise = random.normal(size=len(times)) * share**1.5 * np.exp(-1.5 * share)
    size = 4 * len(times)
    s = 1j * np.fft.rfftfreq(size, TIME_STEP)
    rising = s**2 / (s**2 + 1.4 * low * s + low**2) * s / (s + 0.08)
    falling = high / (s + high) * (4 * high / (s + 4 * high)) ** 2
    filtered = np.fft.irfft(np.fft.rfft(noise, size) * rising * falling)[: len(times)]
    # Rounding hides the last bits, in which libraries differ.
    return (filtered / np.abs(filtered).max() * np.minimum(times[::-1] / _TAPER_S, 1)).round(
        6
    ) + 0.0


@functools.cache
def synthetic_motions() -> list[GroundMotion]:
    """They are the same under every seed. Their corners and durations are a Latin hypercube."""
    random, count = np.random.default_rng(0), SYNTHETIC_COUNT
    scores = np.array([NormalDist().inv_cdf((i + 0.5) / count) for i in range(count)])
    spreads = _LOW_CORNER_HZ, _HIGH_CORNER_HZ, _STRONG_S
    columns = [median * np.exp(spread * random.permutation(scores)) for median, spread in spreads]
    return [
        GroundMotion(
            Motion(id=f"synthetic/{i}"),
            {
                name: Record(_component(random, *row), TIME_STEP, name, synthetic=True)
                for name in ("east", "north")
            },
        )
        for i, row in enumerate(zip(*columns, strict=True), 1)
    ]


def is_only_for_screening(motion_id: str, settings: ScreeningAnalysis) -> bool:
    """A folder's id stands for each of its recordings."""
    return any(f"{motion_id}/".startswith(f"{name}/") for name in settings.motions)


def records_among(
    motions: Sequence[GroundMotion], settings: ScreeningAnalysis
) -> list[GroundMotion]:
    """Those that a screening uses. With none, it uses its synthetic ones."""
    for i, name in enumerate(settings.motions):
        if not any(
            is_only_for_screening(each.definition.id, ScreeningAnalysis(motions=[name]))
            for each in motions
        ):
            raise refusal(
                f"there is no motion {shown(name)}", "Give the id of one", field=f"motions[{i}]"
            )
    if settings.motions:
        chosen = [each for each in motions if is_only_for_screening(each.definition.id, settings)]
    else:
        chosen = [
            m for m in motions if not (m.pulse_s or any(r.synthetic for r in m.records.values()))
        ]
    usable = [each for each in chosen if intensity_of(each, "sa", PERIOD_S)]
    if settings.motions and not usable:
        raise refusal(
            "none of them has a horizontal component", "Give records that have", field="motions"
        )
    return [] if settings.synthetic_motions else usable


def strong_part(motion: GroundMotion) -> GroundMotion:
    """Its horizontal components over the time that has nearly all their energy, faded in and out."""
    times = np.arange(math.ceil(motion.duration / TIME_STEP) + 1, dtype=np.float64) * TIME_STEP
    sampled = {name: record.at(times) for name, record in motion.records.items() if name != "up"}
    energy = np.cumsum(sum(each**2 for each in sampled.values()))
    start, end = times[np.searchsorted(energy, np.multiply(_KEPT_ENERGY, energy[-1]))]
    fading = np.clip(np.minimum(times - start, end - times) / _TAPER_S + 1, 0, 1)
    kept = (times >= start - _TAPER_S) & (times <= end + _TAPER_S + _STILL_S)
    records = {
        name: Record((each * fading)[kept], TIME_STEP, name) for name, each in sampled.items()
    }
    return GroundMotion(motion.definition, records)


@functools.lru_cache(maxsize=8)
def _shakings(records: tuple[GroundMotion, ...]) -> list[Shaking]:
    found = (
        Shaking(
            strong_part(each) if records else each,
            intensity_of(each, "sa", PERIOD_S),
            intensity_of(each, "pga", 0.0),
        )
        for each in records or synthetic_motions()
    )
    return sorted(found, key=lambda each: (round(each.pga / each.sa, 9), each.motion.digest))


def shakings_of(records: Sequence[GroundMotion]) -> list[Shaking]:
    """With no records, the synthetic ones. Those that are richest in long periods come first."""
    return _shakings(tuple(records))
