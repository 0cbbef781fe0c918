"""What follows from a structure's inputs: its properties, its modes and the runs of its shells."""

from collections.abc import Iterator

from pierwise.reports.content.blocks import Block, Column, Fact, Facts, Paragraph, Table, Text
from pierwise.reports.content.cells import amount, figure, number, words_of
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.buckling import run_name
from pierwise.reports.tables.verdicts import optional
from pierwise.structures.parts import PIER
from pierwise.v1.buckling_pb2 import PierBuckling
from pierwise.v1.result_pb2 import Description, StructureResult

_OF_THE_WHOLE = {
    "period_s": ("First period", "s"),
    "mass_t": ("Mass", "t"),
    "damping_ratio": ("Largest damping ratio of a main mode", ""),
    "foundation_share": ("Share of the movement in the foundation", ""),
    "wave_speed_m_s": ("Wave speed", "m/s"),
    "stress_concentration": ("Stress concentration at the cut-off", ""),
    "yield_stress_mpa": ("Yield stress", "MPa"),
    "rt": ("Radius-thickness parameter, Rt", ""),
    "rf": ("Width-thickness parameter, RF", ""),
    "rr": ("The same of a panel, RR", ""),
    "slenderness": ("Slenderness parameter, λ", ""),
    "axial_load_ratio": ("Axial load ratio, P/Py", ""),
    "failure_length_m": ("Failure length, Le", "m"),
}
_OF_STRENGTH = {
    "yield_load_kn": ("Yield load, Hy", "kN"),
    "yield_displacement_m": ("Yield displacement, δy", "m"),
    "delta95_uniaxial_m": ("Limit in one direction, δ95", "m"),
    "ultimate_strain": ("Ultimate strain, εu", ""),
    "allowable_strain_ratio": ("Allowable strain, εa/εy", ""),
    "max_load_kn": ("Maximum load along x", "kN"),
    "allowable_displacement_m": ("Allowable displacement along x", "m"),
    "max_load_y_kn": ("Maximum load along y", "kN"),
    "allowable_displacement_y_m": ("Allowable displacement along y", "m"),
    "shear_strength_kn": ("Likely shear strength along x", "kN"),
    "shear_strength_y_kn": ("Likely shear strength along y", "kN"),
}
# Shear or a cut-off may come first, so these are not the limit of the check of displacement.
_OF_CONCRETE = {
    "allowable_displacement_m": ("Sway at the first way of failing, along x", "m"),
    "allowable_displacement_y_m": ("Sway at the first way of failing, along y", "m"),
}
_FAILURES = {"failure_mode": "Likely failure along x", "failure_mode_y": "Likely failure along y"}
_OF_A_RUN = "delta95_m", "formula_delta95_m", "mean_strain95", "ultimate_strain", "buckle_height_m"
_FIRST_MODES, _LEAST_MASS_SHARE = 5, 0.05


def _facts(say: Wording, structure: StructureResult) -> Facts:
    description, labels = structure.description, dict(_OF_THE_WHOLE)
    if description.mass_assumed:
        labels["mass_t"] = "Mass, assumed", "t"
    if structure.definition.HasField("portal") or description.failure_mode:
        labels["failure_length_m"] = "Hinge length, Lp", "m"
    of_strength = _OF_STRENGTH | (_OF_CONCRETE if description.failure_mode else {})
    whole, strength = (
        [
            Fact(say(words), amount(getattr(description, field), unit))
            for field, (words, unit) in each.items()
            if optional(description, field) is not None
        ]
        for each in (labels, of_strength)
    )
    for field, words in _FAILURES.items():
        if getattr(description, field):
            strength.append(Fact(say(words), words_of(say, description, field)))
    if structure.damage_state:
        damage = words_of(say, structure, "damage_state")
        strength.append(Fact(say("Likely damage, in the worst case"), damage))
    groups = [(say("The structure"), whole), (say("Strength and damage"), strength)]
    return Facts("properties", [group for group in groups if group[1]])


def _modes(say: Wording, description: Description) -> Iterator[Block]:
    rows = []
    for i, mode in enumerate(description.modes, 1):
        shares = mode.mass_share_x, mode.mass_share_y, mode.mass_share_z
        if i <= _FIRST_MODES or mode.sets_damping or sum(shares) > _LEAST_MASS_SHARE:
            percents = (f"{100 * share:.1f}" for share in (*shares, mode.damping_ratio))
            rows.append([f"{i}{'*' * mode.sets_damping}", figure(mode.period_s), *percents])
    columns = [number(say("Mode"), 0.6), number(say("Period (s)"))]
    columns += [number(say("Effective mass in {} (%)", axis), 1.2) for axis in "xyz"]
    yield Table("modes", say("Modes"), [*columns, number(say("Damping (%)"))], rows)
    which = (
        "The first five modes, and those that move over 5 % of the mass. The damping is set at "
        "those marked *."
    )
    yield Paragraph(say(which), "note")


def _shells(say: Wording, pier: PierBuckling) -> Iterator[Block]:
    rows: list[list[Text]] = [
        [
            say.phrase(run_name(run)),
            *(figure(optional(run, f)) for f in ("max_load_kn", *_OF_A_RUN)),
        ]
        for run in pier.runs
    ]
    columns = [Column(say("Path"), 2.2), number(say("Peak load (kN)"))]
    columns += [number(say("δ95 by shells (m)")), number(say("δ95 by formula (m)"))]
    columns += [number(say("Strain by shells")), number(say("Strain by formula"))]
    columns.append(number(say("Buckles at (m)")))
    caption = say("Limits from shells") + f": {pier.component}" * (pier.component != PIER)
    yield Table("buckling", caption, columns, rows)
    how = say(
        "A case is checked against the least of the paths that are no rounder than its orbit, "
        "lowered if the shells are weaker than the beams. The formulas, here and among the "
        "properties, count only where the shells give no limit."
    )
    lacking = (
        say("{}: {}", say.phrase(run_name(run)), say.sentence(run.no_limit_because))
        for run in pier.runs
        if run.no_limit_because
    )
    yield Paragraph(say.joined(*lacking, how, *map(say.stored, pier.assumptions)), "note")


def properties_of(say: Wording, structure: StructureResult) -> Iterator[Block]:
    yield _facts(say, structure)
    if structure.description.modes:
        yield from _modes(say, structure.description)
    for pier in structure.description.buckling:
        if pier.runs:
            yield from _shells(say, pier)
