# A made-up pipe pier that has rusted at its foot. No formula covers it, so its limits come from shells.
#   pierwise buckling examples/corroded-pipe.yaml --path cyclic
#   pierwise assess examples/corroded-pipe.yaml
title: A corroded pipe pier
structures:
  - id: P1
    ground_type: II
    column:
      height_m: 6.45
      mass_t: 120
      pipe: {diameter_m: 1.17, thickness_mm: 20}
      steel: {grade: SM490}
      corroded_areas:
        - {to_height_m: 0.4, loss_mm: 5, width_deg: 120, centre_deg: 0}
      shell_model: {diaphragm_spacing_m: 2.0}
      limits: shells
motions:
  - id: design-1
    ground_type: II
    scale: 0.6
    synthetic: {spectrum: level_2_type_ii, seed: 1}
