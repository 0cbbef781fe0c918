# The 19 stiffened box piers that Nishikawa, Murakoshi, Ono and Takahashi tested, from their table 1.
#   pierwise describe examples/box-specimens.yaml
#   pierwise pushover examples/box-specimens.yaml --structure KD-2 --path cyclic --out KD-2.png
#
# The drawings are lost, so each is an equivalent section. Its depth is worked back from the printed
# yield load Py, as 2 σy (1 − n) I/(Py h), and its mass is n σy A/g. E = 206 GPa is assumed.
title: Tested box piers
structures:
  - id: No.2
    ground_type: II
    column:
      height_m: 3.403
      mass_t: 182.8
      box: {depth_m: 0.9005, area_m2: 0.03784, inertia_m4: 0.004805, rf: 0.588}
      steel: {yield_stress_mpa: 379, elastic_modulus_gpa: 206}
  - id: No.3
    ground_type: II
    column:
      height_m: 3.403
      mass_t: 182.8
      box: {depth_m: 0.8998, area_m2: 0.04552, inertia_m4: 0.005665, rf: 0.454}
      steel: {yield_stress_mpa: 368, elastic_modulus_gpa: 206}
  - id: No.18
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 290.4
      box: {depth_m: 0.8989, area_m2: 0.03784, inertia_m4: 0.004805, rf: 0.591}
      steel: {yield_stress_mpa: 382, elastic_modulus_gpa: 206}
  - id: No.20
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 196.8
      box: {depth_m: 0.8965, area_m2: 0.03784, inertia_m4: 0.004805, rf: 0.611}
      steel: {yield_stress_mpa: 408, elastic_modulus_gpa: 206}
  - id: T1
    ground_type: II
    column:
      height_m: 5
      mass_t: 182.1
      box: {depth_m: 0.8991, area_m2: 0.03784, inertia_m4: 0.004806, rf: 0.560}
      steel: {yield_stress_mpa: 390, elastic_modulus_gpa: 206}
  - id: M18
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 181.7
      box: {depth_m: 0.8991, area_m2: 0.03784, inertia_m4: 0.00484853, rf: 0.220}
      steel: {yield_stress_mpa: 354, elastic_modulus_gpa: 206}
  - id: M20
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 227.8
      box: {depth_m: 0.8960, area_m2: 0.04744, inertia_m4: 0.0059308, rf: 0.340}
      steel: {yield_stress_mpa: 354, elastic_modulus_gpa: 206}
  - id: M21
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 212.4
      box: {depth_m: 0.8966, area_m2: 0.04424, inertia_m4: 0.00553954, rf: 0.340}
      steel: {yield_stress_mpa: 354, elastic_modulus_gpa: 206}
  - id: M22
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 258.3
      box: {depth_m: 0.8983, area_m2: 0.0538, inertia_m4: 0.00653225, rf: 0.240}
      steel: {yield_stress_mpa: 354, elastic_modulus_gpa: 206}
  - id: KD-1
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 182.3
      box: {depth_m: 0.9080, area_m2: 0.03784, inertia_m4: 0.00484853, rf: 0.446}
      steel: {yield_stress_mpa: 372, elastic_modulus_gpa: 206}
  - id: KD-2
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 182.7
      box: {depth_m: 0.8971, area_m2: 0.0436, inertia_m4: 0.00540713, rf: 0.263}
      steel: {yield_stress_mpa: 377, elastic_modulus_gpa: 206}
  - id: KD-3
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 181.5
      box: {depth_m: 0.7492, area_m2: 0.0419, inertia_m4: 0.0035969, rf: 0.272}
      steel: {yield_stress_mpa: 360, elastic_modulus_gpa: 206}
  - id: KD-5
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 248.2
      box: {depth_m: 0.7497, area_m2: 0.0419, inertia_m4: 0.0035969, rf: 0.268}
      steel: {yield_stress_mpa: 350, elastic_modulus_gpa: 206}
  - id: KD-6
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 122.9
      box: {depth_m: 0.6010, area_m2: 0.02827, inertia_m4: 0.00154411, rf: 0.271}
      steel: {yield_stress_mpa: 391, elastic_modulus_gpa: 206}
  - id: KD-7-1
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 92.2
      box: {depth_m: 0.5474, area_m2: 0.02564, inertia_m4: 0.00115213, rf: 0.236}
      steel: {yield_stress_mpa: 375, elastic_modulus_gpa: 206}
  - id: KD-10
    ground_type: II
    column:
      height_m: 3.303
      mass_t: 225.0
      box: {depth_m: 0.7200, area_m2: 0.04674, inertia_m4: 0.00366612, rf: 0.185}
      steel: {yield_stress_mpa: 319, elastic_modulus_gpa: 206}
  - id: B1
    ground_type: II
    column:
      height_m: 3.423
      mass_t: 197.4
      box: {depth_m: 0.8794, area_m2: 0.04127, inertia_m4: 0.00513113, rf: 0.490}
      steel: {yield_stress_mpa: 415, elastic_modulus_gpa: 206}
  - id: H6
    ground_type: II
    column:
      height_m: 6
      mass_t: 130.9
      box: {depth_m: 0.7993, area_m2: 0.0386, inertia_m4: 0.00380313, rf: 0.246}
      steel: {yield_stress_mpa: 421, elastic_modulus_gpa: 206}
  - id: H8
    ground_type: II
    column:
      height_m: 6
      mass_t: 130.9
      box: {depth_m: 0.7993, area_m2: 0.0386, inertia_m4: 0.00380313, rf: 0.243}
      steel: {yield_stress_mpa: 421, elastic_modulus_gpa: 206}
motions:
  # So that `pierwise assess` runs too. The paper's tests were static.
  - id: synthetic
    ground_type: II
    synthetic: {spectrum: level_2_type_ii, seed: 1}
