# The pier of Ishikawa, Ishihara, Yu and Tanabe. docs/methods/vertical-impulse.md sets our results beside theirs.
# The paper prints a column of 13.4 m and about 17 m², about 15 m in all, the concrete, the deck's
# mass and the pulses. Everything marked "assumed" is lost with its figures.
title: Vertical impulse on a concrete pier

structures:
  - id: pier
    solid_pier:
      footing: {height_m: 1.6, width_m: 9.0, thickness_m: 9.0}    # assumed
      column: {height_m: 11.4, width_m: 4.25, thickness_m: 4.0}   # assumed to be 13.4 m with the cap
      cap: {height_m: 2.0, width_m: 7.0}                          # assumed
      deck_mass_t: 2200
      tensile_strength_mpa: 1.961                                 # 20 kgf/cm²
      cut_off:
        height_m: 4.5                                             # assumed
        bar_diameter_mm: 32                                       # assumed
        bar_spacing_mm: 100

variants:
  - {name: no deck, change: {solid_pier: {deck_mass_t: 0}}}

motions:
  - id: pulse
    pulse: {durations_ms: [1.77, 10.6, 17.7, 31.8, 53.0, 70.7]}    # each of 1 kgf/cm²
