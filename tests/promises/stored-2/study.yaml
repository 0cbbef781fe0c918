structures:
- id: P
  ground_type: II
  column:
    height_m: 6.45
    pipe:
      diameter_m: 1.17
      thickness_mm: 20
    steel:
      grade: SM490
      law: bilinear
    mass_t: 304.0
  bridge_id: B1
  position:
    latitude_deg: 35
    longitude_deg: 135
  labels:
    owner: 市
- id: B
  ground_type: II
  column:
    height_m: 10.0
    mass_t: 1100.0
    box:
      depth_m: 2.0
      width_m: 2.4
      thickness_mm: 28
      diaphragm_spacing_m: 2.0
      ribs:
        count: 3
        height_mm: 200
        thickness_mm: 22
    steel:
      law: bilinear
- id: F
  ground_type: II
  portal:
    height_m: 8.0
    span_m: 10.0
    mass_t: 900.0
    steel:
      law: bilinear
    pipe:
      diameter_m: 1.3
      thickness_mm: 28
    beam:
      depth_m: 1.6
      thickness_mm: 32
- id: C
  ground_type: II
  column:
    height_m: 10.0
    mass_t: 700.0
    concrete: &id002
      depth_m: 2.2
      width_m: 3.0
      strength_mpa: 27
      cover_mm: 120
      bars:
        count: 36
        diameter_mm: 32
      side_bars:
        count: 12
        diameter_mm: 32
      hoops:
        diameter_mm: 19
        spacing_mm: 150
        effective_length_m: 1.0
- id: W
  ground_type: II
  bridge:
    spans_m:
    - 30
    - 30
    deck:
      mass_t_per_m: 12
      area_m2: 1.0
      vertical_inertia_m4: 1.0
      lateral_inertia_m4: 12
      torsion_constant_m4: 1.0
    supports:
    - bearing: &id001
        lead_rubber:
          shear_modulus_mpa: 1.2
          area_mm2: 640000
          rubber_thickness_mm: 200
          lead_area_mm2: 43744
      bearing_spacing_m: 6
      id: A1
    - bearing: *id001
      bearing_spacing_m: 6
      id: P1
      pier:
        height_m: 10
        concrete: *id002
    - bearing: *id001
      bearing_spacing_m: 6
      id: A2
- id: S
  solid_pier:
    footing:
      height_m: 1.8
      width_m: 7.2
      thickness_m: 7
    deck_mass_t: 2000
    column:
      height_m: 10.8
      width_m: 3.6
      thickness_m: 4
    cut_off:
      height_m: 4
      bar_diameter_mm: 32
      bar_spacing_mm: 100
    tensile_strength_mpa: 2
- id: unmodelled
motions:
- id: M1
  scale: 1.0
  east:
    path: M1-east.txt
    unit: m/s2
    dt_s: 0.01
  north:
    path: M1-north.txt
    unit: m/s2
    dt_s: 0.01
- id: M2
  scale: 1.0
  east:
    path: M2-east.txt
    unit: m/s2
    dt_s: 0.01
  north:
    path: M2-north.txt
    unit: m/s2
    dt_s: 0.01
- id: pulse
  pulse:
    durations_ms:
    - 20
    time_step_s: 0.0005
analysis:
  inputs:
  - simultaneous
  time_step_s: 0.02
  fragility:
    most_runs: 4
    hazard_curves:
    - intensities:
      - 0.1
      - 9
      annual_rates:
      - 0.1
      - 1.0e-06
criteria: null
