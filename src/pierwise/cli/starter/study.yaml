# A starter study. Run it with: pierwise assess study.yaml --out results
title: My first study

inventories:                         # CSV or xlsx
  - path: inventory.csv              # a row for each pier
  # - path: bridges.csv              # a row for each support and each span of whole bridges

# Piers can also be written out here:
# structures:
#   - id: P3
#     ground_type: II                # I, II or III
#     column:
#       height_m: 9.0                # from the base to the mass
#       mass_t: 400                  # leave out to have it sized, and reported as assumed
#       pipe: {diameter_m: 2.0, thickness_mm: 45}      # outer diameter
#       steel: {grade: SM490, law: two_surface}        # or bilinear, menegotto_pinto

motions:
  - id: synthetic-1                  # generated to follow a design spectrum; not a record
    ground_type: II                  # acts only on structures on this ground
    synthetic: {spectrum: level_2_type_ii, zone: A, seed: 1}
  # - id: recorded
  #   record: records/site.EW          # one file of a set, a folder or a glob, relative to this file
  # - id: plain
  #   east:  {path: records/ew.txt, unit: gal, dt_s: 0.01}      # where the file does not say
  #   north: {path: records/ns.txt, unit: gal, dt_s: 0.01}

analysis:
  angles_deg: [0]                    # or angle_step_deg: 15
  inputs: [x_only, y_only, simultaneous]
  damping_ratio: 0.01

criteria:
  aggregation: worst                 # or mean, over the motions
