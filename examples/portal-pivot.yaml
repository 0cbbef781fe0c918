# The railway portal on pivot bearings of Takahashi's paper.
#   pierwise assess examples/portal-pivot.yaml --out results/portal
#   pierwise compare examples/portal-pivot.yaml --out results/portal
title: Portal frame on pivot bearings
structures:
  - id: portal
    ground_type: II
    portal:
      height_m: 7.0
      span_m: 10.0                 # Assumed: the drawing is lost. The beam is 12.2 m long.
      mass_t: 699.3                # 6,857.3 kN, from table 3.1
      pipe: {diameter_m: 1.1, thickness_mm: 100}
      # Cast. Only `axial_force: fibre` uses the law.
      steel: {grade: SS400, yield_stress_mpa: 235, elastic_modulus_gpa: 100, law: menegotto_pinto}
      beam:                        # Assumed, so that the period is the printed 0.805 s.
        depth_m: 1.2
        thickness_mm: 22.4
        steel: {grade: SM490}
      pivot:
        width_mm: 450
        shoe_gap_mm: 15
        band_gap_mm: 5
        band_clearance_mm: 80
        flange_height_mm: 30
        boss_height_mm: 80
        band_thickness_mm: 30
        friction: 0.048
        yield_stress_mpa: 225
        tensile_strength_mpa: 450
      held_along_bridge: true      # The paper analyses it in its plane alone.
      axial_force: dead_load       # or linear_peak, or fibre
motions:
  # Synthetic, in place of the railway standard's L2 spectrum II wave for G4 ground, which is not ours
  # to give. If you have it: `north: {path: FILE, unit: gal}`.
  - id: synthetic
    ground_type: II
    synthetic: {spectrum: level_2_type_ii, seed: 1}
analysis:
  inputs: [y_only]
  time_step_s: 0.001
  damping_model: rayleigh
  damping_ratio: 0.01
