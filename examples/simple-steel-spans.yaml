# Made up: three simple steel spans of about 1970, on steel bearings that break and on short seats.
title: Simple steel spans on old bearings

structures:
  - id: simple-spans
    ground_type: II
    bridge:
      spans_m: [28, 34, 28]
      continuous: false
      deck:
        width_m: 10
        depth_m: 1.9
        mass_t_per_m: 10
        area_m2: 0.55
        vertical_inertia_m4: 0.2
        lateral_inertia_m4: 4.6
        torsion_constant_m4: 0.04
        centroid_height_m: 1.4
      damping: {ratio: 0.03}
      supports:
        - id: A1
          bearing: &fixed {fixed: {friction: 0.2}, strength_kn: 450}
          <<: &row {bearing_count: 3, bearing_spacing_m: 3.5, gap_m: 0.05, seat_m: 0.45, seat_across_m: 0.8}
        - &pier
          <<: *row
          id: P1
          bearing: &sliding {sliding: {friction: 0.15, travel_m: 0.05}, held_across: true, strength_kn: 350}
          next_bearing: *fixed
          footing_mass_t: 200
          pier:
            height_m: 9
            mass_t: 60
            foundation: {sway_kn_m: 1.2e+6, rocking_knm_rad: 2.5e+7}
            concrete:
              diameter_m: 2.4
              strength_mpa: 24
              cover_mm: 120
              bars: {count: 56, diameter_mm: 32}
              hoops: {diameter_mm: 16, spacing_mm: 150}
        - {<<: *pier, id: P2}
        - {<<: *row, id: A2, bearing: *sliding}

motions:
  - {id: synthetic, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 1}}

analysis:
  inputs: [simultaneous]
  angles_deg: [0, 90]
