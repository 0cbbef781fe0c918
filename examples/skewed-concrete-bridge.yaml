# Made up: two continuous spans of concrete girders at a skew of 40°, on pads, between seat abutments.
title: Skewed concrete bridge

structures:
  - id: skewed
    ground_type: II
    bridge:
      spans_m: [24, 24]
      skew_deg: 40
      deck:
        width_m: 12
        depth_m: 1.5
        mass_t_per_m: 17
        elastic_modulus_gpa: 30
        area_m2: 5.5
        vertical_inertia_m4: 1.25
        lateral_inertia_m4: 66
        torsion_constant_m4: 0.6
        centroid_height_m: 1.0
      damping: {ratio: 0.03}
      supports:
        - &abutment
          id: A1
          bearing: {pad: {shear_modulus_mpa: 1.0, area_mm2: 160000, rubber_thickness_mm: 50, friction: 0.35}}
          bearing_count: 4
          bearing_spacing_m: 3
          gap_m: 0.04
          seat_m: 0.6
          seat_across_m: 0.9
          shear_keys: {strength_kn: 900, gap_m: 0.025}
        - id: P1
          bearing: {pad: {shear_modulus_mpa: 1.0, area_mm2: 400000, rubber_thickness_mm: 50, friction: 0.35}}
          bearing_count: 4
          bearing_spacing_m: 3
          seat_across_m: 0.9
          shear_keys: {strength_kn: 2500, gap_m: 0.025}
          pier:
            height_m: 7
            mass_t: 90
            bent: {column_count: 3, spacing_m: 5, cap_depth_m: 1.4, cap_strength_knm: 9000, cap_strength_kn: 6000}
            concrete:
              diameter_m: 1.3
              strength_mpa: 30
              cover_mm: 80
              bars: {count: 28, diameter_mm: 32}
              hoops: {diameter_mm: 16, spacing_mm: 100}
        - {<<: *abutment, id: A2}

motions:
  - {id: synthetic, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 1}}

analysis:
  inputs: [simultaneous]
  angles_deg: [0, 90]
