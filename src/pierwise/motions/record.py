"""One component of ground acceleration: as a file states it, and once it can be trusted."""

import math
from dataclasses import dataclass, field

import numpy as np

from pierwise.errors import refusal
from pierwise.motions.spectra import Array
from pierwise.motions.units import IN_M_S2, parse_unit
from pierwise.naming import short_names
from pierwise.standards import GRAVITY
from pierwise.v1.motion_pb2 import Fault, RecordFile
from pierwise.v1.result_pb2 import RecordSummary

# The strongest on record is about 4 g.
LARGEST_PEAK = 5 * GRAVITY
LONGEST_STEP = 1.0
# A record in g that is taken for gal comes out below this.
_SUSPICIOUSLY_SMALL = 0.02


@dataclass(frozen=True, eq=False)
class Record:
    acceleration: Array  # m/s²
    dt: float
    direction: str
    notes: tuple[str, ...] = ()
    file: str = ""

    @property
    def duration(self) -> float:
        return (len(self.acceleration) - 1) * self.dt

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    def summary(self) -> RecordSummary:
        samples = len(self.acceleration)
        return RecordSummary(
            direction=self.direction,
            dt_s=self.dt,
            samples=samples,
            peak_m_s2=self.peak,
            file=self.file,
        )


@dataclass
class Reading:
    """What a file says of one component. None is what it does not say."""

    values: Array
    direction: str = ""
    unit: str | None = None
    dt: float | None = None
    stated_count: int | None = None
    cut_number: str | None = None  # the last value as written, if it stops short
    unit_doubt: str = "the file does not give its unit"
    notes: list[str] = field(default_factory=list)


class _Vetting:
    def __init__(self, reading: Reading, request: RecordFile) -> None:
        self.reading, self.request, self.notes = reading, request, list(reading.notes)

    def object_to(self, fault: Fault, cause: str, remedy: str) -> None:
        name = short_names(Fault.DESCRIPTOR)[fault]
        if fault not in self.request.accept:
            remedy += f"; or if you know better, `accept: [{name}]` (--accept {name})"
            raise refusal(cause, remedy)
        self.notes.append(f"Overridden by the user ({name}): {cause}.")

    def values(self) -> Array:
        values, stated, cut = (
            self.reading.values,
            self.reading.stated_count,
            self.reading.cut_number,
        )
        cut_short = f"the last number, {cut}, is cut short"
        if stated is not None and stated != len(values):
            cause = f"the header's count is {stated} samples, but the file holds {len(values)}"
            cause += f", and {cut_short}" if cut else ""
            self.object_to(Fault.FAULT_COUNT_MISMATCH, cause, "Fetch the whole record again")
        if cut:
            self.object_to(Fault.FAULT_CUT_NUMBER, cut_short, "Fetch the whole record again")
            values = values[:-1]
        if len(values) < 2:
            raise refusal(
                "the record has fewer than two samples", "Check that it is the right file"
            )
        return values

    def unit(self) -> str:
        stated = self.reading.unit
        if not self.request.unit:
            if stated is None:
                remedy = f"Give `unit` (--unit): one of {', '.join(IN_M_S2)}"
                raise refusal(self.reading.unit_doubt, remedy)
            return stated
        given = parse_unit(self.request.unit)
        if stated not in (None, given):
            cause = f"the unit given is {given}, but the file says {stated}"
            self.object_to(Fault.FAULT_UNIT_CONFLICT, cause, "Leave the unit out")
        return given

    def dt(self) -> float:
        stated = self.reading.dt
        if not self.request.HasField("dt_s"):
            if stated is None:
                raise refusal(
                    "the file does not give its time step", "Give `dt_s` (--dt), in seconds"
                )
            if not 1e-5 <= stated <= LONGEST_STEP:
                cause = f"the file's time step, {stated:g} s, is not that of an accelerogram"
                raise refusal(cause, "Check that its times are in seconds")
            return stated
        given = self.request.dt_s
        if stated is not None and not math.isclose(given, stated, rel_tol=1e-3):
            cause = f"the time step given is {given:g} s, but the file says {stated:g} s"
            self.object_to(Fault.FAULT_STEP_CONFLICT, cause, "Leave the step out")
        return given


def vetted(reading: Reading, request: RecordFile, file: str) -> Record:
    """Joins what the file says with what the user says, and never guesses what neither does."""
    vetting = _Vetting(reading, request)
    values, unit, dt = vetting.values(), vetting.unit(), vetting.dt()
    largest = float(np.abs(values).max())
    peak = largest * IN_M_S2[unit]
    if peak > LARGEST_PEAK:
        cause = f"the peak, {largest:g} {unit}, is above any ever recorded, so the unit looks wrong"
        hint = "Values in gal labelled as g do this. " if unit == "g" else ""
        vetting.object_to(Fault.FAULT_LARGE_PEAK, cause, hint + "Give the right unit")
    if reading.unit != unit and unit in ("gal", "mm/s2") and 0 < peak < _SUSPICIOUSLY_SMALL:
        vetting.notes.append(
            f"The peak is only {largest:g} {unit}: check that the file is not in g."
        )
    return Record(values * IN_M_S2[unit], dt, reading.direction, tuple(vetting.notes), file)
