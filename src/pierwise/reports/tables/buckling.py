"""The runs of a pier's shells, in words and as plain data."""

from typing import Any

from pierwise.naming import short_name
from pierwise.v1.buckling_pb2 import BucklingPath, BucklingRun, PierBuckling


def path_name(kind: BucklingPath, axis_ratio: float, direction_deg: float) -> str:
    """Such as `cyclic`, or `spiral of b/a 0.5 toward 90°`."""
    name = short_name(BucklingRun(path=kind), "path")
    return (
        name
        + f" of b/a {axis_ratio:g}" * (name == "spiral")
        + f" toward {direction_deg:g}°" * bool(direction_deg)
    )


def run_name(run: BucklingRun) -> str:
    return path_name(run.path, run.axis_ratio, run.direction_deg)


def _plain(run: BucklingRun) -> dict[str, Any]:
    """With every field, and null for what is absent."""
    fields = BucklingRun.DESCRIPTOR.fields
    plain = {
        f.name: None if f.has_presence and not run.HasField(f.name) else getattr(run, f.name)
        for f in fields
    }
    return plain | {
        "path": short_name(run, "path"),
        "section_strains95": list(run.section_strains95),
    }


def pier_row(pier: PierBuckling) -> dict[str, Any]:
    """Its figures are those of the run with the least δ95, or of the first that gives no limit."""
    none = BucklingRun(no_limit_because=pier.no_runs_because)
    governing = min(pier.runs, key=lambda run: run.delta95_m, default=none)
    return {
        "id": pier.structure,
        "component": pier.component,
        **_plain(governing),
        "yield_displacement_m": pier.yield_displacement_m or None,
        "assumptions": list(pier.assumptions),
        "runs": list(map(_plain, pier.runs)),
    }
