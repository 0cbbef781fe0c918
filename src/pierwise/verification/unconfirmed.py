"""Every formula for which no source was opened, by the module that holds it."""

from typing import NamedTuple


class Unconfirmed(NamedTuple):
    module: str
    formula: str
    instead: str  # how a study does without it


UNCONFIRMED = [
    Unconfirmed(*row)
    for row in [
        (
            "standards/steel_grades.py",
            "Which grade each row of two-surface parameters is for",
            "`two_surface`",
        ),
        (
            "standards/steel_grades.py",
            "The strengths of SS400, SM570 and bars",
            "`yield_stress_mpa`, `tensile_strength_mpa`",
        ),
        (
            "engine/materials/two_surface.py",
            "The slope at which hardening leaves the plateau",
            "Another `law`",
        ),
        (
            "structures/shells/pier.py",
            "A pipe's diaphragms are 3 diameters apart",
            "`diaphragm_spacing_m`",
        ),
        ("standards/plate_buckling.py", "RF and RR of a box", "`rf`, `rf_y`"),
        ("standards/plate_buckling.py", "A box's failure length, min(0.7 b, a)", "`model: m_phi`"),
        (
            "standards/plate_buckling.py",
            "εa/εy: 20 − 140 Rt of a hollow pipe, 7 and 5 when filled",
            "`allowable_strain_ratio`, `test`",
        ),
        ("standards/nishikawa_box_piers.py", "The curve of a concrete filling", ""),
        ("standards/railway_steel.py", "θm/θy", "`peak_rotation_ratio`"),
        (
            "standards/railway_steel.py",
            "The powers of λ and Rt in θn/θy; the levels of damage",
            "`damage_level`",
        ),
        ("structures/supports/pivot.py", "How a pivot bearing unloads", ""),
        (
            "standards/concrete/hoshikuma.py",
            "ρs, σcc, εcc and Edes of Hoshikuma's concrete",
            "`confined`, or the default `law`",
        ),
        (
            "standards/concrete/hoshikuma.py",
            "Its εcu; the plastic hinge's length",
            "`ultimate_strain`, `hinge_length_m`",
        ),
        (
            "standards/concrete/hoshikuma.py",
            "The modulus of concrete; how cover spalls",
            "`elastic_modulus_gpa`",
        ),
        (
            "standards/concrete/asce41.py",
            "The rotation of a round column. With its factor it is tested",
            "",
        ),
        (
            "standards/concrete/priestley.py",
            "Lap splices, anchorage, and the hinge under a steel jacket",
            "",
        ),
        (
            "standards/concrete/japanese.py",
            "The Japanese sway, and the factor for cyclic shear",
            "The tested limits",
        ),
        (
            "standards/concrete/caltrans.py",
            "The strains at which Caltrans' bars break",
            "The tested limits",
        ),
        ("structures/sections/concrete/hoops.py", "Jackets as continuous hoops", ""),
        (
            "structures/sections/concrete/section.py",
            "The torque that cracks concrete",
            "`torsion_strength_knm`",
        ),
        (
            "standards/lead_rubber.py",
            "q, q0, K2 and K1 of a lead-rubber bearing",
            "A `bilinear` bearing",
        ),
        ("standards/seats.py", "The ground's strain at a seat, and the least seats", ""),
        ("standards/abutments.py", "How skew weakens backfill", "`backfill`"),
        (
            "standards/subgrade.py",
            "The springs of footings and of piles",
            "`sway_kn_m`, `rocking_knm_rad`",
        ),
        (
            "standards/liquefaction.py",
            "The depth factor, the overburden and the index of liquefaction",
            "",
        ),
        (
            "standards/intensities.py",
            "Sa(1 s) from a PGV, and a PGV from a seismic intensity",
            "A file that gives Sa(1 s)",
        ),
        ("standards/bar_sizes.py", "The diameters of bars such as D35", "A diameter in mm"),
        (
            "standards/ground.py",
            "The seismic base of a boring log, and Vs at the limits of N",
            "`ground_type`",
        ),
    ]
]
