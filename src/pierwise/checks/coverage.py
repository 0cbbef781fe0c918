"""The ways in which each kind of part can fail, and how each is checked or ruled out.

A case passes only if every one of them is settled. One that is left open is a doubt.
"""

from collections.abc import Callable
from typing import Any

from pierwise.checks import (
    bearings,
    foundations,
    members,
    pipe_pier,
    seats,
    shell_limits,
    solid_pier,
    steel_sections,
    tops,
)
from pierwise.checks.comparing import Checking
from pierwise.checks.concrete import deformation, forces
from pierwise.structures import parts as part
from pierwise.structures.members import concrete_parts
from pierwise.structures.parts import Components
from pierwise.structures.shells.parts import ShellTop, ShellWall

Examine = Callable[[Any, Checking], None]
"""Checks one way in which a part can fail, rules it out, or doubts it."""


HOW_SETTLED = {
    "sway": "Checked against the allowable displacement",
    "residual sway": "Checked against a share of the height",
    "two-way yielding": "Ruled out while a model that takes x and y apart sways in only one",
    "local buckling": "Checked by strain or curvature",
    "varying axial force": "Fibres follow it. With curves, ruled out while it stays near their own",
    "member buckling": "Checked against the column strength",
    "shear of steel": "Ruled out while shear and torque leave the walls elastic",
    "fracture in tension": "Ruled out while the mean tensile strain is within 5 %",
    "failure of the hinge": "Checked by sway, which covers crushing and the buckling of its bars",
    "slip of a splice": "Checked by sway if a splice is given, unless hoops or a jacket clamp it",
    "loss of the dead load": "Checked against the sway at which a cracked column slides",
    "crushing of the hinge": "Checked by strain and curvature as well, where the study asks for that",
    "yield at a cut-off": "Checked against the sway at which the bars that go on yield",
    "shear of concrete": "Checked against its strength at the ductility that it reached",
    "torsion of concrete": "Checked against the strength that is given, or ruled out while uncracked",
    "yield of an elastic member": "Checked against the strengths that are given",
    "yield of the beam": "Ruled out while it is elastic in bending and in shear",
    "rupture of rubber": "Checked by shear strain",
    "roll-off": "Checked against the bearing's size",
    "buckling of rubber": "Checked against the buckling load at its displacement",
    "end of travel": "Checked against the travel that is given",
    "breaking of a restraint": "Checked against the strength that is given",
    "uplift": "Checked against the strength that is given, or ruled out while it is in compression",
    "lifting": "Modelled. Checked against the limit that is given, or ruled out within 25 mm",
    "rupture of a pad": "Checked by the shear strain that its friction lets it reach",
    "unseating": "Checked at the worst corner, with the ground's strain, against the seat that is given",
    "sliding off sideways": "Checked against the seat that is given, or ruled out while it hardly moves",
    "breaking of a shear key": "Checked against the strength that is given or assumed",
    "yield of restrainers": "Checked against the strength that is given",
    "end of a damper's stroke": "Checked against the stroke that is given",
    "crushing of the soil": "Checked against the strength that is given, or ruled out while half bears",
    "rotation of a pivot": "Checked against the end of its curve",
    "cracking": "Checked against the tensile strength",
    "crushing": "Ruled out while the compression is within 8 times the tensile strength",
}

FAILURE_MODES: dict[type[part.Part], dict[str, Examine]] = {
    part.PipeTop: {"sway": pipe_pier.check_orbit},
    ShellTop: {"sway": shell_limits.check_orbit},
    part.SteelTop: {"sway": tops.check_sway},
    part.WatchedNode: {"sway": tops.check_node},
    part.RestingTop: {"residual sway": tops.check_residual},
    part.UncoupledModel: {"two-way yielding": tops.rule_out_two_way_yielding},
    part.PipeWall: {"local buckling": pipe_pier.check_wall},
    ShellWall: {"local buckling": shell_limits.check_wall},
    part.BentSection: {"local buckling": steel_sections.check_bent},
    part.StrainedSection: {"local buckling": steel_sections.check_strained},
    part.FrameHinge: {
        "local buckling": steel_sections.check_frame_hinge,
        "varying axial force": steel_sections.rule_out_varying_axial_force,
    },
    part.StretchedSteel: {"fracture in tension": steel_sections.rule_out_fracture},
    part.SteelMember: {
        "member buckling": members.check_buckling,
        "shear of steel": members.rule_out_steel_shear,
    },
    part.ElasticMember: {"yield of an elastic member": members.check_elastic},
    part.CapBeam: {"yield of the beam": members.rule_out_beam_yield},
    concrete_parts.ConcreteHinge: {
        "failure of the hinge": deformation.check_sway,
        "slip of a splice": deformation.check_splice,
        "loss of the dead load": deformation.check_axial_failure,
    },
    concrete_parts.ConcreteCore: {"crushing of the hinge": deformation.check_core},
    concrete_parts.CutOff: {"yield at a cut-off": deformation.check_cut_off},
    concrete_parts.ConcreteMember: {
        "shear of concrete": forces.check_shear,
        "torsion of concrete": forces.check_torsion,
    },
    part.Rubber: {
        "rupture of rubber": bearings.check_shear_strain,
        "roll-off": bearings.check_roll_off,
        "buckling of rubber": bearings.check_stability,
    },
    part.Slider: {"end of travel": bearings.check_travel},
    part.Restraint: {"breaking of a restraint": bearings.check_restraint},
    part.HoldDown: {"uplift": bearings.check_uplift},
    part.Lifting: {"lifting": bearings.check_lift},
    part.Pad: {"rupture of a pad": bearings.check_pad},
    part.Seat: {"unseating": seats.check_unseating},
    part.SeatSides: {"sliding off sideways": seats.check_sides},
    part.Keys: {"breaking of a shear key": seats.check_keys},
    part.Cables: {"yield of restrainers": seats.check_cables},
    part.Pistons: {"end of a damper's stroke": seats.check_stroke},
    part.FoundationBase: {},
    part.SpreadFooting: {"crushing of the soil": foundations.check_footing},
    part.Pivot: {"rotation of a pivot": bearings.check_pivot},
    part.SolidLength: {
        "cracking": solid_pier.check_tension,
        "crushing": solid_pier.rule_out_crushing,
    },
}


def failure_modes(components: Components) -> list[str]:
    kinds = dict.fromkeys(type(each) for parts in components.values() for each in parts)
    return list(dict.fromkeys(mode for kind in kinds for mode in FAILURE_MODES[kind]))
