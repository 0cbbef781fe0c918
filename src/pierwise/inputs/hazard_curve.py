"""A hazard curve from a table, with a row for each intensity."""

from pathlib import Path

from pierwise.errors import InputError, refusal
from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.tables import read_table
from pierwise.standards import GRAVITY
from pierwise.v1.fragility_pb2 import HazardCurve
from pierwise.v1.inventory_pb2 import InventoryFile

_IN_G = {"g": 1.0, "gal": 0.01 / GRAVITY, "cm/s2": 0.01 / GRAVITY, "m/s2": 1 / GRAVITY}
_INTENSITIES = {
    "pga": Quantity("pga", "最大加速度", _IN_G),
    "pgv": Quantity("pgv", "最大速度", {"m/s": 1.0, "cm/s": 0.01, "kine": 0.01}),
    "sa": Quantity("sa", "spectral acceleration,加速度応答,応答加速度", _IN_G),
}
_RATE = Quantity("annual_rate", "annual rate of exceedance,年超過頻度")
_RETURN_PERIOD = Quantity("return_period", "return period years,再現期間")
_VOCABULARY = Vocabulary(*_INTENSITIES.values(), _RATE, _RETURN_PERIOD)


def read_hazard_curve(path: Path, measure: str, into: HazardCurve) -> None:
    table, intensity = read_table(path, InventoryFile(), _VOCABULARY), _INTENSITIES[measure]
    frequency = _RATE if _RATE in table.columns else _RETURN_PERIOD
    if not {intensity, frequency} <= table.columns.keys():
        remedy = f"Head them {intensity.header}, and annual_rate or return_period"
        raise refusal("two columns are needed", remedy, file=path)
    points = []
    for number, cells in table.rows:
        try:
            size, often = (
                table.number(cells[table.columns[q].place]) * table.columns[q].factor
                for q in (intensity, frequency)
            )
            if min(size, often) <= 0:
                raise refusal("this is not above zero", "Leave out the row")
            points.append((size, often if frequency is _RATE else 1 / often))
        except InputError as error:
            table.keep_problems(error, number)
    table.problems.raise_any()
    into.intensities[:] = [size for size, _ in sorted(points)]
    into.annual_rates[:] = [rate for _, rate in sorted(points)]
