# The demo: eleven bridges on two roads. EVERYTHING HERE IS MADE UP. The roads, the bridges, their
# names and their sizes are invented, and the motions are synthetic. The positions follow the shore
# of Suruga Bay only so that the map has a coast; they say nothing of any real bridge there.
title: Demo route (made-up bridges, synthetic motions)

structures:
  # Two like piers of steel pipe. P1 passes. P2 stands in the spray, has lost 5 mm to rust, and fails.
  - id: B01-P1
    name: Seagull Viaduct P1
    bridge_id: B01
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.0330, longitude_deg: 138.5040}
    labels: &seagull {bridge_name: Seagull Viaduct, year_built: 1984}
    ground_type: II
    column:
      height_m: 9
      mass_t: 400
      pipe: {diameter_m: 2.2, thickness_mm: 36}
      steel: SM490
  - id: B01-P2
    name: Seagull Viaduct P2
    bridge_id: B01
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.0334, longitude_deg: 138.5043}
    labels: *seagull
    ground_type: II
    column:
      height_m: 9
      mass_t: 400
      pipe: {diameter_m: 2.2, thickness_mm: 36, corrosion_loss_mm: 5}
      steel: SM490

  # Simple steel spans on short seats. Their bearings break, and a span is too near the seat's edge.
  - id: B02
    name: Heron River Bridge
    bridge_id: B02
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.0620, longitude_deg: 138.5200}
    labels: {bridge_name: Heron River Bridge, year_built: 1968}
    ground_type: II
    bridge:
      spans_m: [26, 30, 26]
      continuous: false
      deck: {type: steel_girder, width_m: 9}
      damping: {ratio: 0.03}
      supports:
        - id: A1
          bearing: &fixed {fixed: {friction: 0.3}, strength_kn: 450}
          <<: &row {bearing_count: 3, bearing_spacing_m: 3.2, gap_m: 0.05, seat_m: 0.35, seat_across_m: 1.0}
        - &old_pier
          <<: *row
          id: P1
          bearing: &sliding {sliding: {friction: 0.25, travel_m: 0.1}, held_across: true, strength_kn: 350}
          next_bearing: *fixed
          pier:
            height_m: 7.5
            mass_t: 60
            steel: SD295
            concrete:
              diameter_m: 2.8
              strength_mpa: 21
              cover_mm: 120
              bars: {count: 64, diameter_mm: D32}
              hoops: {diameter_mm: D16, spacing_mm: 150}
        - {<<: *old_pier, id: P2}
        - {<<: *row, id: A2, bearing: *sliding}

  # A squat pier with the few hoops of its time. It fails in shear.
  - id: B03-P1
    name: Pine Point Overpass P1
    bridge_id: B03
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.1130, longitude_deg: 138.5610}
    labels: {bridge_name: Pine Point Overpass, year_built: 1972}
    ground_type: II
    column:
      height_m: 5.5
      mass_t: 400
      steel: SD295
      concrete:
        depth_m: 2.0
        width_m: 3.0
        strength_mpa: 21
        cover_mm: 100
        bars: {count: 28, diameter_mm: D32}
        side_bars: {count: 14, diameter_mm: D32}
        hoops: {diameter_mm: D16, spacing_mm: 300}

  # A continuous girder, isolated on lead-rubber bearings. It passes.
  - id: B04
    name: Plover River Bridge
    bridge_id: B04
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.1320, longitude_deg: 138.6250}
    labels: {bridge_name: Plover River Bridge, year_built: 2008}
    ground_type: II
    bridge:
      spans_m: [36, 44, 36]
      deck: {type: steel_girder, width_m: 11}
      damping: {ratio: 0.03}
      supports:
        - &isolated_end
          id: A1
          bearing:
            lead_rubber: {shear_modulus_mpa: 1.0, area_mm2: 400000, rubber_thickness_mm: 210, lead_area_mm2: 30000, design_strain: 1.4}
            length_mm: 650
            layer_thickness_mm: 15
            bolted: true
            uplift_strength_kn: 1500
          bearing_count: 3
          bearing_spacing_m: 4
          gap_m: 0.45
          seat_m: 1.1
          seat_across_m: 1.0
        - &isolated_pier
          id: P1
          bearing:
            lead_rubber: {shear_modulus_mpa: 1.0, area_mm2: 660000, rubber_thickness_mm: 200, lead_area_mm2: 55000, design_strain: 1.4}
            length_mm: 850
            layer_thickness_mm: 20
            bolted: true
            uplift_strength_kn: 1500
          bearing_count: 3
          bearing_spacing_m: 4
          seat_across_m: 1.0
          pier:
            height_m: 9
            mass_t: 110
            steel: SD345
            concrete:
              diameter_m: 2.8
              strength_mpa: 30
              cover_mm: 130
              bars: {count: 60, diameter_mm: D38}
              hoops: {diameter_mm: D22, spacing_mm: 125}
        - {<<: *isolated_pier, id: P2}
        - {<<: *isolated_end, id: A2}

  # A stiffened steel box. It is within its limits, but they are in doubt: it has no `rf` from the
  # drawings, and is more lightly loaded than the piers that were tested.
  - id: B05-P1
    name: Cormorant Harbour Ramp P1
    bridge_id: B05
    route: Coast Road
    importance: ordinary
    position: {latitude_deg: 35.1480, longitude_deg: 138.6880}
    labels: {bridge_name: Cormorant Harbour Ramp, year_built: 2002}
    ground_type: II
    column:
      height_m: 9.5
      mass_t: 700
      steel: SM490
      model: fibre
      box:
        depth_m: 2.2
        thickness_mm: 32
        ribs: {count: 3, height_mm: 220, thickness_mm: 25}
        diaphragm_spacing_m: 1.6

  # A steel portal over a street. It passes, with one doubt that the criteria below accept.
  - id: B06-P1
    name: Sandpiper Flyover P1
    bridge_id: B06
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.1440, longitude_deg: 138.7500}
    labels: {bridge_name: Sandpiper Flyover, year_built: 2001}
    ground_type: II
    portal:
      height_m: 7
      span_m: 14
      mass_t: 850
      steel: SM490
      axial_force: fibre
      box:
        depth_m: 1.5
        thickness_mm: 28
        ribs: {count: 2, height_mm: 170, thickness_mm: 19}
        diaphragm_spacing_m: 1.2
        rf: 0.3
      beam: {depth_m: 2.0, width_m: 1.5, thickness_mm: 40}

  # One skewed span on rubber pads. Its seats have not been measured, so it is in review. Giving
  # `seat_m` and `seat_across_m` removes the doubt.
  - id: B07
    name: Egret Canal Bridge
    bridge_id: B07
    route: Coast Road
    importance: lifeline
    position: {latitude_deg: 35.1230, longitude_deg: 138.8150}
    labels: {bridge_name: Egret Canal Bridge, year_built: 1998}
    ground_type: II
    bridge:
      spans_m: [26]
      skew_deg: 20
      deck: {type: concrete_girder, width_m: 11}
      damping: {ratio: 0.03}
      supports:
        - &canal_end
          id: A1
          bearing: {pad: {shear_modulus_mpa: 1.0, area_mm2: 160000, rubber_thickness_mm: 60}}
          bearing_count: 4
          bearing_spacing_m: 2.8
          gap_m: 0.04
          shear_keys: {strength_kn: 3000}
        - {<<: *canal_end, id: A2}

  # A modern concrete pier, closely hooped. It passes.
  - id: B08-P1
    name: Tern Cove Bridge P1
    bridge_id: B08
    route: Coast Road
    importance: ordinary
    position: {latitude_deg: 35.0750, longitude_deg: 138.8720}
    labels: {bridge_name: Tern Cove Bridge, year_built: 2014}
    ground_type: I
    column:
      height_m: 10
      mass_t: 480
      steel: SD345
      concrete:
        diameter_m: 3.0
        strength_mpa: 30
        cover_mm: 130
        bars: {count: 68, diameter_mm: D41}
        hoops: {diameter_mm: D22, spacing_mm: 100}

  # A tall pier in which half of the bars end at mid-height. It yields there, and fails.
  - id: B09-P1
    name: Warbler Gorge Bridge P1
    bridge_id: B09
    route: Hill Road
    importance: ordinary
    position: {latitude_deg: 35.1850, longitude_deg: 138.6150}
    labels: {bridge_name: Warbler Gorge Bridge, year_built: 1976}
    ground_type: I
    column:
      height_m: 16
      mass_t: 400
      steel: SD295
      concrete:
        diameter_m: 2.8
        strength_mpa: 24
        cover_mm: 120
        bars: {count: 96, diameter_mm: D32, layers: 2}
        hoops: {diameter_mm: D16, spacing_mm: 150}
      cut_off: {height_m: 9, bar_count: 48}

  # An old pier in a steel jacket. It is in review because no test behind its limits had a jacket,
  # which is a doubt that an owner may accept.
  - id: B10-P1
    name: Pheasant Hill Bridge P1
    bridge_id: B10
    route: Hill Road
    importance: ordinary
    position: {latitude_deg: 35.2000, longitude_deg: 138.6750}
    labels: {bridge_name: Pheasant Hill Bridge, year_built: 1974, year_retrofitted: 1998}
    ground_type: I
    column:
      height_m: 7.5
      mass_t: 260
      steel: SD295
      concrete:
        diameter_m: 2.6
        strength_mpa: 21
        cover_mm: 100
        bars: {count: 64, diameter_mm: D32}
        hoops: {diameter_mm: D13, spacing_mm: 300}
      jacket: {material: steel, thickness_mm: 9}

  # Listed, but its drawings have not been found, so it has no model yet.
  - id: B11
    name: Wagtail Creek Bridge
    bridge_id: B11
    route: Hill Road
    importance: ordinary
    position: {latitude_deg: 35.1800, longitude_deg: 138.7400}
    labels: {bridge_name: Wagtail Creek Bridge, year_built: 1963}

# Three Level 2 Type II motions for each type of ground. They are generated, and are not records.
motions:
  - {id: synthetic-I-1, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 1}}
  - {id: synthetic-I-2, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 2}}
  - {id: synthetic-I-3, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 3}}
  - {id: synthetic-II-1, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 1}}
  - {id: synthetic-II-2, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 2}}
  - {id: synthetic-II-3, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 3}}

analysis:
  inputs: [simultaneous]             # both horizontal components at once
  angles_deg: [0, 90]
  damping_ratio: 0.02

criteria:
  bearing_damage_allowed: true       # bearings may break, so long as every span stays on its seat
  importance_weights:
    - {importance: lifeline, weight: 1.5}
  accepted_doubts:
    - code: outside_range
      structures: [B06-P1]
      reason: Made up for the demo. The columns are more lightly loaded than those that were tested.
