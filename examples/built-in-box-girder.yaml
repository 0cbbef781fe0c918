# Made up: a concrete box girder with a bent of two columns built into it, on a footing that can lift.
title: A bent built into a box girder

structures:
  - id: box-girder
    ground_type: I
    bridge:
      spans_m: [36, 40]
      deck:
        width_m: 13
        depth_m: 1.8
        mass_t_per_m: 23
        elastic_modulus_gpa: 30
        area_m2: 7.8
        vertical_inertia_m4: 3.8
        lateral_inertia_m4: 95
        torsion_constant_m4: 9
        centroid_height_m: 1.0
      damping: {ratio: 0.03}
      supports:
        - &abutment
          id: A1
          bearing: {pad: {shear_modulus_mpa: 1.0, area_mm2: 250000, rubber_thickness_mm: 75, friction: 0.35}}
          bearing_count: 3
          bearing_spacing_m: 3.5
          gap_m: 0.05
          seat_m: 0.75
          seat_across_m: 1.2
          shear_keys: {strength_kn: 1000, gap_m: 0.025}
        - id: P1
          built_in: true
          pier:
            height_m: 9                 # to the deck's axis, as the cap lies within the deck
            bent: {column_count: 2, spacing_m: 6, cap_depth_m: 1.8}
            foundation:
              footing: {length_m: 7, width_m: 11, thickness_m: 1.6, bearing_strength_kpa: 2000}
            concrete:
              diameter_m: 1.6
              strength_mpa: 30
              cover_mm: 80
              bars: {count: 36, diameter_mm: 35}
              hoops: {diameter_mm: 19, spacing_mm: 100}
        - {<<: *abutment, id: A2}

motions:
  - {id: synthetic, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 1}}

analysis:
  inputs: [simultaneous]
  angles_deg: [0, 90]

criteria:
  bearing_damage_allowed: true          # Its shear keys are meant to break.
