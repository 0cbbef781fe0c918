# The bridge of Lopez Gimenez, Himeno, Shinmyo and Hayashikawa. docs/methods/bridges.md sets our results beside theirs.
# The paper prints the spans, the radius, the piers' sizes, strengths and bar sizes, and the bearings.
# Everything marked "assumed" is lost with its figures. The deck's mass and the foundations are
# chosen so that the period is near its 1.85 s, so that agreement confirms nothing.
title: Curved isolated bridge

structures:
  - id: curved
    ground_type: II
    bridge:
      spans_m: [40, 63, 61, 43]
      radius_m: -100                # assumed: it turns right, and its chord lies along x
      deck:
        width_m: 20.3
        mass_t_per_m: 27            # assumed, as is the rest of the deck
        area_m2: 1.2
        vertical_inertia_m4: 1.3
        lateral_inertia_m4: 38
        torsion_constant_m4: 1.4
        centroid_height_m: 2.0
      damping: {ratio: 0.03}        # assumed
      supports:
        - id: P1
          adjacent_mass_t: 450      # assumed
          footing_mass_t: 600       # assumed
          seat_m: 1.2               # assumed
          bearing_spacing_m: 10.2
          bearing:
            coupled: false
            lift_limit_m: 0.1       # assumed: the end bearings are loose, and lift
            lead_rubber: {shear_modulus_mpa: 1.2, area_mm2: 640000, lead_area_mm2: 43744, rubber_thickness_mm: 200}
          pier: &concrete_pier
            height_m: 13
            mass_t: 300             # the cap: assumed
            steel: {yield_stress_mpa: 345, law: bilinear, hardening_ratio: 0.0001}
            foundation: &foundation {sway_kn_m: 1.2e+6, rocking_knm_rad: 3.0e+7}     # assumed
            concrete:
              law: hoshikuma
              depth_m: 4.0
              width_m: 3.5
              strength_mpa: 27
              cover_mm: 150                             # assumed, as are the counts and the hoops
              bars: {count: 44, diameter_mm: 38}
              side_bars: {count: 24, diameter_mm: 51}
              hoops: &hoops {diameter_mm: 22, spacing_mm: 150, effective_length_m: 1.0}
        - id: P2
          footing_mass_t: 600
          bearing_spacing_m: 10.2
          bearing:
            coupled: false
            lead_rubber: {shear_modulus_mpa: 1.2, area_mm2: 1690000, lead_area_mm2: 125664, rubber_thickness_mm: 210}
          pier: &steel_pier
            height_m: 10.3
            mass_t: 80              # assumed
            steel: {yield_stress_mpa: 355, law: bilinear}
            foundation: *foundation
            filling: {height_m: 4.0, strength_mpa: 16}  # the height is assumed
            box: &box
              depth_m: 3.0
              width_m: 2.25
              thickness_mm: 31
              ribs: {count: 5, height_mm: 250, thickness_mm: 28}      # assumed
              diaphragm_spacing_m: 2.0                                # assumed
        - id: P3
          footing_mass_t: 600
          bearing_spacing_m: 10.2
          bearing:
            coupled: false
            lead_rubber: {shear_modulus_mpa: 1.2, area_mm2: 2102500, lead_area_mm2: 159043, rubber_thickness_mm: 280}
          pier: {<<: *steel_pier, box: {<<: *box, thickness_mm: 34}}
        - id: P4
          footing_mass_t: 600
          bearing_spacing_m: 10.2
          bearing:
            coupled: false
            lead_rubber: {shear_modulus_mpa: 1.2, area_mm2: 1822500, lead_area_mm2: 132025, rubber_thickness_mm: 200}
          pier: {<<: *concrete_pier, height_m: 11}
        - id: P5
          adjacent_mass_t: 450
          footing_mass_t: 600
          seat_m: 1.2
          bearing_spacing_m: 10.2
          bearing:
            coupled: false
            lift_limit_m: 0.1
            lead_rubber: {shear_modulus_mpa: 1.2, area_mm2: 722500, lead_area_mm2: 53093, rubber_thickness_mm: 200}
          pier:
            <<: *concrete_pier
            height_m: 10
            concrete:
              law: hoshikuma
              depth_m: 4.0
              width_m: 4.0
              strength_mpa: 27
              cover_mm: 150
              bars: {count: 50, diameter_mm: 35}
              side_bars: {count: 44, diameter_mm: 38}
              hoops: *hoops

variants:
  - name: hardening
    change: {bridge: {supports: [{id: "*", bearing: {lead_rubber: {model: hardening}}}]}}
  - name: coupled
    change: {bridge: {supports: [{id: "*", bearing: {coupled: true}}]}}
  # The maker's constants are not published. These are illustrative: 1.5 times the handbook's Qd and
  # 0.9 times its K2 at a strain of 200 %, and its K1.
  - name: high damping
    change:
      bridge:
        supports:
          - id: P1
            bearing:
              bilinear: {first_stiffness_kn_m: 20400, second_stiffness_kn_m: 2830, characteristic_strength_kn: 550, rubber_thickness_mm: 200}
          - id: P2
            bearing:
              bilinear: {first_stiffness_kn_m: 50400, second_stiffness_kn_m: 6970, characteristic_strength_kn: 1570, rubber_thickness_mm: 210}
          - id: P3
            bearing:
              bilinear: {first_stiffness_kn_m: 46800, second_stiffness_kn_m: 6480, characteristic_strength_kn: 1990, rubber_thickness_mm: 280}
          - id: P4
            bearing:
              bilinear: {first_stiffness_kn_m: 57400, second_stiffness_kn_m: 7950, characteristic_strength_kn: 1650, rubber_thickness_mm: 200}
          - id: P5
            bearing:
              bilinear: {first_stiffness_kn_m: 22700, second_stiffness_kn_m: 3140, characteristic_strength_kn: 660, rubber_thickness_mm: 200}

motions:
  - {id: synthetic, ground_type: II, scale: 0.75, synthetic: {spectrum: level_2_type_ii, seed: 1}}

analysis:
  inputs: [simultaneous]
  angle_step_deg: 45
  time_step_s: 0.01
