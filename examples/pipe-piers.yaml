# The 11 piers of Tsuboi et al. (2007), and four invented ones of more usual proportions, under
# synthetic Level 2 Type II motions. The paper's piers are as light as a design for a seismic
# coefficient of 0.25 allows, so such shaking takes them past their limits.
title: The pipe piers of Tsuboi et al., and four invented ones

structures:
  # The paper's table 2. It prints no masses, so they are sized as it describes.
  - {id: UP50-20, ground_type: II, column: {height_m: 2.15, pipe: {diameter_m: 0.789, thickness_mm: 20}, steel: &sm490 {grade: SM490}}}
  - {id: UP50-40, ground_type: II, column: {height_m: 4.30, pipe: {diameter_m: 0.789, thickness_mm: 20}, steel: *sm490}}
  - {id: UP50-60, ground_type: II, column: {height_m: 6.46, pipe: {diameter_m: 0.789, thickness_mm: 20}, steel: *sm490}}
  - {id: UP75-20, ground_type: II, column: {height_m: 3.23, pipe: {diameter_m: 1.17, thickness_mm: 20}, steel: *sm490}}
  - {id: UP75-30, ground_type: II, column: {height_m: 4.84, pipe: {diameter_m: 1.17, thickness_mm: 20}, steel: *sm490}}
  - {id: UP75-40, ground_type: II, column: {height_m: 6.45, pipe: {diameter_m: 1.17, thickness_mm: 20}, steel: *sm490}}
  - {id: UP75-50, ground_type: II, column: {height_m: 8.07, pipe: {diameter_m: 1.17, thickness_mm: 20}, steel: *sm490}}
  - {id: UP75-60, ground_type: II, column: {height_m: 9.68, pipe: {diameter_m: 1.17, thickness_mm: 20}, steel: *sm490}}
  - {id: UP100-20, ground_type: II, column: {height_m: 4.30, pipe: {diameter_m: 1.56, thickness_mm: 20}, steel: *sm490}}
  - {id: UP100-40, ground_type: II, column: {height_m: 8.60, pipe: {diameter_m: 1.56, thickness_mm: 20}, steel: *sm490}}
  - {id: UP100-60, ground_type: II, column: {height_m: 12.9, pipe: {diameter_m: 1.56, thickness_mm: 20}, steel: *sm490}}

  # Invented.
  - id: river-P1
    name: River crossing
    ground_type: I
    column:
      height_m: 10
      mass_t: 620
      pipe: {diameter_m: 2.4, thickness_mm: 50}
      steel: *sm490
  - id: viaduct-P4
    name: Viaduct
    ground_type: II
    column:
      height_m: 11
      mass_t: 680
      pipe: {diameter_m: 2.6, thickness_mm: 55}
      steel: *sm490
  - id: viaduct-P5
    name: Viaduct, corroded
    ground_type: II
    column:
      height_m: 11
      mass_t: 680
      pipe: {diameter_m: 2.6, thickness_mm: 55, corrosion_loss_mm: 3}
      steel: *sm490
  - id: harbour-P2
    name: Harbour ramp
    ground_type: III
    column:
      height_m: 9.5
      mass_t: 520
      pipe: {diameter_m: 2.2, thickness_mm: 45}
      steel: *sm490

motions:
  - {id: synthetic-I-1, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 1}}
  - {id: synthetic-I-2, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 2}}
  - {id: synthetic-I-3, ground_type: I, synthetic: {spectrum: level_2_type_ii, seed: 3}}
  - {id: synthetic-II-1, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 1}}
  - {id: synthetic-II-2, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 2}}
  - {id: synthetic-II-3, ground_type: II, synthetic: {spectrum: level_2_type_ii, seed: 3}}
  - {id: synthetic-III-1, ground_type: III, synthetic: {spectrum: level_2_type_ii, seed: 1}}
  - {id: synthetic-III-2, ground_type: III, synthetic: {spectrum: level_2_type_ii, seed: 2}}
  - {id: synthetic-III-3, ground_type: III, synthetic: {spectrum: level_2_type_ii, seed: 3}}
