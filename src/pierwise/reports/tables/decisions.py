"""The tables of fragility curves: our own, and the same for pelicun."""

import re
from collections.abc import Iterator

from pierwise.naming import short_name
from pierwise.reports.tables.verdicts import Row, Rows, optional
from pierwise.v1.result_pb2 import Fragility, Result, StructureResult

_FITTED = "median", "median_low", "median_high", "dispersion", "dispersion_low", "dispersion_high"
_DEMANDS = {
    "pga": "Peak Ground Acceleration",
    "pgv": "Peak Ground Velocity",
    "sa": "Peak Spectral Acceleration|{:.2f}",
}
_OF_PELICUN = (
    "ID,Incomplete,Demand-Type,Demand-Unit,Demand-Offset,Demand-Directional,"
    "LS1-Family,LS1-Theta_0,LS1-Theta_1"
)


def intensity_unit(result: Result) -> str:
    return "m/s" if short_name(result.analysis.fragility, "measure") == "pgv" else "g"


def _pelicun_ids(result: Result) -> dict[str, str]:
    """pelicun parts an id at each hyphen, and takes one of digits for a number."""
    ids: dict[str, str] = {}
    taken = set[str]()
    for id in sorted(structure.id for structure in result.structures if structure.fragilities):
        name = "PW." + re.sub(r"[^A-Za-z0-9_]+", ".", id).strip(".")
        ids[id] = name + f"..{len(ids)}" * (name in taken)
        taken.add(name)
    return ids


def fragility_table(result: Result) -> Rows:
    ids = _pelicun_ids(result)

    def row(structure: StructureResult, curve: Fragility) -> Row:
        return {
            "structure": structure.id,
            "limit": "" if curve.damage_state else short_name(curve, "limit") or "any",
            "damage_state": short_name(curve, "damage_state"),
            "measure": short_name(result.analysis.fragility, "measure"),
            "unit": intensity_unit(result),
            "period_s": structure.description.period_s,
            **{name: optional(curve, name) for name in (*_FITTED, "annual_rate")},
            "searches": len(curve.capacities),
            "stopped": sum(capacity.stopped for capacity in curve.capacities),
            "not_reached": sum(not capacity.reached for capacity in curve.capacities),
            "pelicun_id": ids.get(structure.id, ""),
            "notes": "; ".join(curve.notes),
        }

    rows = (
        row(structure, curve)
        for structure in result.structures
        for curve in (*structure.fragilities, *structure.damage_fragilities)
    )
    return Rows(list(row(StructureResult(), Fragility())), rows)


def pelicun_table(result: Result) -> Rows:
    """The curve of any limit, as one limit state."""
    ids, columns = _pelicun_ids(result), _OF_PELICUN.split(",")

    def rows() -> Iterator[Row]:
        for structure in result.structures:
            if structure.fragilities and (curve := structure.fragilities[0]).HasField("median"):
                demand = _DEMANDS[short_name(result.analysis.fragility, "measure")].format(
                    structure.description.period_s
                )
                unit = intensity_unit(result).replace("/", "p")
                cells = (
                    ids[structure.id],
                    0,
                    demand,
                    unit,
                    0,
                    1,
                    "lognormal",
                    curve.median,
                    curve.dispersion,
                )
                yield dict(zip(columns, cells, strict=True))

    return Rows(columns, rows())
